syntax: auto | balance | stable | pretty | avoid-short-last-line
initial: auto
inherited: true
appliesTo: block containers that establish an inline formatting context
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Text]
spec: https://drafts.csswg.org/css-text-4/#propdef-text-wrap-style
mdn: Web/CSS/Reference/Properties/text-wrap-style
keep:
  appliesTo: The draft has a typing error.
