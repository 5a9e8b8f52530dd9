syntax: auto | break
initial: auto
inherited: false
appliesTo: CSS Regions
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-regions-1/#propdef-region-fragment
