syntax: <content-list>
initial: content(text)
inherited: false
appliesTo: all elements
computed: specified value
animationType: discrete
canonicalOrder: per grammar
spec: https://drafts.csswg.org/css-content-3/#propdef-bookmark-label
