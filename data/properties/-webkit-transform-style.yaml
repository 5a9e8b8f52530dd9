syntax: flat | preserve-3d
aliasOf: transform-style
spec: https://compat.spec.whatwg.org/#propdef--webkit-transform-style
