syntax: "[ none | [ <dashed-ident> <animation-action>+ ]+ ]#"
initial: none
inherited: false
appliesTo: all elements
computed: as specified
animationType: not animatable
canonicalOrder: per grammar
media: visual
groups: [CSS Animations]
spec: https://drafts.csswg.org/animation-triggers-1/#propdef-animation-trigger
mdn: Web/CSS/Reference/Properties/animation-trigger
