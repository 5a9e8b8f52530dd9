syntax: none | [ underline || overline || line-through || blink ] | spelling-error | grammar-error
initial: none
inherited: false
appliesTo: all elements
computed: specified keyword(s)
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Text Decoration]
spec: https://drafts.csswg.org/css-text-decor-4/#propdef-text-decoration-line
mdn: Web/CSS/Reference/Properties/text-decoration-line
