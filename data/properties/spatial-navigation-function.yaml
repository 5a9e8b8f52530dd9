syntax: normal | grid
initial: normal
inherited: false
appliesTo: spatial navigation containers
computed: as specified
animationType: discrete
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-spatial-nav-1/#propdef-spatial-navigation-function
