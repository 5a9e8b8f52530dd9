syntax: normal | <time>
initial: normal
inherited: true
appliesTo: all elements
computed: the keyword normal or a computed time
animationType: by computed value type
canonicalOrder: per grammar
media: visual
groups: [CSS Basic User Interface]
spec: https://drafts.csswg.org/css-ui-4/#propdef-interest-delay-start
mdn: Web/CSS/Reference/Properties/interest-delay-start
