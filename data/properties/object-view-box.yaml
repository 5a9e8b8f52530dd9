syntax: none | <basic-shape-rect>
initial: none
inherited: false
appliesTo: replaced elements
computed: specified keyword, or computed <basic-shape> function
animationType: as <basic-shape> if possible, otherwise discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Images]
spec: https://drafts.csswg.org/css-images-5/#propdef-object-view-box
mdn: Web/CSS/Reference/Properties/object-view-box
