syntax: none | <path()>
initial: none
inherited: false
appliesTo: ‘path’
computed: as specified
animationType: See prose
media: visual
groups: [Scalable Vector Graphics]
spec: https://w3c.github.io/svgwg/svg2-draft/paths.html#DProperty
mdn: Web/CSS/Reference/Properties/d
keep:
  syntax: The draft says <string>; engines take only path().
