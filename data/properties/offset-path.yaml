syntax: none | <offset-path> || <coord-box>
initial: none
inherited: false
appliesTo: transformable elements
computed: as specified
animationType: by computed value
canonicalOrder: per grammar
media: visual
stackingContext: true
groups: [Motion Path]
spec: https://drafts.csswg.org/motion-1/#propdef-offset-path
mdn: Web/CSS/Reference/Properties/offset-path
