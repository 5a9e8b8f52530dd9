syntax: "[ <display-outside> || <display-inside> ] | <display-listitem> | <display-internal> | <display-box> | <display-legacy> | grid-lanes | inline-grid-lanes | <display-outside> || [ <display-inside> | math ]"
initial: inline
inherited: false
appliesTo: all elements
computed: a pair of keywords representing the inner and outer display types plus optional list-item flag, or a <display-internal> or <display-box> keyword; see prose in a variety of specs for computation rules
animationType: see § 2.9 Animating and Interpolating display
canonicalOrder: per grammar
media: all
groups: [CSS Display]
spec: https://drafts.csswg.org/css-display-4/#propdef-display
extendedBy:
  - https://drafts.csswg.org/css-grid-3/
  - https://w3c.github.io/mathml-core/
mdn: Web/CSS/Reference/Properties/display
