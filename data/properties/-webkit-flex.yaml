syntax: none | [ <'flex-grow'> <'flex-shrink'>? || <'flex-basis'> ]
aliasOf: flex
spec: https://compat.spec.whatwg.org/#propdef--webkit-flex-propdef
