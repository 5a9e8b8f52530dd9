syntax: <single-animation>#
canonicalOrder: per grammar
longhands:
  - animation-name
  - animation-duration
  - animation-timing-function
  - animation-delay
  - animation-iteration-count
  - animation-direction
  - animation-fill-mode
  - animation-play-state
  - animation-timeline
resets: [animation-range, animation-trigger]
groups: [CSS Animations]
spec: https://drafts.csswg.org/css-animations-1/#propdef-animation
mdn: Web/CSS/Reference/Properties/animation
