syntax: numeric-only | allow-keywords
initial: numeric-only
inherited: true
appliesTo: all elements
computed: as specified
animationType: not animatable
canonicalOrder: per grammar
media: none
groups: [CSS Values and Units]
spec: https://drafts.csswg.org/css-values-5/#propdef-interpolate-size
mdn: Web/CSS/Reference/Properties/interpolate-size
