syntax: <'border-image-source'>
aliasOf: mask-border-source
spec: https://compat.spec.whatwg.org/#propdef--webkit-mask-box-image-source
