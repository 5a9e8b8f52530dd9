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
summary: Animates a property from its old value to its new one when it changes, as on hover, if the two can be blended. Put it in the element's base rule so that it runs both ways; a newly shown element also needs {{cssxref("@starting-style")}}.
terms:
  - hover animation
  - smooth change
  - fade on hover
  - animate color change
  - hover effect
  - tween
  - animate between states
values:
  <single-transition>#: One transition, or several separated by commas. The first time in each is the duration and the second the delay; with no property named, it covers `all`. The transition that runs is the one in the style being changed to.
examples:
  - translate 1s
  - all 0.5s ease-out
  - background-color 1s linear 0.5s /* waits 0.5s */
  - translate 0.4s, background-color 2s
  - opacity 0.3s, display 0.3s allow-discrete /* fades out before it is hidden */
  - none
demo:
  stage: transition
  choices:
    - all 0.5s ease-out
    - translate 1s
    - background-color 1s linear 0.5s
    - translate 0.4s, background-color 2s
    - none
proseRules:
  - only: "<single-transition> | [ <single-transition-property> || <time> || <easing-function> || <time> || <transition-behavior-value> ]#"
    text: "`none` is valid only where there is one transition."
