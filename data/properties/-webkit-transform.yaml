syntax: none | <transform-list>
aliasOf: transform
spec: https://compat.spec.whatwg.org/#propdef--webkit-transform
