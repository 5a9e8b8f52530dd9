syntax: content-box | border-box
aliasOf: box-sizing
spec: https://compat.spec.whatwg.org/#propdef--webkit-box-sizing
