syntax: <'border-image-repeat'>
aliasOf: mask-border-repeat
spec: https://compat.spec.whatwg.org/#propdef--webkit-mask-box-image-repeat
