syntax: <length-percentage>
initial: 0
inherited: false
appliesTo: floats
percentages: see prose
computed: computed <length-percentage> value
animationType: by computed value type
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-page-floats-3/#propdef-float-offset
