syntax: auto | text | none | contain | all
initial: auto
inherited: false
appliesTo: all elements, and optionally to the ::before and ::after pseudo-elements
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Basic User Interface]
spec: https://drafts.csswg.org/css-ui-4/#propdef-user-select
mdn: Web/CSS/Reference/Properties/user-select
