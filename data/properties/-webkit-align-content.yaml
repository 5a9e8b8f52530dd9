syntax: normal | <baseline-position> | <content-distribution> | <overflow-position>? <content-position>
aliasOf: align-content
spec: https://compat.spec.whatwg.org/#propdef--webkit-align-content
