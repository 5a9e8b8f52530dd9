syntax: auto | <color>
initial: auto
inherited: true
appliesTo: all elements
computed: the keyword auto or a computed color
animationType: by computed value type
canonicalOrder: per grammar
media: interactive
groups: [CSS Basic User Interface]
spec: https://drafts.csswg.org/css-ui-4/#propdef-accent-color
mdn: Web/CSS/Reference/Properties/accent-color
