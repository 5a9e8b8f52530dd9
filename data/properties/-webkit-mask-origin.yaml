syntax: <coord-box>#
aliasOf: mask-origin
groups: [WebKit Extensions]
spec: https://compat.spec.whatwg.org/#propdef--webkit-mask-origin
mdn: Web/CSS/Reference/Properties/mask-origin
compat: [css.properties.mask-origin]
