for: ["@page"]
syntax: "@bottom-left { <declaration-list> };"
spec: https://drafts.csswg.org/css-page-3/#at-ruledef-page-bottom-left
