syntax: none | [ [<dashed-ident> || <try-tactic>] | <position-area> ]#
initial: none
inherited: false
appliesTo: absolutely positioned boxes
computed: as specified
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Anchor Positioning]
spec: https://drafts.csswg.org/css-anchor-position-1/#propdef-position-try-fallbacks
mdn: Web/CSS/Reference/Properties/position-try-fallbacks
