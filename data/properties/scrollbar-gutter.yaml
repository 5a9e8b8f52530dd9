syntax: auto | stable && both-edges?
initial: auto
inherited: false
appliesTo: scroll containers
computed: specified keyword(s)
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Overflow]
spec: https://drafts.csswg.org/css-overflow-3/#propdef-scrollbar-gutter
mdn: Web/CSS/Reference/Properties/scrollbar-gutter
