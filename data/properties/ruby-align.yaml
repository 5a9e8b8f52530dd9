syntax: start | center | space-between | space-around
initial: space-around
inherited: true
appliesTo: ruby bases, ruby annotations, ruby base containers, ruby annotation containers
computed: specified keyword
animationType: by computed value type
canonicalOrder: per grammar
media: visual
groups: [CSS Ruby]
spec: https://drafts.csswg.org/css-ruby-1/#propdef-ruby-align
mdn: Web/CSS/Reference/Properties/ruby-align
