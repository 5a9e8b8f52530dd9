syntax: auto | skip-all | [ skip-underline || skip-overline || skip-line-through ] | no-skip
initial: auto
inherited: false
appliesTo: all elements
computed: specified keyword(s) except for skip-all, see below
animationType: discrete
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-text-decor-4/#propdef-text-decoration-skip-self
