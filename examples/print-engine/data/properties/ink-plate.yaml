syntax: auto | <plate>#
initial: auto
inherited: true
appliesTo: all elements
computed: as specified
animationType: not animatable
media: paged
groups: [Ink]
spec: https://specs.example.org/ink-1/#ink-plate
