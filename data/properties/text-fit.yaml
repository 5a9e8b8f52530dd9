syntax: "[ none | grow | shrink ] [consistent | per-line | per-line-all]? <percentage>?"
initial: none
inherited: true
appliesTo: block containers
computed: specified keywords or computed <percentage> value
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Text]
spec: https://drafts.csswg.org/css-text-5/#propdef-text-fit
mdn: Web/CSS/Reference/Properties/text-fit
