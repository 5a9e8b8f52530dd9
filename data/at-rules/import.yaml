syntax: "@import [ <url> | <string> ] [[ layer | layer( <layer-name> ) ] || [ scope | scope( <scope-start> | <scope-boundaries> ) ] || <supports-import-condition>]? <media-import-condition> ;"
groups: [CSS Cascading and Inheritance]
spec: https://drafts.csswg.org/css-cascade-6/#at-ruledef-import
mdn: Web/CSS/Reference/At-rules/@import
