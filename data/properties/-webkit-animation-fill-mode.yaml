syntax: <single-animation-fill-mode>#
aliasOf: animation-fill-mode
spec: https://compat.spec.whatwg.org/#propdef--webkit-animation-fill-mode
