# Everything else about float comes from the bundled record.
newValues: sidenote
extendedBy: [https://specs.example.org/ink-1/]
