syntax: none | both | horizontal | vertical | block | inline
initial: none
inherited: false
appliesTo: elements that are scroll containers and optionally replaced elements such as images, videos, and iframes
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Basic User Interface]
spec: https://drafts.csswg.org/css-ui-4/#propdef-resize
mdn: Web/CSS/Reference/Properties/resize
