syntax: auto | spaces
initial: auto
inherited: true
appliesTo: ruby annotation containers
computed: specified keyword
animationType: by computed value type
canonicalOrder: per grammar
media: visual
groups: [CSS Ruby]
spec: https://drafts.csswg.org/css-ruby-1/#propdef-ruby-overhang
mdn: Web/CSS/Reference/Properties/ruby-overhang
