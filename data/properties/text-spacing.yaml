syntax: none | auto | <spacing-trim> || <autospace>
canonicalOrder: per grammar
longhands: [text-spacing-trim, text-autospace]
spec: https://drafts.csswg.org/css-text-4/#propdef-text-spacing
