syntax: <color>
initial: currentcolor
inherited: true
appliesTo: all elements
computed: an RGBA color
animationType: by computed value type
canonicalOrder: per grammar
media: visual
groups: [WebKit Extensions]
spec: https://compat.spec.whatwg.org/#propdef--webkit-text-stroke-color
mdn: Web/CSS/Reference/Properties/-webkit-text-stroke-color
