syntax: auto | <animateable-feature>#
initial: auto
inherited: false
appliesTo: all elements
computed: specified value
animationType: not animatable
canonicalOrder: per grammar
media: all
groups: [CSS Will Change]
spec: https://drafts.csswg.org/css-will-change-1/#propdef-will-change
mdn: Web/CSS/Reference/Properties/will-change
stackingContext: true
keep:
  stackingContext: Its specification says so in prose; mdn-data lacks it.
