syntax: normal | <content-distribution> | <overflow-position>? [ <content-position> | left | right ]
aliasOf: justify-content
spec: https://compat.spec.whatwg.org/#propdef--webkit-justify-content
