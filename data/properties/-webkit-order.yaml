syntax: <integer>
aliasOf: order
spec: https://compat.spec.whatwg.org/#propdef--webkit-order
