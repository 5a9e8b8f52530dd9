syntax: auto | <overflow-position>? [ normal | <self-position> ]| stretch | <baseline-position>
aliasOf: align-self
spec: https://compat.spec.whatwg.org/#propdef--webkit-align-self
