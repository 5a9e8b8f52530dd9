syntax: <number [0,∞]>
aliasOf: flex-shrink
spec: https://compat.spec.whatwg.org/#propdef--webkit-flex-shrink
