spec: https://compat.spec.whatwg.org/#at-ruledef--webkit-keyframes
