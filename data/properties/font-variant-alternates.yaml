syntax: normal | [ stylistic(<font-feature-value-name>) || historical-forms || styleset(<font-feature-value-name>#) || character-variant(<font-feature-value-name>#) || swash(<font-feature-value-name>) || ornaments(<font-feature-value-name>) || annotation(<font-feature-value-name>) ]
initial: normal
inherited: true
appliesTo: all elements and text
computed: as specified
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Fonts]
spec: https://drafts.csswg.org/css-fonts-4/#propdef-font-variant-alternates
mdn: Web/CSS/Reference/Properties/font-variant-alternates
