targets:
  press:
    name: Print engine
    type: print
    releases:
      "3.0": { release_date: 2025-03-03 }
      "3.2": { release_date: 2026-02-09 }
columns: [press, chrome, firefox, safari]
specs:
  https://specs.example.org/ink-1/: Ink Level 1
css:
  properties:
    ink:
      __compat: { support: { press: { version_added: 3.2 } } }
    ink-plate:
      __compat: { support: { press: { version_added: 3.0 } } }
      spot:
        __compat:
          description: <code>spot()</code>
          support:
            press: { version_added: 3.2, notes: A document can have up to eight spot plates. }
    ink-trap:
      __compat:
        support:
          press: { version_added: 3.2, partial_implementation: true, notes: Text is not trapped. }
    float:
      __compat: { support: { press: { version_added: 3.0 } } }
      sidenote:
        __compat: { support: { press: { version_added: 3.2 } } }
