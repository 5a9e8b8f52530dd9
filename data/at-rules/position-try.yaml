syntax: "@position-try <dashed-ident> { <declaration-list> }"
groups: [CSS Anchor Positioning]
spec: https://drafts.csswg.org/css-anchor-position-1/#at-ruledef-position-try
mdn: Web/CSS/Reference/At-rules/@position-try
