syntax: <color>
initial: CanvasText
inherited: true
appliesTo: all elements and text
computed: computed color, see resolving color values
animationType: by computed value type
canonicalOrder: per grammar
media: visual
groups: [CSS Color]
spec: https://drafts.csswg.org/css-color-4/#propdef-color
mdn: Web/CSS/Reference/Properties/color
