syntax: <length-percentage [0,∞]>{1,4} [ / <length-percentage [0,∞]>{1,4} ]?
aliasOf: border-radius
spec: https://compat.spec.whatwg.org/#propdef--webkit-border-radius
