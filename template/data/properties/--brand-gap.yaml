syntax: <length [0,∞]>
initial: 16px
inherited: true
appliesTo: stacks and grids
computed: an absolute length
animationType: by computed value
groups: [Spacing]
