syntax: <repeat-style>#
aliasOf: mask-repeat
groups: [WebKit Extensions]
spec: https://compat.spec.whatwg.org/#propdef--webkit-mask-repeat
mdn: Web/CSS/Reference/Properties/mask-repeat
compat: [css.properties.mask-repeat]
