syntax: <mask-reference>#
aliasOf: mask-image
groups: [WebKit Extensions]
spec: https://compat.spec.whatwg.org/#propdef--webkit-mask-image
mdn: Web/CSS/Reference/Properties/mask-image
compat: [css.properties.mask-image]
