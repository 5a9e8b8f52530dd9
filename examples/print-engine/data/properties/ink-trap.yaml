syntax: none | <length [0,∞]>
initial: none
inherited: true
appliesTo: all elements
computed: "`none` or an absolute length"
animationType: not animatable
media: paged
groups: [Ink]
spec: https://specs.example.org/ink-1/#ink-trap
