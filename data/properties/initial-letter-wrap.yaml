syntax: none | first | all | grid | <length-percentage>
initial: none
inherited: true
appliesTo: certain inline-level boxes and ::first-letter and inside ::marker boxes (see prose)
percentages: relative to logical width of (last fragment of) initial letter
computed: specified keyword or computed <length-percentage> value
animationType: by computed value type
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-inline-3/#propdef-initial-letter-wrap
