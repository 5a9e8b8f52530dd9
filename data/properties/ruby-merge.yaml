syntax: separate | merge | auto
initial: separate
inherited: true
appliesTo: interlinear ruby annotation containers
computed: specified keyword
animationType: by computed value type
canonicalOrder: per grammar
media: visual
groups: [CSS Ruby]
spec: https://drafts.csswg.org/css-ruby-1/#propdef-ruby-merge
