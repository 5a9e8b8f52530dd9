syntax: <line-width> || <color>
canonicalOrder: per grammar
longhands: [-webkit-text-stroke-width, -webkit-text-stroke-color]
groups: [WebKit Extensions]
spec: https://compat.spec.whatwg.org/#propdef--webkit-text-stroke
mdn: Web/CSS/Reference/Properties/-webkit-text-stroke
