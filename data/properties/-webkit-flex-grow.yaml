syntax: <number [0,∞]>
aliasOf: flex-grow
spec: https://compat.spec.whatwg.org/#propdef--webkit-flex-grow
