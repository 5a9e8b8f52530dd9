syntax: <length-percentage>{1,2} | auto
initial: 0
inherited: false
appliesTo: all elements
percentages: Depending on the value of box-decoration-break, either refer to the inline size of the decorating box or of each individual box fragment
computed: specified keyword or absolute length
animationType: by computed value
canonicalOrder: per grammar
media: visual
groups: [CSS Text Decoration]
spec: https://drafts.csswg.org/css-text-decor-4/#propdef-text-decoration-inset
mdn: Web/CSS/Reference/Properties/text-decoration-inset
