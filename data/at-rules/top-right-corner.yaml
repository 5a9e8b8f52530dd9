for: ["@page"]
syntax: "@top-right-corner { <declaration-list> };"
spec: https://drafts.csswg.org/css-page-3/#at-ruledef-page-top-right-corner
