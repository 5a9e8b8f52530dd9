syntax: none | [ above | below | right | left ]? <length>? <image>?
initial: none
inherited: false
appliesTo: all elements
computed: as specified
animationType: discrete
canonicalOrder: the unique non-ambiguous order defined by the formal grammar
media: visual
status: [non-standard]
groups: [WebKit Extensions]
mdn: Web/CSS/Reference/Properties/-webkit-box-reflect
keep:
  syntax: mdn-data leaves out its own initial value.
summary: Paints a mirror image of an element beside it, like a reflection on a polished floor. The copy takes no room in the layout, so leave a margin for it.
terms: [reflection, mirror image below]
values:
  below | above: Flips the copy upside down and puts it under or over the box.
  left | right: Flips the copy horizontally and puts it on that side of the box.
  <length>: The gap between the border box and its reflection, after the direction. A negative gap makes them overlap.
  <image>: Masks the reflection, usually with a gradient that fades it out. The mask is mirrored too, so for `below` its bottom edge is the one next to the element. Write a gap before it, even if that is `0`.
  none: Paints no reflection. Chrome rejects this keyword, so use `initial` to remove a reflection.
examples:
  - below
  - below 8px
  - "below 4px linear-gradient(transparent 30%, #0008) /* fades out */"
  - right 8px
demo:
  stage: image
  css: ".subject { width: 144px; height: 96px; margin: 0 150px 100px 0; }"
proseRules:
  - also: "[ above | below | right | left ] <length-percentage> <'mask-border'>?"
