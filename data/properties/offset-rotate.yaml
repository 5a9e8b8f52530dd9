syntax: "[ auto | reverse ] || <angle>"
initial: auto
inherited: false
appliesTo: transformable elements
computed: computed <angle> value, optionally preceded by auto
animationType: by computed value
canonicalOrder: per grammar
media: visual
groups: [Motion Path]
spec: https://drafts.csswg.org/motion-1/#propdef-offset-rotate
mdn: Web/CSS/Reference/Properties/offset-rotate
