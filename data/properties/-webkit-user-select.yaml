syntax: auto | text | none | contain | all
initial: auto
inherited: false
appliesTo: all elements
computed: as specified
animationType: discrete
canonicalOrder: the unique non-ambiguous order defined by the formal grammar
media: visual
groups: [WebKit Extensions]
spec: https://drafts.csswg.org/css-ui-4/#propdef--webkit-user-select
mdn: Web/CSS/Reference/Properties/user-select
compat: [css.properties.user-select]
