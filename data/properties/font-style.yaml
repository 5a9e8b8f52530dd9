syntax: normal | italic | left | right | oblique <angle [-90deg,90deg]>?
initial: normal
inherited: true
appliesTo: all elements and text
computed: the keyword specified, plus angle in degrees if specified
animationType: by computed value type; normal animates as oblique 0deg
canonicalOrder: per grammar
media: visual
groups: [CSS Fonts]
spec: https://drafts.csswg.org/css-fonts-4/#propdef-font-style
mdn: Web/CSS/Reference/Properties/font-style
