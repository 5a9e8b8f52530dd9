syntax: <color>
initial: currentcolor
inherited: true
appliesTo: text
computed: computed color
animationType: by computed value type
canonicalOrder: per grammar
media: visual
groups: [CSS Text Decoration]
spec: https://drafts.csswg.org/css-text-decor-4/#propdef-text-emphasis-color
mdn: Web/CSS/Reference/Properties/text-emphasis-color
