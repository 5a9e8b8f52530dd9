syntax: normal | none | [ [ <common-lig-values> || <discretionary-lig-values> || <historical-lig-values> || <contextual-alt-values> ] || [ small-caps | all-small-caps | petite-caps | all-petite-caps | unicase | titling-caps ] || [ stylistic(<font-feature-value-name>) || historical-forms || styleset(<font-feature-value-name>#) || character-variant(<font-feature-value-name>#) || swash(<font-feature-value-name>) || ornaments(<font-feature-value-name>) || annotation(<font-feature-value-name>) ] || [ <numeric-figure-values> || <numeric-spacing-values> || <numeric-fraction-values> || ordinal || slashed-zero ] || [ <east-asian-variant-values> || <east-asian-width-values> || ruby ] || [ sub | super ] || [ text | emoji | unicode ] ]
initial: normal
inherited: true
appliesTo: all elements and text
computed: as specified
animationType: discrete
canonicalOrder: per grammar
media: visual
longhands:
  - font-variant-ligatures
  - font-variant-caps
  - font-variant-alternates
  - font-variant-numeric
  - font-variant-east-asian
  - font-variant-position
  - font-variant-emoji
groups: [CSS Fonts]
spec: https://drafts.csswg.org/css-fonts-4/#propdef-font-variant
mdn: Web/CSS/Reference/Properties/font-variant
