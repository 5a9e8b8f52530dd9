syntax: <color>
summary: The color of links and of the main button.
groups: [Brand]
default: "#1857b8"
themes:
  dark: "#8ab8ff"
