syntax: auto | <color> [auto | <color>]?
initial: auto
inherited: true
appliesTo: text or elements that accept text input
computed: The computed value for auto is auto. For <color> values, see CSS Color 4 § 15. Resolving <color> Values.
animationType: by computed value
canonicalOrder: per grammar
media: interactive
groups: [CSS Basic User Interface]
spec: https://drafts.csswg.org/css-ui-4/#propdef-caret-color
mdn: Web/CSS/Reference/Properties/caret-color
