syntax: auto | <text-edge>
initial: auto
inherited: true
appliesTo: block containers and inline boxes
computed: the specified keyword
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Inline]
spec: https://drafts.csswg.org/css-inline-3/#propdef-text-box-edge
mdn: Web/CSS/Reference/Properties/text-box-edge
