syntax: "[ <coord-box> | no-clip ]#"
aliasOf: mask-clip
groups: [WebKit Extensions]
spec: https://compat.spec.whatwg.org/#propdef--webkit-mask-clip
mdn: Web/CSS/Reference/Properties/mask-clip
compat: [css.properties.mask-clip]
