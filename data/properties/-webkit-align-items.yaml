syntax: normal | stretch | <baseline-position> | <overflow-position>? <self-position>
aliasOf: align-items
spec: https://compat.spec.whatwg.org/#propdef--webkit-align-items
