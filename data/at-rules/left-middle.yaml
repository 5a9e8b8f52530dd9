for: ["@page"]
syntax: "@left-middle { <declaration-list> };"
spec: https://drafts.csswg.org/css-page-3/#at-ruledef-page-left-middle
