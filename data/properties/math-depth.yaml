syntax: auto-add | add(<integer>) | <integer>
initial: 0
inherited: true
appliesTo: All elements
computed: an integer, see below
animationType: by computed value type
media: visual
groups: [MathML]
spec: https://w3c.github.io/mathml-core/#propdef-math-depth
mdn: Web/CSS/Reference/Properties/math-depth
