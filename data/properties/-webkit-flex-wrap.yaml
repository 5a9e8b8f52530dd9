syntax: nowrap | [ wrap | wrap-reverse ] || balance
aliasOf: flex-wrap
spec: https://compat.spec.whatwg.org/#propdef--webkit-flex-wrap
