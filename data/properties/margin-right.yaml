syntax: <length-percentage> | auto | <anchor-size()>
initial: 0
inherited: false
appliesTo: all elements except internal table elements, ruby base containers, and ruby annotation containers
percentages: refer to logical width of containing block
computed: the keyword auto or a computed <length-percentage> value
animationType: by computed value type
canonicalOrder: per grammar
media: visual
groups: [CSS Anchor Positioning, CSS Box Model]
spec: https://drafts.csswg.org/css-box-4/#propdef-margin-right
extendedBy: [https://drafts.csswg.org/css-anchor-position-1/]
mdn: Web/CSS/Reference/Properties/margin-right
