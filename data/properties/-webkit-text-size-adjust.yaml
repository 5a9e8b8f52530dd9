syntax: auto | none | <percentage [0,∞]>
aliasOf: text-size-adjust
spec: https://compat.spec.whatwg.org/#propdef--webkit-text-size-adjust
