syntax: "@layer <layer-name>? { <rule-list> } | @layer <layer-name>#;"
groups: [CSS Cascading and Inheritance]
spec: https://drafts.csswg.org/css-cascade-5/#at-ruledef-layer
mdn: Web/CSS/Reference/At-rules/@layer
