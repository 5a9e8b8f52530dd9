syntax: <declaration-value>
initial:
  text: the guaranteed-invalid value
inherited: true
appliesTo: all elements
computed: as specified with variables substituted
animationType: discrete
canonicalOrder: per grammar
media: all
groups: [CSS Custom Properties for Cascading Variables]
mdn: Web/CSS/Reference/Properties/--*
compat: [css.properties.custom-property]
keep:
  initial: mdn-data only points to the specification's text.
