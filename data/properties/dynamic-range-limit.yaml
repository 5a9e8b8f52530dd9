syntax: standard | no-limit | constrained | <dynamic-range-limit-mix()>
initial: no-limit
inherited: true
appliesTo: all elements
computed: see Computed Value for dynamic-range-limit
animationType: by dynamic-range-limit-mix()
canonicalOrder: per grammar
media: visual
groups: [CSS Color]
spec: https://drafts.csswg.org/css-color-hdr-1/#propdef-dynamic-range-limit
mdn: Web/CSS/Reference/Properties/dynamic-range-limit
