syntax: <color>
initial: "#222"
inherited: true
