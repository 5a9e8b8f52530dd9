syntax: auto | <overflow-position>? [ normal | <self-position> | left | right ] | stretch | <baseline-position> | anchor-center
initial: auto
inherited: false
appliesTo: block-level boxes, absolutely-positioned boxes, and grid items
computed: specified keyword(s)
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Box Alignment]
spec: https://drafts.csswg.org/css-align-3/#propdef-justify-self
extendedBy: [https://drafts.csswg.org/css-anchor-position-1/#propdef-justify-self]
mdn: Web/CSS/Reference/Properties/justify-self
