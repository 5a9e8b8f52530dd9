syntax: <color>
initial: white
inherited: false
appliesTo: feDiffuseLighting and feSpecularLighting elements
computed: as specified
animationType: by computed value
canonicalOrder: per grammar
media: visual
groups: [Filter Effects]
spec: https://drafts.csswg.org/filter-effects-1/#propdef-lighting-color
mdn: Web/CSS/Reference/Properties/lighting-color
