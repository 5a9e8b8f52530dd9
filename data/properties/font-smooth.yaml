syntax: auto | never | always | <absolute-size> | <length>
initial: auto
inherited: true
appliesTo: all elements
computed: as specified
animationType: discrete
canonicalOrder: the unique non-ambiguous order defined by the formal grammar
media: visual
status: [non-standard]
groups: [CSS Fonts]
mdn: Web/CSS/Reference/Properties/font-smooth
