syntax: "@private { <declaration-rule-list> }"
spec: https://drafts.csswg.org/css-mixins-1/#private
