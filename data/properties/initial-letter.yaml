syntax: normal | <number [1,∞]> <integer [1,∞]> | <number [1,∞]> && [ drop | raise ]?
initial: normal
inherited: false
appliesTo: certain inline-level boxes and ::first-letter and inside ::marker boxes (see prose)
computed: the keyword normal or a number paired with an integer
animationType: by computed value type
canonicalOrder: per grammar
media: visual
groups: [CSS Inline]
spec: https://drafts.csswg.org/css-inline-3/#propdef-initial-letter
mdn: Web/CSS/Reference/Properties/initial-letter
