syntax: <color>
initial: currentcolor
inherited: true
appliesTo: text and SVG shapes
computed: the computed color
animationType: by computed value
canonicalOrder: per grammar
media: visual
spec: https://drafts.csswg.org/fill-stroke-3/#propdef-fill-color
