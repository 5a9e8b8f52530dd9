syntax: none | <track-list> | <auto-track-list> | subgrid <line-name-list>?
initial: none
inherited: false
appliesTo: grid containers
percentages: refer to corresponding dimension of the content area
computed: the keyword none or a computed track list
animationType: if the list lengths match, by computed value type per item in the computed track list (see § 7.2.5 Computed Value of a Track Listing and § 7.2.3.3 Interpolation/Combination of repeat()); discrete otherwise
canonicalOrder: per grammar
media: visual
groups: [CSS Grid Layout]
spec: https://drafts.csswg.org/css-grid-2/#propdef-grid-template-rows
mdn: Web/CSS/Reference/Properties/grid-template-rows
