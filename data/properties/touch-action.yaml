syntax: auto | none | [ [ pan-x | pan-left | pan-right ] || [ pan-y | pan-up | pan-down ] || pinch-zoom ] | manipulation
initial: auto
inherited: false
appliesTo: "all elements except: non-replaced inline elements, table rows, row groups, table columns, and column groups."
computed: Same as specified value
animationType: not animatable
canonicalOrder: per grammar
media: visual
groups: [Pointer Events]
spec: https://compat.spec.whatwg.org/#propdef-touch-action
mdn: Web/CSS/Reference/Properties/touch-action
