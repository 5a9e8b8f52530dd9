syntax: auto | inert
initial: auto
inherited: true
appliesTo: all elements
computed: as specified
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Basic User Interface]
spec: https://drafts.csswg.org/css-ui-4/#propdef-interactivity
mdn: Web/CSS/Reference/Properties/interactivity
