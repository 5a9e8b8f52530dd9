syntax: none | strict | content | [ [size | inline-size] || layout || style || paint ]
initial: none
inherited: false
appliesTo: all elements, with exceptions for each kind of containment
computed: the keyword none or one or more of size, layout, style, paint
animationType: not animatable
canonicalOrder: per grammar
media: all
groups: [CSS Containment]
spec: https://drafts.csswg.org/css-contain-2/#propdef-contain
mdn: Web/CSS/Reference/Properties/contain
stackingContext: true
keep:
  stackingContext: Its specification says so in prose; mdn-data lacks it.
  appliesTo: The table only points to the text below it.
