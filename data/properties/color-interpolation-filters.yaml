syntax: auto | sRGB | linearRGB
initial: linearRGB
inherited: true
appliesTo: All filter primitives
computed: as specified
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [Filter Effects]
spec: https://drafts.csswg.org/filter-effects-1/#propdef-color-interpolation-filters
mdn: Web/CSS/Reference/Properties/color-interpolation-filters
