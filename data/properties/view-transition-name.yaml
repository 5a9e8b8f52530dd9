syntax: none | <custom-ident>
initial: none
inherited: false
appliesTo: all elements
computed: as specified
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS View Transitions]
spec: https://drafts.csswg.org/css-view-transitions-2/#propdef-view-transition-name
mdn: Web/CSS/Reference/Properties/view-transition-name
stackingContext: true
keep:
  stackingContext: Its specification says so in prose; mdn-data lacks it.
