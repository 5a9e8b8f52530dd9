syntax: auto || <ratio>
initial: auto
inherited: false
appliesTo: all elements except inline boxes and internal ruby or table boxes
computed: specified keyword or a pair of numbers
animationType: by computed value
canonicalOrder: per grammar
media: all
groups: [CSS Box Sizing]
spec: https://drafts.csswg.org/css-sizing-4/#propdef-aspect-ratio
mdn: Web/CSS/Reference/Properties/aspect-ratio
