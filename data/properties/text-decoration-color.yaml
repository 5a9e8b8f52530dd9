syntax: <color>
initial: currentcolor
inherited: false
appliesTo: all elements
computed: computed color
animationType: by computed value type
canonicalOrder: per grammar
media: visual
groups: [CSS Text Decoration]
spec: https://drafts.csswg.org/css-text-decor-4/#propdef-text-decoration-color
mdn: Web/CSS/Reference/Properties/text-decoration-color
