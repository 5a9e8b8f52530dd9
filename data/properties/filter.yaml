syntax: none | <filter-value-list>
initial: none
inherited: false
appliesTo: All elements. In SVG, it applies to container elements without the defs element, all graphics elements and the use element.
computed: as specified
animationType: See prose in Animation of Filters.
canonicalOrder: per grammar
media: visual
groups: [Filter Effects]
spec: https://drafts.csswg.org/filter-effects-1/#propdef-filter
mdn: Web/CSS/Reference/Properties/filter
stackingContext: true
keep:
  stackingContext: Its specification says so in prose; mdn-data lacks it.
