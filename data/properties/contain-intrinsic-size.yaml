syntax: "[ auto? [ none | <length [0,∞]> ] ]{1,2}"
canonicalOrder: per grammar
longhands: [contain-intrinsic-width, contain-intrinsic-height]
groups: [CSS Box Sizing]
spec: https://drafts.csswg.org/css-sizing-4/#propdef-contain-intrinsic-size
mdn: Web/CSS/Reference/Properties/contain-intrinsic-size
