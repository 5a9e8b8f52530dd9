syntax: <time [0s,∞]>#
aliasOf: transition-duration
spec: https://compat.spec.whatwg.org/#propdef--webkit-transition-duration
