syntax: none | manual | auto
initial: manual
inherited: true
appliesTo: text
computed: specified keyword
animationType: discrete
media: visual
groups: [CSS Text]
spec: https://drafts.csswg.org/css-text-4/#propdef-hyphens
mdn: Web/CSS/Reference/Properties/hyphens
