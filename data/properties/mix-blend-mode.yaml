syntax: <blend-mode> | plus-lighter
initial: normal
inherited: false
appliesTo: All elements. In SVG, it applies to container elements, graphics elements and graphics referencing elements.
computed: as specified
animationType: discrete
canonicalOrder: per grammar
media: visual
stackingContext: true
groups: [Compositing and Blending]
spec: https://drafts.csswg.org/compositing-2/#propdef-mix-blend-mode
mdn: Web/CSS/Reference/Properties/mix-blend-mode
