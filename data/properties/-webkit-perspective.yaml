syntax: none | <length [0,∞]>
aliasOf: perspective
spec: https://compat.spec.whatwg.org/#propdef--webkit-perspective
