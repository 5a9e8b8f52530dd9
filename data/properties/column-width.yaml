syntax: auto | <box-size>
initial: auto
inherited: false
appliesTo: Block containers except table wrapper boxes
computed: '`auto` if specified as `auto`, otherwise for {{cssxref("length")}} the absolute value specified'
animationType: by computed value type
canonicalOrder: per grammar
media: visual
groups: [CSS Box Sizing, CSS Multi-column Layout]
spec: https://drafts.csswg.org/css-sizing-3/#column-sizing
extendedBy: [https://drafts.csswg.org/css-sizing-4/]
mdn: Web/CSS/Reference/Properties/column-width
