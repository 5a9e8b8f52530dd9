syntax: <border-radius>
aliasOf: border-bottom-right-radius
spec: https://compat.spec.whatwg.org/#propdef--webkit-border-bottom-right-radius
