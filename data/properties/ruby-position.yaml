syntax: "[ alternate || [ over | under ] ] | inter-character"
initial: alternate
inherited: true
appliesTo: ruby annotation containers
computed: specified keyword
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Ruby]
spec: https://drafts.csswg.org/css-ruby-1/#propdef-ruby-position
mdn: Web/CSS/Reference/Properties/ruby-position
