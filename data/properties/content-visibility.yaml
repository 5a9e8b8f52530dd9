syntax: visible | auto | hidden
initial: visible
inherited: false
appliesTo: elements for which size containment can apply
computed: as specified
animationType: see § 4.1 Animating and Interpolating content-visibility
canonicalOrder: per grammar
media: all
groups: [CSS Containment]
spec: https://drafts.csswg.org/css-contain-2/#propdef-content-visibility
mdn: Web/CSS/Reference/Properties/content-visibility
