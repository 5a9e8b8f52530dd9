syntax: none | [capitalize | uppercase | lowercase ] || full-width || full-size-kana | math-auto
initial: none
inherited: true
appliesTo: text
computed: specified keyword
animationType: discrete
media: visual
groups: [CSS Text, MathML]
spec: https://drafts.csswg.org/css-text-4/#propdef-text-transform
mdn: Web/CSS/Reference/Properties/text-transform
