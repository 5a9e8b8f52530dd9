syntax: <'interest-delay-start'>{1,2}
canonicalOrder: per grammar
longhands: [interest-delay-start, interest-delay-end]
groups: [CSS Basic User Interface]
spec: https://drafts.csswg.org/css-ui-4/#propdef-interest-delay
mdn: Web/CSS/Reference/Properties/interest-delay
