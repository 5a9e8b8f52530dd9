syntax: horizontal | vertical | inline-axis | block-axis | inherit
initial: inline-axis
inherited: false
appliesTo: elements with a CSS {{cssxref("display")}} value of `box` or `inline-box`
computed: as specified
animationType: discrete
canonicalOrder: the unique non-ambiguous order defined by the formal grammar
media: visual
spec: https://compat.spec.whatwg.org/#propdef--webkit-box-orient
