syntax: "[ <length-percentage> ] && hanging? && each-line?"
initial: 0
inherited: true
appliesTo: block containers
percentages: refers to block container’s own inline-axis inner size
computed: computed <length-percentage> value, plus any specified keywords
animationType: by computed value type
canonicalOrder: per grammar
media: visual
groups: [CSS Text]
spec: https://drafts.csswg.org/css-text-4/#propdef-text-indent
mdn: Web/CSS/Reference/Properties/text-indent
