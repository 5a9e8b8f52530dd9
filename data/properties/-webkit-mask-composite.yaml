syntax: "[ clear | copy | source-over | source-in | source-out | source-atop | destination-over | destination-in | destination-out | destination-atop | xor | <compositing-operator> ]#"
aliasOf: mask-composite
groups: [WebKit Extensions]
spec: https://compat.spec.whatwg.org/#propdef--webkit-mask-composite
mdn: Web/CSS/Reference/Properties/-webkit-mask-composite
keep:
  syntax: Specified as an alias, but Blink and WebKit give it keywords of its own.
summary: 'Combines several mask layers, as {{cssxref("mask-composite")}} does, but with older keywords of its own: `source-over` for `add`, `source-out` for `subtract`, `source-in` for `intersect` and `xor` for `exclude`.'
values:
  source-over: Shows what either this layer or those below it show, like `add`.
  source-in: Keeps this layer only where those below it show too, like `intersect`.
  source-out: Keeps this layer only where those below it show nothing, like `subtract`.
  source-atop: Draws this layer only inside those below it, which all stay.
  destination-over: Puts this layer behind those below it. For a mask, that comes to the same as `source-over`.
  destination-in: Keeps the layers below only where this one shows too.
  destination-out: Cuts this layer out of those below it.
  destination-atop: Keeps the layers below only inside this one, which all stays.
  xor: Shows what only one of the two shows, like `exclude`.
  copy: Uses this layer alone, and drops those below it.
  clear: Clears both this layer and those below it.
examples: [source-out, source-in, xor, source-over]
proseRules:
  - also: <composite-mode>#
