syntax: visible | hidden
aliasOf: backface-visibility
spec: https://compat.spec.whatwg.org/#propdef--webkit-backface-visibility
