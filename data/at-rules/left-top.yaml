for: ["@page"]
syntax: "@left-top { <declaration-list> };"
spec: https://drafts.csswg.org/css-page-3/#at-ruledef-page-left-top
