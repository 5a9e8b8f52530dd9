syntax: auto | thin | none
initial: auto
inherited: false
appliesTo: scroll containers
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Scrollbars Styling]
spec: https://drafts.csswg.org/css-scrollbars-1/#propdef-scrollbar-width
mdn: Web/CSS/Reference/Properties/scrollbar-width
