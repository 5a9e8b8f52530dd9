syntax: <single-animation-direction>#
aliasOf: animation-direction
spec: https://compat.spec.whatwg.org/#propdef--webkit-animation-direction
