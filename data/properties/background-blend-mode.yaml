syntax: <'mix-blend-mode'>#
initial: normal
inherited: false
appliesTo: All HTML elements
computed: as specified
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [Compositing and Blending]
spec: https://drafts.csswg.org/compositing-2/#propdef-background-blend-mode
mdn: Web/CSS/Reference/Properties/background-blend-mode
