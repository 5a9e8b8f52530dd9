syntax: "[ border-box? [ alphabetic | ideographic | hanging | leading ]? ]!"
initial: alphabetic
inherited: true
appliesTo: certain inline-level boxes and ::first-letter and inside ::marker boxes (see prose)
computed: specified keyword(s)
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Inline]
spec: https://drafts.csswg.org/css-inline-3/#propdef-initial-letter-align
