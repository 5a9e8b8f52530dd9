syntax: "[ contain | none | auto | chain ]{1,2}"
initial: auto auto
inherited: false
appliesTo: scroll container elements
animationType: discrete
canonicalOrder: per grammar
media: visual
longhands: [overscroll-behavior-x, overscroll-behavior-y]
groups: [CSS Overscroll Behavior]
spec: https://drafts.csswg.org/css-overscroll-1/#propdef-overscroll-behavior
mdn: Web/CSS/Reference/Properties/overscroll-behavior
