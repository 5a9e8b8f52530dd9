syntax: <line-width>
initial: medium
inherited: false
appliesTo: all elements except ruby base containers and ruby annotation containers
computed: absolute length, snapped as a border width
animationType: by computed value
canonicalOrder: per grammar
media: visual
groups: [CSS Backgrounds and Borders]
spec: https://drafts.csswg.org/css-borders-4/#propdef-border-right-width
mdn: Web/CSS/Reference/Properties/border-right-width
