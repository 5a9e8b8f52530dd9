syntax: contain | none | auto | chain
initial: auto
inherited: false
appliesTo: scroll container elements
computed: as specified
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Overscroll Behavior]
spec: https://drafts.csswg.org/css-overscroll-1/#propdef-overscroll-behavior-y
mdn: Web/CSS/Reference/Properties/overscroll-behavior-y
