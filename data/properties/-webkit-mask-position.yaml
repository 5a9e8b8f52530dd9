syntax: <position>#
aliasOf: mask-position
groups: [WebKit Extensions]
spec: https://compat.spec.whatwg.org/#propdef--webkit-mask-position
mdn: Web/CSS/Reference/Properties/mask-position
compat: [css.properties.mask-position]
