syntax: "@namespace <namespace-prefix>? [ <string> | <url> ] ;"
groups: [CSS Namespaces]
spec: https://drafts.csswg.org/css-namespaces-3/#at-ruledef-namespace
mdn: Web/CSS/Reference/At-rules/@namespace
