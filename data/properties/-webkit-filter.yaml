syntax: none | <filter-value-list>
aliasOf: filter
spec: https://compat.spec.whatwg.org/#propdef--webkit-filter
