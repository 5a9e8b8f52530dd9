syntax: "[ left | center | right | top | bottom | <length-percentage> ] | [ left | center | right | <length-percentage> ] [ top | center | bottom | <length-percentage> ] <length>? | [ [ center | left | right ] && [ center | top | bottom ] ] <length>?"
aliasOf: transform-origin
spec: https://compat.spec.whatwg.org/#propdef--webkit-transform-origin
