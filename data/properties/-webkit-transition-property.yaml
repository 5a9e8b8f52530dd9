syntax: none | <single-transition-property>#
aliasOf: transition-property
spec: https://compat.spec.whatwg.org/#propdef--webkit-transition-property
