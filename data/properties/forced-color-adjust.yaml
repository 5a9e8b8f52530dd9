syntax: auto | none | preserve-parent-color
initial: auto
inherited: true
appliesTo: all elements and text
computed: as specified
animationType: not animatable
canonicalOrder: per grammar
media: visual
groups: [CSS Color]
spec: https://drafts.csswg.org/css-color-adjust-1/#propdef-forced-color-adjust
mdn: Web/CSS/Reference/Properties/forced-color-adjust
