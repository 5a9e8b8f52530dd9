syntax: <grid-line>
initial: auto
inherited: false
appliesTo: grid items and absolutely-positioned boxes whose containing block is a grid container
computed: specified keyword, identifier, and/or integer
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Grid Layout]
spec: https://drafts.csswg.org/css-grid-2/#propdef-grid-column-end
mdn: Web/CSS/Reference/Properties/grid-column-end
