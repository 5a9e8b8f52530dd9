syntax: <isolation-mode>
initial: auto
inherited: false
appliesTo: All elements. In SVG, it applies to container elements, graphics elements and graphics referencing elements.
computed: as specified
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [Compositing and Blending]
spec: https://drafts.csswg.org/compositing-2/#propdef-isolation
mdn: Web/CSS/Reference/Properties/isolation
stackingContext: true
keep:
  stackingContext: Its specification says so in prose; mdn-data lacks it.
