syntax: none | <filter-value-list>
initial: none
inherited: false
appliesTo: All elements. In SVG, it applies to container elements without the defs element and all graphics elements
computed: as specified
animationType: see prose in Filter Effects 1 § 14. Animation of Filters.
canonicalOrder: per grammar
media: visual
groups: [Filter Effects]
spec: https://drafts.csswg.org/filter-effects-2/#propdef-backdrop-filter
mdn: Web/CSS/Reference/Properties/backdrop-filter
stackingContext: true
keep:
  stackingContext: Its specification says so in prose; mdn-data lacks it.
