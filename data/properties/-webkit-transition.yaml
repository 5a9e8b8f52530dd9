syntax: <single-transition>#
aliasOf: transition
spec: https://compat.spec.whatwg.org/#propdef--webkit-transition
