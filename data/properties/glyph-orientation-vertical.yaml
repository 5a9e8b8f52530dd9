syntax: auto | 0deg | 90deg | 0 | 90
spec: https://drafts.csswg.org/css-writing-modes-4/#propdef-glyph-orientation-vertical
