syntax: <'ink-plate'> || <'ink-trap'>
longhands: [ink-plate, ink-trap]
groups: [Ink]
spec: https://specs.example.org/ink-1/#ink
