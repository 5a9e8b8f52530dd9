syntax: none | auto | base | base-select | <compat-auto> | <compat-special>
initial: none
inherited: false
appliesTo: all elements
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
media: all
groups: [CSS Basic User Interface]
spec: https://drafts.csswg.org/css-ui-4/#propdef-appearance
mdn: Web/CSS/Reference/Properties/appearance
