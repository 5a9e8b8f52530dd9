syntax: <line-style>
initial: none
inherited: false
appliesTo: all elements except ruby base containers and ruby annotation containers
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Backgrounds and Borders]
spec: https://drafts.csswg.org/css-borders-4/#propdef-border-top-style
mdn: Web/CSS/Reference/Properties/border-top-style
