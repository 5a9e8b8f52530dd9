syntax: "[ none | <keyframes-name> ]#"
aliasOf: animation-name
spec: https://compat.spec.whatwg.org/#propdef--webkit-animation-name
