syntax: <length-percentage>
initial: 0
inherited: false
appliesTo: transformable elements
percentages: relative to the offset path length
computed: a computed <length-percentage> value
animationType: by computed value
canonicalOrder: per grammar
media: visual
groups: [Motion Path]
spec: https://drafts.csswg.org/motion-1/#propdef-offset-distance
mdn: Web/CSS/Reference/Properties/offset-distance
