syntax: <single-animation-play-state>#
aliasOf: animation-play-state
spec: https://compat.spec.whatwg.org/#propdef--webkit-animation-play-state
