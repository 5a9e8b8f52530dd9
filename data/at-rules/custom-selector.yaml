syntax: "@custom-selector <custom-selector> <selector-list> ;"
spec: https://drafts.csswg.org/css-extensions-1/#at-ruledef-custom-selector
