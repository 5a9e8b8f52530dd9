syntax: <opacity-value>
initial: 1
inherited: false
appliesTo: all elements
percentages: map to the range [0,1]
computed: specified number, clamped to the range [0,1]
animationType: by computed value type
canonicalOrder: per grammar
media: visual
groups: [CSS Color]
spec: https://drafts.csswg.org/css-color-4/#propdef-opacity
mdn: Web/CSS/Reference/Properties/opacity
stackingContext: true
keep:
  stackingContext: Its specification says so in prose; mdn-data lacks it.
