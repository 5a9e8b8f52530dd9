syntax: <'mask-border-source'> || <'mask-border-slice'> [ / <'mask-border-width'>? [ / <'mask-border-outset'> ]? ]? || <'mask-border-repeat'> || <'mask-border-mode'>
aliasOf: mask-border
spec: https://compat.spec.whatwg.org/#propdef--webkit-mask-box-image
mdn: Web/CSS/Reference/Properties/-webkit-mask-box-image
