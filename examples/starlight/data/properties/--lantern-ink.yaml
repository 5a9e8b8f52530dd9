syntax: <color>
default: darkslateblue
summary: The color of text and icons.
groups: [Colors]
