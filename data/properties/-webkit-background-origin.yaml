syntax: <visual-box>#
aliasOf: background-origin
spec: https://compat.spec.whatwg.org/#propdef--webkit-background-origin
