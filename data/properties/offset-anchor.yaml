syntax: auto | <position>
initial: auto
inherited: false
appliesTo: transformable elements
percentages: relative to the width and the height of the element’s reference box
computed: the auto keyword or a computed <position>
animationType: by computed value
canonicalOrder: per grammar
media: visual
groups: [Motion Path]
spec: https://drafts.csswg.org/motion-1/#propdef-offset-anchor
mdn: Web/CSS/Reference/Properties/offset-anchor
