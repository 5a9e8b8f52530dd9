syntax: normal | <string>
initial: normal
inherited: true
appliesTo: all elements and text
computed: the specified string, or the keyword normal
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Fonts]
spec: https://drafts.csswg.org/css-fonts-4/#propdef-font-language-override
mdn: Web/CSS/Reference/Properties/font-language-override
summary: Makes a font use the letterforms of a language other than the one in the `lang` attribute. It helps when the font has no rules for your language but has them for one with the same conventions.
values:
  normal: Picks language-specific glyphs from the language of the content.
  <string>: A case-sensitive OpenType language system tag, such as `"SRB"` for Serbian. These tags are not the codes that `lang` takes.
examples:
  - normal
  - '"SRB" /* Serbian forms of Cyrillic letters */'
  - '"TRK" /* Turkish: no fi ligature that hides the dot */'
keep:
  computed: The specification names `none`, which is not a value of this property.
proseRules:
  - term: <string>
    length: [1, 4]
  - term: <string>
    format: ascii
