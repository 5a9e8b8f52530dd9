syntax: <'flex-direction'> || <'flex-wrap'>
aliasOf: flex-flow
spec: https://compat.spec.whatwg.org/#propdef--webkit-flex-flow
