syntax: none | block-start | block-end | center | baseline | last-baseline
initial: none
inherited: true
appliesTo: block-level boxes and internal table elements except table cells
computed: as specified
animationType: discrete
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-line-grid-1/#propdef-box-snap
