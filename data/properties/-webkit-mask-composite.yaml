syntax: <compositing-operator>#
aliasOf: mask-composite
groups: [WebKit Extensions]
spec: https://compat.spec.whatwg.org/#propdef--webkit-mask-composite
mdn: Web/CSS/Reference/Properties/-webkit-mask-composite
