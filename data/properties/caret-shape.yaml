syntax: auto | bar | block | underscore
initial: auto
inherited: true
appliesTo: text or elements that accept text input
computed: specified keyword
animationType: by computed value
canonicalOrder: per grammar
media: interactive
groups: [CSS Basic User Interface]
spec: https://drafts.csswg.org/css-ui-4/#propdef-caret-shape
mdn: Web/CSS/Reference/Properties/caret-shape
