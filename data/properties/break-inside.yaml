syntax: auto | avoid | avoid-page | avoid-column | avoid-region
initial: auto
inherited: false
appliesTo: all elements except inline-level boxes, internal ruby boxes, table column boxes, table column group boxes, absolutely-positioned boxes
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Fragmentation]
spec: https://drafts.csswg.org/css-break-4/#propdef-break-inside
mdn: Web/CSS/Reference/Properties/break-inside
