syntax: <position>
aliasOf: perspective-origin
spec: https://compat.spec.whatwg.org/#propdef--webkit-perspective-origin
