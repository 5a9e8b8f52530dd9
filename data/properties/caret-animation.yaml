syntax: auto | manual
initial: auto
inherited: true
appliesTo: text or elements that accept text input
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
media: interactive
groups: [CSS Basic User Interface]
spec: https://drafts.csswg.org/css-ui-4/#propdef-caret-animation
mdn: Web/CSS/Reference/Properties/caret-animation
