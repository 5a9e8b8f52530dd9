syntax: collapse | discard | preserve | preserve-breaks | preserve-spaces | break-spaces
initial: collapse
inherited: true
appliesTo: text
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Text]
spec: https://drafts.csswg.org/css-text-4/#propdef-white-space-collapse
mdn: Web/CSS/Reference/Properties/white-space-collapse
