syntax: <line-width>
initial: 0
inherited: true
appliesTo: all elements
computed: absolute length
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [WebKit Extensions]
spec: https://compat.spec.whatwg.org/#propdef--webkit-text-stroke-width
mdn: Web/CSS/Reference/Properties/-webkit-text-stroke-width
