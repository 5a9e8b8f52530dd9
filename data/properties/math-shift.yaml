syntax: normal | compact
initial: normal
inherited: true
appliesTo: All elements
computed: specified keyword
animationType: by computed value type
media: visual
groups: [MathML]
spec: https://w3c.github.io/mathml-core/#propdef-math-shift
mdn: Web/CSS/Reference/Properties/math-shift
