syntax: "@contents [ { <declaration-list> } ]?"
spec: https://drafts.csswg.org/css-mixins-1/#at-ruledef-contents
