syntax: <easing-function>#
aliasOf: animation-timing-function
spec: https://compat.spec.whatwg.org/#propdef--webkit-animation-timing-function
