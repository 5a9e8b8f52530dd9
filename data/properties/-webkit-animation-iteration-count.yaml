syntax: <single-animation-iteration-count>#
aliasOf: animation-iteration-count
spec: https://compat.spec.whatwg.org/#propdef--webkit-animation-iteration-count
