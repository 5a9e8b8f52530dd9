syntax: auto | start | end | left | right | center | justify | match-parent
initial: auto
inherited: true
appliesTo: block containers
computed: keyword as specified, except for match-parent which computes as defined above
animationType: discrete
media: visual
groups: [CSS Text]
spec: https://drafts.csswg.org/css-text-4/#propdef-text-align-last
mdn: Web/CSS/Reference/Properties/text-align-last
