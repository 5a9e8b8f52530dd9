syntax: "@property <custom-property-name># { <declaration-list> }"
groups: [CSS Houdini]
spec: https://drafts.css-houdini.org/css-properties-values-api-1/#at-ruledef-property
mdn: Web/CSS/Reference/At-rules/@property
summary: Registers a custom property with a type, a default value and whether it inherits. A typed property can animate smoothly, which is how gradients are animated; an unregistered one only jumps.
terms:
  - animate css variable
  - typed custom property
  - animate gradient
  - register custom property
  - houdini
  - variable type
  - transition custom property
values:
  <custom-property-name>: The property to register, such as `--angle`. The registration holds for the whole document. The draft allows a list of names, but a browser without that drops the rule, so write one rule for each.
examples:
  - |-
    @property --progress {
      syntax: "<percentage>";
      inherits: false;
      initial-value: 0%;
    }
  - |-
    @property --accent {
      syntax: "<color>";
      inherits: true;
      initial-value: teal;
    }
demo:
  stage: article
  action: play
  hint: With a type, the gradient’s stop moves smoothly; without one, it jumps halfway through.
  html: <div class="bar"></div>
  css: |-
    .bar { height: 50px; border-radius: 8px; background: linear-gradient(90deg, var(--teal) var(--progress), var(--soft) 0); animation: fill 2s both; }
    @keyframes fill { from { --progress: 10%; } to { --progress: 100%; } }
  choices:
    - '@property --progress { syntax: "<percentage>"; inherits: false; initial-value: 0%; }'
    - '@property --progress { syntax: "*"; inherits: false; initial-value: 0%; }'
descriptors:
  inherits:
    syntax: true | false
    initial: true
    computed: as specified
    canonicalOrder: the unique non-ambiguous order defined by the formal grammar
    media: all
    spec: https://drafts.css-houdini.org/css-properties-values-api-1/#descdef-property-inherits
    mdn: Web/CSS/Reference/At-rules/@property/inherits
    summary: 'Sets whether a registered custom property passes from an element to its children. Always write it: the draft makes it optional, but browsers that predate that change drop an {{cssxref("@property")}} rule without it.'
    terms: [stop css variable inheriting]
    values:
      true: Children take their parent's value, as with an unregistered custom property.
      false: Every element starts from the initial value, so a change does not restyle its descendants.
    examples: [true, false]
    demo:
      stage: article
      html: |-
        <div class="card" style="--accent: crimson">
          Sets --accent
          <div class="card">Does not set it</div>
        </div>
      css: ".card { margin: 10px 0; border: 8px solid var(--accent); }"
      choices:
        - '@property --accent { syntax: "<color>"; inherits: false; initial-value: teal; }'
        - '@property --accent { syntax: "<color>"; inherits: true; initial-value: teal; }'
  initial-value:
    syntax: <declaration-value>?
    initial:
      text: the guaranteed-invalid value
    computed: as specified
    canonicalOrder: the unique non-ambiguous order defined by the formal grammar
    media: all
    spec: https://drafts.css-houdini.org/css-properties-values-api-1/#descdef-property-initial-value
    mdn: Web/CSS/Reference/At-rules/@property/initial-value
    summary: Sets the value that a registered custom property has where it is neither set nor inherited. With one, the property always has a value, so the fallback in a {{cssxref("var()")}} is never used.
    terms: [default value for css variable]
    values:
      <declaration-value>: 'A value that fits the {{cssxref("@property/syntax")}}. Every syntax but `"*"` needs one, or browsers drop the rule, and it must not depend on the element: `10px` will do, but not `2em` or `var()`.'
    examples: [teal, gold, rgb(255 99 71 / 50%)]
    demo:
      stage: article
      html: |-
        <div class="card" style="--accent: crimson">
          Sets --accent
          <div class="card">Does not set it</div>
        </div>
      css: ".card { margin: 10px 0; border: 8px solid var(--accent); }"
      choices:
        - '@property --accent { syntax: "<color>"; inherits: false; initial-value: teal; }'
        - '@property --accent { syntax: "<color>"; inherits: false; initial-value: gold; }'
        - '@property --accent { syntax: "<color>"; inherits: false; initial-value: royalblue; }'
  syntax:
    syntax: <string>
    initial: '"*"'
    computed: as specified
    canonicalOrder: the unique non-ambiguous order defined by the formal grammar
    media: all
    spec: https://drafts.css-houdini.org/css-properties-values-api-1/#descdef-property-syntax
    mdn: Web/CSS/Reference/At-rules/@property/syntax
    summary: Sets the type of value that a registered custom property accepts, and so how it computes and animates. A value of the wrong type acts as `unset`; it does not fall back to an earlier declaration.
    values:
      <string>: In quotes, a type such as `<length>` or a keyword. Add `+` for a list with spaces or `#` for one with commas, and separate alternatives with `|`. `"*"` accepts anything, but does not interpolate.
    examples:
      - '"<color>"'
      - '"<length> | <percentage>"'
      - '"<color>#" /* a list with commas */'
      - '"small | large"'
      - '"*" /* anything */'
    demo:
      stage: article
      action: play
      hint: With a type, the gradient’s stop moves smoothly; without one, it jumps halfway through.
      html: <div class="bar"></div>
      css: |-
        .bar { height: 50px; border-radius: 8px; background: linear-gradient(90deg, var(--teal) var(--progress), var(--soft) 0); animation: fill 2s both; }
        @keyframes fill { from { --progress: 10%; } to { --progress: 100%; } }
      choices:
        - '@property --progress { syntax: "<percentage>"; inherits: false; initial-value: 0%; }'
        - '@property --progress { syntax: "*"; inherits: false; initial-value: 0%; }'
    proseRules:
      - term: <string>
        holds: <syntax>
