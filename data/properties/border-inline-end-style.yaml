syntax: <line-style>
initial: none
inherited: false
appliesTo: all elements except ruby base containers and ruby annotation containers
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Logical Properties and Values]
spec: https://drafts.csswg.org/css-borders-4/#propdef-border-inline-end-style
mdn: Web/CSS/Reference/Properties/border-inline-end-style
