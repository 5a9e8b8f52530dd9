syntax: <time>#
aliasOf: transition-delay
spec: https://compat.spec.whatwg.org/#propdef--webkit-transition-delay
