syntax: <bg-size>#
aliasOf: background-size
spec: https://compat.spec.whatwg.org/#propdef--webkit-background-size
