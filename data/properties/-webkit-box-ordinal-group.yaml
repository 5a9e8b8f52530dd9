syntax: <integer>
initial: 1
inherited: false
appliesTo: children of box elements
computed: as specified
animationType: discrete
canonicalOrder: the unique non-ambiguous order defined by the formal grammar
media: visual
spec: https://compat.spec.whatwg.org/#propdef--webkit-box-ordinal-group
