syntax: normal | [ light | dark | <custom-ident> ]+ && only?
initial: normal
inherited: true
appliesTo: all elements and text
computed: the keyword normal, or a color scheme support
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Color]
spec: https://drafts.csswg.org/css-color-adjust-1/#propdef-color-scheme
mdn: Web/CSS/Reference/Properties/color-scheme
