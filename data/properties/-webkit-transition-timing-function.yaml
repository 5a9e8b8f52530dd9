syntax: <easing-function>#
aliasOf: transition-timing-function
spec: https://compat.spec.whatwg.org/#propdef--webkit-transition-timing-function
