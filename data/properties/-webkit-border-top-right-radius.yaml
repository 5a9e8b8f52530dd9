syntax: <border-radius>
aliasOf: border-top-right-radius
spec: https://compat.spec.whatwg.org/#propdef--webkit-border-top-right-radius
