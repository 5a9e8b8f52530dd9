syntax: <time [0s,∞]>#
aliasOf: animation-duration
spec: https://compat.spec.whatwg.org/#propdef--webkit-animation-duration
