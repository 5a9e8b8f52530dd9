syntax: "[ clear | copy | source-over | source-in | source-out | source-atop | destination-over | destination-in | destination-out | destination-atop | xor | <compositing-operator> ]#"
aliasOf: mask-composite
groups: [WebKit Extensions]
spec: https://compat.spec.whatwg.org/#propdef--webkit-mask-composite
mdn: Web/CSS/Reference/Properties/-webkit-mask-composite
keep:
  syntax: Specified as an alias, but Blink and WebKit give it keywords of its own.
