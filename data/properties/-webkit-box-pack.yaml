syntax: start | center | end | justify
initial: start
inherited: false
appliesTo: elements with a CSS {{cssxref("display")}} value of `-moz-box`, `-moz-inline-box`, `-webkit-box` or `-webkit-inline-box`
computed: as specified
animationType: discrete
canonicalOrder: the unique non-ambiguous order defined by the formal grammar
media: visual
spec: https://compat.spec.whatwg.org/#propdef--webkit-box-pack
