syntax: "[ first | last] || <'alignment-baseline'> || <'baseline-shift'>"
initial: baseline
inherited: false
canonicalOrder: per grammar
media: visual
longhands: [alignment-baseline, baseline-shift, baseline-source]
groups: [CSS Inline]
spec: https://drafts.csswg.org/css-inline-3/#propdef-vertical-align
mdn: Web/CSS/Reference/Properties/vertical-align
