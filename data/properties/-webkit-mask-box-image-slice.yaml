syntax: <'border-image-slice'>
aliasOf: mask-border-slice
spec: https://compat.spec.whatwg.org/#propdef--webkit-mask-box-image-slice
