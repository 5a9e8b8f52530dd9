syntax: "@document [ <url> | url-prefix(<string>) | domain(<string>) | media-document(<string>) | regexp(<string>) ]# { <group-rule-body> }"
status: [non-standard]
groups: [CSS Conditional Rules]
mdn: Web/CSS/Reference/At-rules/@document
