syntax: <border-radius>
aliasOf: border-bottom-left-radius
spec: https://compat.spec.whatwg.org/#propdef--webkit-border-bottom-left-radius
