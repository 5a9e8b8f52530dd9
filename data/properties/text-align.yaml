syntax: start | end | left | right | center | <string> | justify | match-parent | justify-all
initial: start
inherited: true
appliesTo: block containers
animationType: discrete
media: visual
longhands: [text-align-all, text-align-last]
groups: [CSS Text]
spec: https://drafts.csswg.org/css-text-4/#propdef-text-align
mdn: Web/CSS/Reference/Properties/text-align
