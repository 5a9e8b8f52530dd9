syntax: content | <'width'>
aliasOf: flex-basis
spec: https://compat.spec.whatwg.org/#propdef--webkit-flex-basis
