syntax: auto | first | last
initial: auto
inherited: false
appliesTo: inline-level boxes that establish an independent formatting context
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Inline]
spec: https://drafts.csswg.org/css-inline-3/#propdef-baseline-source
mdn: Web/CSS/Reference/Properties/baseline-source
