syntax: <location-rule>
spec: https://drafts.csswg.org/css-navigation-1/#at-ruledef-location
