syntax: auto | <string>
initial: auto
inherited: true
appliesTo: text
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Text]
spec: https://drafts.csswg.org/css-text-4/#propdef-hyphenate-character
mdn: Web/CSS/Reference/Properties/hyphenate-character
