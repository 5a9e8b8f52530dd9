for: ["@page"]
syntax: "@bottom-left-corner { <declaration-list> };"
spec: https://drafts.csswg.org/css-page-3/#at-ruledef-page-bottom-left-corner
