syntax: "@apply [ <dashed-ident> | <dashed-function> ] [ { <declaration-list> } ]?;"
spec: https://drafts.csswg.org/css-mixins-1/#at-ruledef-apply
