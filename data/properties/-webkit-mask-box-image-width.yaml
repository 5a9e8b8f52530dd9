syntax: <'border-image-width'>
aliasOf: mask-border-width
spec: https://compat.spec.whatwg.org/#propdef--webkit-mask-box-image-width
