syntax: "[ auto | <integer [0,∞]> ]{1,3}"
initial: auto
inherited: true
appliesTo: text
computed: three values, each either the auto keyword or an integer
animationType: by computed value type
canonicalOrder: per grammar
media: visual
groups: [CSS Text]
spec: https://drafts.csswg.org/css-text-4/#propdef-hyphenate-limit-chars
mdn: Web/CSS/Reference/Properties/hyphenate-limit-chars
