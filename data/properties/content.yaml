syntax: normal | none | [ <content-replacement> | <content-list> ] [/ <alt-text> ]? | <element()>
initial: normal
inherited: false
appliesTo: all elements, tree-abiding pseudo-elements, and page margin boxes
computed: See prose below
animationType: discrete
canonicalOrder: per grammar
media: all
groups: [CSS Generated Content]
spec: https://drafts.csswg.org/css-content-3/#propdef-content
extendedBy: [https://drafts.csswg.org/css-gcpm-3/]
mdn: Web/CSS/Reference/Properties/content
