syntax: auto | <color>{2}
initial: auto
inherited: true
appliesTo: scroll containers
computed: specified keyword or two computed colors
animationType: by computed value
canonicalOrder: per grammar
media: visual
groups: [CSS Scrollbars Styling]
spec: https://drafts.csswg.org/css-scrollbars-1/#propdef-scrollbar-color
mdn: Web/CSS/Reference/Properties/scrollbar-color
