syntax: auto | [ from-font | under ] || [ left | right ]
initial: auto
inherited: true
appliesTo: all elements
computed: specified keyword(s)
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Text Decoration]
spec: https://drafts.csswg.org/css-text-decor-4/#propdef-text-underline-position
mdn: Web/CSS/Reference/Properties/text-underline-position
