for: ["@page"]
syntax: "@left-bottom { <declaration-list> };"
spec: https://drafts.csswg.org/css-page-3/#at-ruledef-page-left-bottom
