syntax: <'border-image-outset'>
aliasOf: mask-border-outset
spec: https://compat.spec.whatwg.org/#propdef--webkit-mask-box-image-outset
