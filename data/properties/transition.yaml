syntax: <single-transition>#
canonicalOrder: per grammar
longhands:
  - transition-property
  - transition-duration
  - transition-timing-function
  - transition-delay
  - transition-behavior
groups: [CSS Transitions]
spec: https://drafts.csswg.org/css-transitions-1/#propdef-transition
mdn: Web/CSS/Reference/Properties/transition
