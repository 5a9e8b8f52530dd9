syntax: normal | stretch | <baseline-position> | <overflow-position>? [ <self-position> | left | right ] | legacy | legacy && [ left | right | center ]
initial: legacy
inherited: false
appliesTo: all elements
computed: specified keyword(s), except for legacy (see prose)
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Box Alignment]
spec: https://drafts.csswg.org/css-align-3/#propdef-justify-items
mdn: Web/CSS/Reference/Properties/justify-items
