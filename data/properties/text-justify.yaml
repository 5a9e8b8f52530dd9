syntax: "[ auto | none | inter-word | inter-character | ruby ] || no-compress | distribute"
initial: auto
inherited: true
appliesTo: text
computed: specified keyword (except for the distribute legacy value)
animationType: discrete
media: visual
groups: [CSS Text]
spec: https://drafts.csswg.org/css-text-4/#propdef-text-justify
mdn: Web/CSS/Reference/Properties/text-justify
keep:
  syntax: The specification defines this legacy value in prose.
