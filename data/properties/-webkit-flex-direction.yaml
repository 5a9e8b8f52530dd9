syntax: row | row-reverse | column | column-reverse
aliasOf: flex-direction
spec: https://compat.spec.whatwg.org/#propdef--webkit-flex-direction
