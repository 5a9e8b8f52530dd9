syntax: always | [ anchor-valid || anchor-visible || no-overflow ]
initial: anchor-visible
inherited: false
appliesTo: absolutely positioned boxes
computed: as specified
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Anchor Positioning]
spec: https://drafts.csswg.org/css-anchor-position-1/#propdef-position-visibility
mdn: Web/CSS/Reference/Properties/position-visibility
