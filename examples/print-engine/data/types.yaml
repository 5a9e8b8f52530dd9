plate:
  syntax: cyan | magenta | yellow | black | spot( <string> )
