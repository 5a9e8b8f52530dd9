syntax: <single-animation>#
aliasOf: animation
spec: https://compat.spec.whatwg.org/#propdef--webkit-animation
