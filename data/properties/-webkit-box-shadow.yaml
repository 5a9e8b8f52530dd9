syntax: <spread-shadow>#
aliasOf: box-shadow
spec: https://compat.spec.whatwg.org/#propdef--webkit-box-shadow
