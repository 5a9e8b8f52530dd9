syntax: <border-radius>
aliasOf: border-top-left-radius
spec: https://compat.spec.whatwg.org/#propdef--webkit-border-top-left-radius
