for: ["@page"]
syntax: "@right-middle { <declaration-list> };"
spec: https://drafts.csswg.org/css-page-3/#at-ruledef-page-right-middle
