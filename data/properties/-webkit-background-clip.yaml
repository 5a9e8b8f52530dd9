syntax: <visual-box>#
aliasOf: background-clip
spec: https://compat.spec.whatwg.org/#propdef--webkit-background-clip
