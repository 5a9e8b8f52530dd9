syntax: initial | inherit | unset | revert | revert-layer | revert-rule
canonicalOrder: per grammar
groups: [CSS Cascading and Inheritance]
spec: https://drafts.csswg.org/css-cascade-5/#propdef-all
mdn: Web/CSS/Reference/Properties/all
initial:
  text: that of each property
appliesTo: whatever each property applies to
computed: that of each property
animationType: that of each property
keep:
  initial: It sets nearly every property, so there is no list of longhands to derive this from.
  appliesTo: It sets nearly every property, so there is no list of longhands to derive this from.
  computed: It sets nearly every property, so there is no list of longhands to derive this from.
  animationType: It sets nearly every property, so there is no list of longhands to derive this from.
  media: It sets nearly every property, so there is no list of longhands to derive this from.
