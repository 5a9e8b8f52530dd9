syntax: <length>
initial: 12pt
inherited: true
