for: ["@page"]
syntax: "@right-top { <declaration-list> };"
spec: https://drafts.csswg.org/css-page-3/#at-ruledef-page-right-top
