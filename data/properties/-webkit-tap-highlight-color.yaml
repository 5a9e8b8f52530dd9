syntax: <color>
initial:
  text: depends on the user agent
inherited: true
appliesTo: all elements
computed: as specified
animationType: discrete
canonicalOrder: the unique non-ambiguous order defined by the formal grammar
media: visual
status: [non-standard]
groups: [WebKit Extensions]
mdn: Web/CSS/Reference/Properties/-webkit-tap-highlight-color
keep:
  initial: mdn-data says black; each engine has a translucent colour of its own.
