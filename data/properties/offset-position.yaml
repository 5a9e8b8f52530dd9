syntax: normal | auto | <position>
initial: normal
inherited: false
appliesTo: transformable elements
percentages: Refer to the size of containing block
computed: The normal or auto keywords, or a computed <position>
animationType: by computed value
canonicalOrder: per grammar
media: visual
groups: [Motion Path]
spec: https://drafts.csswg.org/motion-1/#propdef-offset-position
mdn: Web/CSS/Reference/Properties/offset-position
