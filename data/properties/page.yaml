syntax: auto | <custom-ident>
initial: auto
inherited: false
appliesTo: boxes that create class A break points
computed: specified value
animationType: discrete
canonicalOrder: per grammar
media: paged
groups: [CSS Paged Media]
spec: https://drafts.csswg.org/css-page-3/#propdef-page
mdn: Web/CSS/Reference/Properties/page
