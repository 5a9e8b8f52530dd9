syntax: <number>
initial: 0
inherited: false
appliesTo: elements that are direct children of an element with a CSS {{cssxref("display")}} value of `-moz-box` or `-moz-inline-box` or `-webkit-box` or `-webkit-inline-box`
computed: as specified
animationType: discrete
canonicalOrder: the unique non-ambiguous order defined by the formal grammar
media: visual
spec: https://compat.spec.whatwg.org/#propdef--webkit-box-flex
