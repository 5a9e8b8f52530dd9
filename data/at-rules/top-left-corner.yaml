for: ["@page"]
syntax: "@top-left-corner { <declaration-list> };"
spec: https://drafts.csswg.org/css-page-3/#at-ruledef-page-top-left-corner
