syntax: auto | <length-percentage> | <anchor()> | <anchor-size()>
initial: auto
inherited: false
appliesTo: positioned elements
percentages: refer to size of containing block; see prose
computed: the keyword auto or a computed <length-percentage> value
animationType: by computed value type
canonicalOrder: per grammar
media: visual
groups: [CSS Logical Properties and Values, CSS Positioned Layout]
spec: https://drafts.csswg.org/css-position-3/#propdef-inset-block-start
mdn: Web/CSS/Reference/Properties/inset-block-start
keep:
  syntax: Anchor positioning extends every inset property; upstream records that for the physical ones only.
