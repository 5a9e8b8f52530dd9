syntax: fill | none | [contain | cover] || scale-down
initial: fill
inherited: false
appliesTo: replaced elements
computed: specified keyword(s)
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Images]
spec: https://drafts.csswg.org/css-images-4/#propdef-object-fit
mdn: Web/CSS/Reference/Properties/object-fit
