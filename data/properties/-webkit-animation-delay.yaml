syntax: <time>#
aliasOf: animation-delay
spec: https://compat.spec.whatwg.org/#propdef--webkit-animation-delay
