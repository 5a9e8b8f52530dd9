syntax: none | [ above | below | right | left ]? <length>? <image>?
initial: none
inherited: false
appliesTo: all elements
computed: as specified
animationType: discrete
canonicalOrder: the unique non-ambiguous order defined by the formal grammar
media: visual
status: [non-standard]
groups: [WebKit Extensions]
mdn: Web/CSS/Reference/Properties/-webkit-box-reflect
keep:
  syntax: mdn-data leaves out its own initial value.
