syntax: "[ <font-family-name> | <generic-font-family> ]#"
initial:
  text: depends on user agent
inherited: true
appliesTo: all elements and text
computed: list, each item a string and/or <generic-font-family> keywords
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Fonts]
spec: https://drafts.csswg.org/css-fonts-4/#propdef-font-family
mdn: Web/CSS/Reference/Properties/font-family
