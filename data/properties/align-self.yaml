syntax: auto | <overflow-position>? [ normal | <self-position> ]| stretch | <baseline-position> | anchor-center
initial: auto
inherited: false
appliesTo: flex items, grid items, and absolutely-positioned boxes
computed: specified keyword(s)
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Box Alignment, CSS Flexible Box Layout]
spec: https://drafts.csswg.org/css-align-3/#propdef-align-self
extendedBy: [https://drafts.csswg.org/css-anchor-position-1/#propdef-align-self]
mdn: Web/CSS/Reference/Properties/align-self
