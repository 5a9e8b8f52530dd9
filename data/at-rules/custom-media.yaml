syntax: "@custom-media <extension-name> [ <media-query-list> | true | false ] ;"
spec: https://drafts.csswg.org/mediaqueries-5/#at-ruledef-custom-media
mdn: Web/CSS/Reference/At-rules/@custom-media
