(-token:
  spec: https://drafts.csswg.org/css-syntax-3/#tokendef-open-paren
)-token:
  spec: https://drafts.csswg.org/css-syntax-3/#tokendef-close-paren
CDC-token:
  spec: https://drafts.csswg.org/css-syntax-3/#typedef-cdc-token
CDO-token:
  spec: https://drafts.csswg.org/css-syntax-3/#typedef-cdo-token
"[-token":
  spec: https://drafts.csswg.org/css-syntax-3/#tokendef-open-square
"]-token":
  spec: https://drafts.csswg.org/css-syntax-3/#tokendef-close-square
a-n-plus-b:
  syntax: odd | even | <integer> | <n-dimension> | '+'? n | -n | <ndashdigit-dimension> | '+'? <ndashdigit-ident> | <dashndashdigit-ident> | <n-dimension> <signed-integer> | '+'? n <signed-integer> | -n <signed-integer> | <ndash-dimension> <signless-integer> | '+'? n- <signless-integer> | -n- <signless-integer> | <n-dimension> ['+' | '-'] <signless-integer> | '+'? n ['+' | '-'] <signless-integer> | -n ['+' | '-'] <signless-integer>
  spec: https://drafts.csswg.org/css-syntax-3/#anb-production
absolute-size:
  syntax: "[ xx-small | x-small | small | medium | large | x-large | xx-large | xxx-large ]"
  spec: https://drafts.csswg.org/css-fonts-4/#typedef-absolute-size
age:
  for: [voice-family]
  spec: https://drafts.csswg.org/css-speech-1/#typedef-voice-family-age
alpha-value:
  for: [<color>]
  syntax: <number> | <percentage>
  spec: https://drafts.csswg.org/css-color-4/#typedef-color-alpha-value
alt-text:
  syntax: "[ <string> | <counter> | <attr()> ]+"
  spec: https://drafts.csswg.org/css-content-3/#typedef-alt-text
anchor-name:
  syntax: <dashed-ident>
  spec: https://drafts.csswg.org/css-anchor-position-1/#typedef-anchor-name
anchor-side:
  syntax: inside | outside | top | left | right | bottom | start | end | self-start | self-end | <percentage> | center
  spec: https://drafts.csswg.org/css-anchor-position-1/#typedef-anchor-side
anchor-size:
  syntax: width | height | block | inline | self-block | self-inline
  spec: https://drafts.csswg.org/css-anchor-position-1/#typedef-anchor-size
  compat: []
anchored-feature:
  syntax: <mf-plain> | <mf-boolean>
  spec: https://drafts.csswg.org/css-anchor-position-2/
anchored-in-parens:
  syntax: ( <anchored-query> ) | ( <anchored-feature> ) | <general-enclosed>
  spec: https://drafts.csswg.org/css-anchor-position-2/#typedef-anchored-in-parens
anchored-query:
  syntax: not <anchored-in-parens> | <anchored-in-parens> [ [ and <anchored-in-parens> ]* | [ or <anchored-in-parens> ]* ] | <anchored-feature>
  spec: https://drafts.csswg.org/css-anchor-position-2/#typedef-anchored-query
angle:
  groups: [CSS Types]
  spec: https://drafts.csswg.org/css-values-4/#angle-value
  mdn: Web/CSS/Reference/Values/angle
angle-percentage:
  syntax: "[ <angle> | <percentage> ]"
  groups: [CSS Types]
  spec: https://drafts.csswg.org/css-values-4/#typedef-angle-percentage
  mdn: Web/CSS/Reference/Values/angle-percentage
angular-color-hint:
  syntax: <angle-percentage> | <zero>
  spec: https://drafts.csswg.org/css-images-4/#typedef-angular-color-hint
angular-color-stop:
  syntax: <color> <color-stop-angle>?
  spec: https://drafts.csswg.org/css-images-4/#typedef-angular-color-stop
angular-color-stop-list:
  syntax: <angular-color-stop> , [ <angular-color-hint>? , <angular-color-stop> ]#?
  spec: https://drafts.csswg.org/css-images-4/#typedef-angular-color-stop-list
animateable-feature:
  syntax: scroll-position | contents | <custom-ident>
  spec: https://drafts.csswg.org/css-will-change-1/#typedef-animateable-feature
animation-action:
  syntax: none | play | play-once | play-forwards | play-backwards | pause | reset | replay
  spec: https://drafts.csswg.org/animation-triggers-1/#typedef-animation-action
any-value:
  spec: https://drafts.csswg.org/css-syntax-3/#typedef-any-value
arc-command:
  for: [shape()]
  syntax: arc <command-end-point> [ [ of <length-percentage>{1,2} ] && <arc-sweep>? && <arc-size>? && [rotate <angle>]? ]
  spec: https://drafts.csswg.org/css-shapes-1/#typedef-shape-arc-command
arc-size:
  for: [shape()]
  syntax: large | small
  spec: https://drafts.csswg.org/css-shapes-1/#typedef-shape-arc-size
arc-sweep:
  for: [shape()]
  syntax: cw | ccw
  spec: https://drafts.csswg.org/css-shapes-1/#typedef-shape-arc-sweep
at-keyword-token:
  spec: https://drafts.csswg.org/css-syntax-3/#typedef-at-keyword-token
at-rule-list:
  spec: https://drafts.csswg.org/css-syntax-3/#typedef-at-rule-list
attachment:
  syntax: scroll | fixed | local
  spec: https://drafts.csswg.org/css-backgrounds-4/#typedef-attachment
attr-args:
  syntax: attr( <declaration-value>, <declaration-value>? )
  spec: https://drafts.csswg.org/css-values-5/#typedef-attr-args
attr-matcher:
  syntax: "[ '~' | '|' | '^' | '$' | '*' ]? '='"
  spec: https://drafts.csswg.org/selectors-4/#typedef-attr-matcher
attr-modifier:
  syntax: i | s
  spec: https://drafts.csswg.org/selectors-4/#typedef-attr-modifier
attr-name:
  syntax: "[ <ident-token>? '|' ]? <ident-token>"
  spec: https://drafts.csswg.org/css-values-5/#typedef-attr-name
attr-type:
  syntax: type( <syntax> ) | raw-string | number | <attr-unit>
  spec: https://drafts.csswg.org/css-values-5/#typedef-attr-type
attr-unit:
  syntax: <custom-ident>
  spec: https://drafts.csswg.org/css-values-5/#typedef-attr-unit
attribute-selector:
  syntax: "'[' <wq-name> ']' | '[' <wq-name> <attr-matcher> [ <string-token> | <ident-token> ] <attr-modifier>? ']'"
  spec: https://drafts.csswg.org/selectors-4/#typedef-attribute-selector
auto-line-color-list:
  syntax: <line-color-or-repeat>#? , <auto-repeat-line-color> , <line-color-or-repeat>#?
  spec: https://drafts.csswg.org/css-gaps-1/#typedef-auto-line-color-list
auto-line-style-list:
  syntax: <line-style-or-repeat>#? , <auto-repeat-line-style> , <line-style-or-repeat>#?
  spec: https://drafts.csswg.org/css-gaps-1/#typedef-auto-line-style-list
auto-line-width-list:
  syntax: <line-width-or-repeat>#? , <auto-repeat-line-width> , <line-width-or-repeat>#?
  spec: https://drafts.csswg.org/css-gaps-1/#typedef-auto-line-width-list
auto-repeat:
  syntax: repeat( [ auto-fill | auto-fit ] , [ <line-names>? <track-size> ]+ <line-names>? )
  spec: https://drafts.csswg.org/css-grid-3/#typedef-auto-repeat
auto-repeat-line-color:
  syntax: repeat( auto , [ <color> ]# )
  spec: https://drafts.csswg.org/css-gaps-1/#typedef-auto-repeat-line-color
auto-repeat-line-style:
  syntax: repeat( auto , [ <line-style> ]# )
  spec: https://drafts.csswg.org/css-gaps-1/#typedef-auto-repeat-line-style
auto-repeat-line-width:
  syntax: repeat( auto , [ <line-width> ]# )
  spec: https://drafts.csswg.org/css-gaps-1/#typedef-auto-repeat-line-width
auto-track-list:
  syntax: "[ <line-names>? [ <fixed-size> | <fixed-repeat> ] ]* <line-names>? <auto-repeat> [ <line-names>? [ <fixed-size> | <fixed-repeat> ] ]* <line-names>?"
  spec: https://drafts.csswg.org/css-grid-2/#typedef-auto-track-list
autospace:
  syntax: no-autospace | [ ideograph-alpha || ideograph-numeric || punctuation ] || [ insert | replace ]
  spec: https://drafts.csswg.org/css-text-4/#typedef-autospace
axis:
  syntax: block | inline | x | y
  spec: https://drafts.csswg.org/scroll-animations-1/#typedef-axis
bad-string-token:
  spec: https://drafts.csswg.org/css-syntax-3/#typedef-bad-string-token
bad-url-token:
  spec: https://drafts.csswg.org/css-syntax-3/#typedef-bad-url-token
base-descriptor:
  syntax: "base-url : stylesheet | document | <url>"
  spec: https://drafts.csswg.org/css-navigation-1/#typedef-base-descriptor
baseline-metric:
  syntax: text-bottom | alphabetic | ideographic | middle | central | mathematical | hanging | text-top
  spec: https://drafts.csswg.org/css-inline-3/#typedef-baseline-metric
baseline-position:
  syntax: "[ first | last ]? && baseline"
  spec: https://drafts.csswg.org/css-align-3/#typedef-baseline-position
basic-shape:
  syntax: <basic-shape-rect> | <circle()> | <ellipse()> | <polygon()> | <path()> | <shape()>
  groups: [CSS Shapes, CSS Types]
  spec: https://drafts.csswg.org/css-shapes-1/#typedef-basic-shape
  mdn: Web/CSS/Reference/Values/basic-shape
basic-shape-rect:
  syntax: <inset()> | <rect()> | <xywh()>
  spec: https://drafts.csswg.org/css-shapes-1/#typedef-basic-shape-rect
bg-clip:
  syntax: <visual-box> | [ border-area || text ]
  spec: https://drafts.csswg.org/css-backgrounds-4/#typedef-bg-clip
bg-image:
  syntax: <image> | none
  spec: https://drafts.csswg.org/css-backgrounds-4/#typedef-bg-image
bg-layer:
  syntax: <bg-image> || <bg-position> [ / <bg-size> ]? || <repeat-style> || <attachment> || <visual-box> || <bg-clip>
  spec: https://drafts.csswg.org/css-backgrounds-4/#typedef-bg-layer
bg-position:
  syntax: <position> | <position-three>
  spec: https://drafts.csswg.org/css-backgrounds-4/#typedef-bg-position
bg-size:
  syntax: "[ <length-percentage [0,∞]> | auto ]{1,2} | cover | contain"
  spec: https://drafts.csswg.org/css-backgrounds-4/#typedef-bg-size
blend-mode:
  syntax: normal | darken | multiply | color-burn | lighten | screen | color-dodge | overlay | soft-light | hard-light | difference | exclusion | hue | saturation | color | luminosity
  groups: [Compositing and Blending, CSS Types]
  spec: https://drafts.csswg.org/compositing-2/#ltblendmodegt
  mdn: Web/CSS/Reference/Values/blend-mode
block-contents:
  spec: https://drafts.csswg.org/css-syntax-3/#typedef-block-contents
boolean-condition:
  spec: https://drafts.csswg.org/css-conditional-5/#typedef-boolean-condition
boolean-expr:
  syntax: not <boolean-expr-group> | <boolean-expr-group> [ [ and <boolean-expr-group> ]* | [ or <boolean-expr-group> ]* ]
  spec: https://drafts.csswg.org/css-values-5/#typedef-boolean-expr
boolean-expr-group:
  syntax: ( <any-value> ) | <general-enclosed>
  spec: https://drafts.csswg.org/css-values-5/#boolean
border-radius:
  syntax: <slash-separated-border-radius-syntax> | <legacy-border-radius-syntax>
  spec: https://drafts.csswg.org/css-borders-4/#typedef-border-radius
border-style:
  spec: https://drafts.csswg.org/css2/#value-def-border-style
border-width:
  spec: https://drafts.csswg.org/css2/#value-def-border-width
bottom:
  spec: https://drafts.csswg.org/css2/#value-def-bottom
  syntax: <length> | auto
  keep:
    syntax: The specification defines it in prose.
box:
  spec: https://drafts.csswg.org/css-box-4/#typedef-box
box-size:
  syntax: <length-percentage [0,∞]> | stretch | contain | min-content | max-content | fit-content | stretch(<length-percentage [0,∞]>) | fit-content(<length-percentage [0,∞]>) | <calc-size()>
  spec: https://drafts.csswg.org/css-sizing-4/#typedef-box-size
calc-keyword:
  syntax: e | pi | infinity | -infinity | NaN
  spec: https://drafts.csswg.org/css-values-4/#typedef-calc-keyword
  mdn: Web/CSS/Reference/Values/calc-keyword
calc-product:
  syntax: <calc-value> [ [ '*' | / ] <calc-value> ]*
  spec: https://drafts.csswg.org/css-values-4/#typedef-calc-product
calc-size-basis:
  syntax: "[ <size-keyword> | <calc-sum> | <calc-size()> | any ]"
  spec: https://drafts.csswg.org/css-values-5/#typedef-calc-size-basis
calc-sum:
  syntax: <calc-product> [ [ '+' | '-' ] <calc-product> ]*
  spec: https://drafts.csswg.org/css-values-4/#typedef-calc-sum
calc-value:
  syntax: <number> | <dimension> | <percentage> | <calc-keyword> | ( <calc-sum> )
  spec: https://drafts.csswg.org/css-values-4/#typedef-calc-value
cf-image:
  syntax: "[ <image> | <color> ] && <percentage [0,100]>?"
  spec: https://drafts.csswg.org/css-images-4/#typedef-cf-image
class-selector:
  syntax: "'.' <ident-token> '*'?"
  spec: https://drafts.csswg.org/selectors-5/#typedef-class-selector
clip-source:
  syntax: <url>
  spec: https://drafts.csswg.org/css-masking-1/#typedef-clip-source
cmyk-component:
  syntax: <number> | <percentage> | none
  spec: https://drafts.csswg.org/css-color-5/#typedef-cmyk-component
colon-token:
  spec: https://drafts.csswg.org/css-syntax-3/#typedef-colon-token
color:
  syntax: <color-base> | currentColor | <system-color> | <contrast-color()> | <device-cmyk()> | <light-dark-color>
  groups: [CSS Color, CSS Types]
  spec: https://drafts.csswg.org/css-color-5/#typedef-color
  mdn: Web/CSS/Reference/Values/color_value
color-base:
  syntax: <hex-color> | <color-function> | <named-color> | <color-mix()> | transparent
  spec: https://drafts.csswg.org/css-color-5/#typedef-color-base
color-font-tech:
  syntax: "[color-COLRv0 | color-COLRv1 | color-SVG | color-sbix | color-CBDT ]"
  spec: https://drafts.csswg.org/css-fonts-5/#color-font-tech-values
color-function:
  syntax: <rgb()> | <rgba()> | <hsl()> | <hsla()> | <hwb()> | <lab()> | <lch()> | <oklab()> | <oklch()> | <ictcp()> | <jzazbz()> | <jzczhz()> | <alpha()> | <color()> | <hdr-color()>
  spec: https://drafts.csswg.org/css-color-hdr-1/#typedef-color-function
color-interpolation-method:
  syntax: in [ <rectangular-color-space> | <polar-color-space> <hue-interpolation-method>? | <custom-color-space> ]
  spec: https://drafts.csswg.org/css-color-5/#color-interpolation-method
color-space:
  syntax: <rectangular-color-space> | <polar-color-space> | <custom-color-space>
  spec: https://drafts.csswg.org/css-color-5/#typedef-color-space
color-stop:
  syntax: <color-stop-length> | <color-stop-angle>
  spec: https://drafts.csswg.org/css-images-4/#typedef-color-stop
color-stop-angle:
  syntax: "[ <angle-percentage> | <zero> ]{1,2}"
  spec: https://drafts.csswg.org/css-images-4/#typedef-color-stop-angle
color-stop-length:
  syntax: <length-percentage>{1,2}
  spec: https://drafts.csswg.org/css-images-4/#typedef-color-stop-length
color-stop-list:
  syntax: <linear-color-stop> , [ <linear-color-hint>? , <linear-color-stop> ]#?
  spec: https://drafts.csswg.org/css-images-4/#typedef-color-stop-list
color-stripe:
  syntax: <color> && [ <length-percentage> | <flex> ]?
  spec: https://drafts.csswg.org/css-images-4/#typedef-color-stripe
colorspace-params:
  syntax: "[<custom-params> | <predefined-rgb-params> | <xyz-params>]"
  spec: https://drafts.csswg.org/css-color-5/#typedef-colorspace-params
combinator:
  syntax: "'>' | '+' | '~' | [ '|' '|' ] | [ / <wq-name> / ]"
  spec: https://drafts.csswg.org/selectors-5/#typedef-combinator
comma-token:
  spec: https://drafts.csswg.org/css-syntax-3/#typedef-comma-token
command-end-point:
  for: [shape()]
  syntax: "[ to <position> | by <coordinate-pair> ]"
  spec: https://drafts.csswg.org/css-shapes-1/#typedef-shape-command-end-point
common-lig-values:
  syntax: "[ common-ligatures | no-common-ligatures ]"
  spec: https://drafts.csswg.org/css-fonts-4/#common-lig-values
compat-auto:
  for: [appearance]
  syntax: searchfield | textarea | checkbox | radio | menulist | listbox | meter | progress-bar | button
  spec: https://drafts.csswg.org/css-ui-4/#typedef-appearance-compat-auto
compat-special:
  for: [appearance]
  syntax: textfield | menulist-button
  spec: https://drafts.csswg.org/css-ui-4/#typedef-appearance-compat-special
complex-real-selector:
  syntax: <compound-selector> [ <combinator>? <compound-selector> ]*
  spec: https://drafts.csswg.org/selectors-4/#typedef-complex-real-selector
complex-real-selector-list:
  syntax: <complex-real-selector>#
  spec: https://drafts.csswg.org/selectors-4/#typedef-complex-real-selector-list
complex-selector:
  syntax: <complex-selector-unit> [ <combinator>? <complex-selector-unit> ]*
  spec: https://drafts.csswg.org/selectors-4/#typedef-complex-selector
complex-selector-list:
  syntax: <complex-selector>#
  spec: https://drafts.csswg.org/selectors-4/#typedef-complex-selector-list
complex-selector-unit:
  syntax: "[ <compound-selector>? <pseudo-compound-selector>* ]!"
  spec: https://drafts.csswg.org/selectors-4/#typedef-complex-selector-unit
composite-mode:
  syntax: clear | copy | source-over | destination-over | source-in | destination-in | source-out | destination-out | source-atop | destination-atop | xor | lighter | plus-darker | plus-lighter
  spec: https://drafts.csswg.org/compositing-2/#compositemode
compositing-operator:
  syntax: add | subtract | intersect | exclude
  spec: https://drafts.csswg.org/css-masking-1/#typedef-compositing-operator
compound-selector:
  syntax: "[ <type-selector>? <subclass-selector>* ]!"
  spec: https://drafts.csswg.org/selectors-4/#typedef-compound-selector
compound-selector-list:
  syntax: <compound-selector>#
  spec: https://drafts.csswg.org/selectors-4/#typedef-compound-selector-list
conic-gradient-syntax:
  syntax: "[ [ [ from [ <angle> | <zero> ] ]? [ at <position> ]? ] || <color-interpolation-method> ]? , <angular-color-stop-list>"
  spec: https://drafts.csswg.org/css-images-4/#typedef-conic-gradient-syntax
container-condition:
  syntax: "[ <container-name>? <container-query>? ]!"
  spec: https://drafts.csswg.org/css-conditional-5/#typedef-container-condition
container-name:
  syntax: <custom-ident>
  spec: https://drafts.csswg.org/css-conditional-5/#typedef-container-name
container-query:
  syntax: not <query-in-parens> | <query-in-parens> [ [ and <query-in-parens> ]* | [ or <query-in-parens> ]* ]
  spec: https://drafts.csswg.org/css-conditional-5/#typedef-container-query
content-distribution:
  syntax: space-between | space-around | space-evenly | stretch
  spec: https://drafts.csswg.org/css-align-3/#typedef-content-distribution
content-level:
  syntax: element | content | text | <attr()> | <counter>
  spec: https://drafts.csswg.org/css-gcpm-4/#typedef-content-level
content-list:
  syntax: "[ <string> | <image> | <attr()> | contents | <quote> | <leader()> | <target> | <string()> | <content()> | <counter> | <symbolic-glyph> ]+"
  spec: https://drafts.csswg.org/css-content-3/#typedef-content-list
content-position:
  syntax: center | start | end | flow-start | flow-end | flex-start | flex-end
  spec: https://drafts.csswg.org/css-align-3/#typedef-content-position
content-replacement:
  syntax: <image>
  spec: https://drafts.csswg.org/css-content-3/#typedef-content-replacement
contextual-alt-values:
  syntax: "[ contextual | no-contextual ]"
  spec: https://drafts.csswg.org/css-fonts-4/#contextual-alt-values
control-point:
  for: [shape()]
  syntax: "[ <position> | <relative-control-point> ]"
  spec: https://drafts.csswg.org/css-shapes-1/#typedef-shape-control-point
coord-box:
  syntax: <paint-box> | view-box
  spec: https://drafts.csswg.org/css-box-4/#typedef-coord-box
coordinate-pair:
  for: [shape()]
  syntax: <length-percentage>{2}
  spec: https://drafts.csswg.org/css-shapes-1/#typedef-shape-coordinate-pair
corner-shape-value:
  syntax: round | scoop | bevel | notch | square | squircle | <superellipse()>
  spec: https://drafts.csswg.org/css-borders-4/#typedef-corner-shape-value
  mdn: Web/CSS/Reference/Values/corner-shape-value
counter:
  syntax: <counter()> | <counters()>
  spec: https://drafts.csswg.org/css-lists-3/#typedef-counter
  compat: []
counter-name:
  syntax: <custom-ident>
  spec: https://drafts.csswg.org/css-lists-3/#typedef-counter-name
counter-style:
  syntax: <counter-style-name> | <symbols()>
  spec: https://drafts.csswg.org/css-counter-styles-3/#typedef-counter-style
counter-style-name:
  syntax: <custom-ident>
  spec: https://drafts.csswg.org/css-counter-styles-3/#typedef-counter-style-name
cross-origin-modifier:
  for: [<request-url-modifier>]
  syntax: cross-origin(anonymous | use-credentials)
  spec: https://drafts.csswg.org/css-values-5/#typedef-request-url-modifier-cross-origin-modifier
css-type:
  syntax: <syntax-component> | <type()>
  spec: https://drafts.csswg.org/css-mixins-1/#typedef-css-type
cubic-bezier-easing-function:
  syntax: ease | ease-in | ease-out | ease-in-out | <cubic-bezier()>
  spec: https://drafts.csswg.org/css-easing-2/#typedef-cubic-bezier-easing-function
cursor-image:
  for: [cursor]
  syntax: "[ <url> | <url-set> ] <number>{2}?"
  spec: https://drafts.csswg.org/css-ui-4/#typedef-cursor-cursor-image
cursor-predefined:
  syntax: auto | default | none | context-menu | help | pointer | progress | wait | cell | crosshair | text | vertical-text | alias | copy | move | no-drop | not-allowed | grab | grabbing | e-resize | n-resize | ne-resize | nw-resize | s-resize | se-resize | sw-resize | w-resize | ew-resize | ns-resize | nesw-resize | nwse-resize | col-resize | row-resize | all-scroll | zoom-in | zoom-out
  spec: https://drafts.csswg.org/css-ui-4/#typedef-cursor-predefined
curve-command:
  for: [shape()]
  syntax: curve [ [ to <position> with <control-point> [ / <control-point> ]? ] | [ by <coordinate-pair> with <relative-control-point> [ / <relative-control-point> ]? ] ]
  spec: https://drafts.csswg.org/css-shapes-1/#typedef-shape-curve-command
custom-arg:
  syntax: "'$' <ident-token>"
  spec: https://drafts.csswg.org/css-extensions-1/#typedef-custom-arg
custom-color-space:
  syntax: <dashed-ident>
  spec: https://drafts.csswg.org/css-color-5/#typedef-custom-color-space
custom-ident:
  groups: [CSS Will Change, CSS Counter Styles, CSS Lists and Counters, CSS Types]
  spec: https://drafts.csswg.org/css-values-4/#identifier-value
  mdn: Web/CSS/Reference/Values/custom-ident
custom-params:
  syntax: <dashed-ident> [ <number> | <percentage> | none ]+
  spec: https://drafts.csswg.org/css-color-5/#typedef-custom-params
custom-property-name:
  spec: https://drafts.csswg.org/css-variables-2/#typedef-custom-property-name
custom-selector:
  syntax: "<custom-arg>? : <extension-name> [ ( <custom-arg>+#? ) ]?"
  spec: https://drafts.csswg.org/css-extensions-1/#typedef-custom-selector
dasharray:
  syntax: "[ [ <length-percentage> | <number> ]+ ]#"
  spec: https://w3c.github.io/svgwg/svg2-draft/painting.html#DataTypeDasharray
dashed-function:
  spec: https://drafts.csswg.org/css-mixins-1/#typedef-dashed-function
  mdn: Web/CSS/Reference/Values/dashed-function
dashed-ident:
  groups: [CSS Types]
  spec: https://drafts.csswg.org/css-values-4/#typedef-dashed-ident
  mdn: Web/CSS/Reference/Values/dashed-ident
dashndashdigit-ident:
  syntax: <ident-token>
  spec: https://drafts.csswg.org/css-syntax-3/#typedef-dashndashdigit-ident
decibel:
  for: [voice-volume]
  spec: https://drafts.csswg.org/css-speech-1/#typedef-voice-volume-decibel
declaration:
  spec: https://drafts.csswg.org/css-conditional-5/#typedef-declaration
declaration-list:
  spec: https://drafts.csswg.org/css-syntax-3/#typedef-declaration-list
declaration-rule-list:
  spec: https://drafts.csswg.org/css-syntax-3/#typedef-declaration-rule-list
declaration-value:
  spec: https://drafts.csswg.org/css-syntax-3/#typedef-declaration-value
default-value:
  syntax: <declaration-value>
  spec: https://drafts.csswg.org/css-mixins-1/#typedef-default-value
delim-token:
  spec: https://drafts.csswg.org/css-syntax-3/#typedef-delim-token
deprecated-color:
  syntax: ActiveBorder | ActiveCaption | AppWorkspace | Background | ButtonHighlight | ButtonShadow | CaptionText | InactiveBorder | InactiveCaption | InactiveCaptionText | InfoBackground | InfoText | Menu | MenuText | Scrollbar | ThreeDDarkShadow | ThreeDFace | ThreeDHighlight | ThreeDLightShadow | ThreeDShadow | Window | WindowFrame | WindowText
  spec: https://drafts.csswg.org/css-color-4/#typedef-deprecated-color
dimension:
  groups: [CSS Types]
  spec: https://drafts.csswg.org/css-values-4/#typedef-dimension
  mdn: Web/CSS/Reference/Values/dimension
dimension-token:
  spec: https://drafts.csswg.org/css-syntax-3/#typedef-dimension-token
discretionary-lig-values:
  syntax: "[ discretionary-ligatures | no-discretionary-ligatures ]"
  spec: https://drafts.csswg.org/css-fonts-4/#discretionary-lig-values
display-box:
  syntax: contents | none
  groups: [CSS Display]
  spec: https://drafts.csswg.org/css-display-4/#typedef-display-box
  mdn: Web/CSS/Reference/Values/display-box
display-inside:
  syntax: flow | flow-root | table | flex | grid | ruby
  groups: [CSS Display]
  spec: https://drafts.csswg.org/css-display-4/#typedef-display-inside
  mdn: Web/CSS/Reference/Values/display-inside
display-internal:
  syntax: table-row-group | table-header-group | table-footer-group | table-row | table-cell | table-column-group | table-column | table-caption | ruby-base | ruby-text | ruby-base-container | ruby-text-container
  groups: [CSS Display]
  spec: https://drafts.csswg.org/css-display-4/#typedef-display-internal
  mdn: Web/CSS/Reference/Values/display-internal
display-legacy:
  syntax: inline-block | inline-table | inline-flex | inline-grid
  groups: [CSS Display]
  spec: https://drafts.csswg.org/css-display-4/#typedef-display-legacy
  mdn: Web/CSS/Reference/Values/display-legacy
display-listitem:
  syntax: <display-outside>? && [ flow | flow-root ]? && list-item
  groups: [CSS Display]
  spec: https://drafts.csswg.org/css-display-4/#typedef-display-listitem
  mdn: Web/CSS/Reference/Values/display-listitem
display-outside:
  syntax: block | inline | run-in
  groups: [CSS Display]
  spec: https://drafts.csswg.org/css-display-4/#typedef-display-outside
  mdn: Web/CSS/Reference/Values/display-outside
easing-function:
  syntax: <linear-easing-function> | <cubic-bezier-easing-function> | <step-easing-function>
  groups: [CSS Easing Functions]
  spec: https://drafts.csswg.org/css-easing-2/#typedef-easing-function
  mdn: Web/CSS/Reference/Values/easing-function
east-asian-variant-values:
  syntax: "[ jis78 | jis83 | jis90 | jis04 | simplified | traditional ]"
  spec: https://drafts.csswg.org/css-fonts-4/#east-asian-variant-values
east-asian-width-values:
  syntax: "[ full-width | proportional-width ]"
  spec: https://drafts.csswg.org/css-fonts-4/#east-asian-width-values
env-args:
  syntax: env( <declaration-value>, <declaration-value>? )
  spec: https://drafts.csswg.org/css-env-1/#typedef-env-args
eof-token:
  spec: https://drafts.csswg.org/css-syntax-3/#typedef-eof-token
event-function:
  syntax: <click()> | <dblclick()> | <pointerenter()> | <pointerleave()> | <pointerup()> | <pointerdown()> | <keypress()> | <focusin()> | <focusout()> | <input()> | <change()>
  spec: https://drafts.csswg.org/animation-triggers-1/#typedef-event-function
explicit-track-list:
  syntax: "[ <line-names>? <track-size> ]+ <line-names>?"
  spec: https://drafts.csswg.org/css-grid-2/#typedef-explicit-track-list
extension-name:
  spec: https://drafts.csswg.org/css-extensions-1/#typedef-extension-name
family-name:
  syntax: <string> | <custom-ident>+
  spec: https://drafts.csswg.org/css2/#value-def-family-name
feature-tag-value:
  for: [font-feature-settings]
  syntax: <opentype-tag> [ <integer [0,∞]> | on | off ]?
  spec: https://drafts.csswg.org/css-fonts-4/#feature-tag-value
filter-function:
  syntax: <blur()> | <brightness()> | <contrast()> | <drop-shadow()> | <grayscale()> | <hue-rotate()> | <invert()> | <opacity()> | <sepia()> | <saturate()>
  groups: [Filter Effects]
  spec: https://drafts.csswg.org/filter-effects-1/#typedef-filter-function
  mdn: Web/CSS/Reference/Values/filter-function
filter-value-list:
  syntax: "[ <filter-function> | <url> ]+"
  spec: https://drafts.csswg.org/filter-effects-1/#typedef-filter-value-list
final-bg-layer:
  syntax: <bg-image> || <bg-position> [ / <bg-size> ]? || <repeat-style> || <attachment> || <visual-box> || <bg-clip> || <'background-color'>
  spec: https://drafts.csswg.org/css-backgrounds-4/#typedef-final-bg-layer
fixed-breadth:
  syntax: <length-percentage [0,∞]>
  spec: https://drafts.csswg.org/css-grid-2/#typedef-fixed-breadth
fixed-repeat:
  syntax: repeat( [ <integer [1,∞]> ] , [ <line-names>? <fixed-size> ]+ <line-names>? )
  spec: https://drafts.csswg.org/css-grid-2/#typedef-fixed-repeat
fixed-size:
  syntax: <fixed-breadth> | minmax( <fixed-breadth> , <track-breadth> ) | minmax( <inflexible-breadth> , <fixed-breadth> )
  spec: https://drafts.csswg.org/css-grid-2/#typedef-fixed-size
flex:
  groups: [CSS Grid Layout, CSS Types]
  spec: https://drafts.csswg.org/css-grid-2/#typedef-flex
  mdn: Web/CSS/Reference/Values/flex_value
font-family-name:
  syntax: <string> | <custom-ident>+
  spec: https://drafts.csswg.org/css-fonts-4/#font-family-name-value
font-feature-index:
  syntax: <integer>
  spec: https://drafts.csswg.org/css-fonts-4/#font-feature-index-value
font-feature-value-name:
  syntax: <ident>
  spec: https://drafts.csswg.org/css-fonts-4/#font-feature-value-name-value
font-feature-value-type:
  for: ["@font-feature-values"]
  spec: https://drafts.csswg.org/css-fonts-4/#typedef-font-feature-values-font-feature-value-type
font-features-tech:
  syntax: "[features-opentype | features-aat | features-graphite]"
  spec: https://drafts.csswg.org/css-fonts-5/#font-features-tech-values
font-format:
  syntax: "[<string> | collection | embedded-opentype | opentype | svg | truetype | woff | woff2 ]"
  spec: https://drafts.csswg.org/css-fonts-5/#font-format-values
font-src:
  syntax: <url> [ format( <font-format> ) ]? [ tech( <font-tech># ) ]? | local( <font-family-name> )
  spec: https://drafts.csswg.org/css-fonts-4/#typedef-font-src
font-src-list:
  spec: https://drafts.csswg.org/css-fonts-4/#typedef-font-src-list
  syntax: <font-src>#
  keep:
    syntax: The specification defines it in prose.
font-stretch-absolute:
  syntax: normal | ultra-condensed | extra-condensed | condensed | semi-condensed | semi-expanded | expanded | extra-expanded | ultra-expanded | <percentage>
font-tech:
  syntax: "[<font-features-tech> | <color-font-tech> | variations | palettes | incremental ]"
  spec: https://drafts.csswg.org/css-fonts-5/#font-tech-values
font-variant-css2:
  syntax: normal | small-caps
  spec: https://drafts.csswg.org/css-fonts-4/#font-variant-css21-values
font-weight-absolute:
  syntax: "[ normal | bold | <number [1,1000]> ]"
  spec: https://drafts.csswg.org/css-fonts-4/#font-weight-absolute-values
font-width-css3:
  syntax: normal | ultra-condensed | extra-condensed | condensed | semi-condensed | semi-expanded | expanded | extra-expanded | ultra-expanded
  spec: https://drafts.csswg.org/css-fonts-4/#font-width-css3-values
forgiving-selector-list:
  spec: https://drafts.csswg.org/selectors-4/#typedef-forgiving-selector-list
form-control-identifier:
  for: [::picker()]
  syntax: select
  spec: https://drafts.csswg.org/css-forms-1/#typedef-picker-form-control-identifier
frequency:
  groups: [CSS Types]
  spec: https://drafts.csswg.org/css-values-4/#frequency-value
  mdn: Web/CSS/Reference/Values/frequency
frequency-percentage:
  syntax: "[ <frequency> | <percentage> ]"
  groups: [CSS Types]
  spec: https://drafts.csswg.org/css-values-4/#typedef-frequency-percentage
  mdn: Web/CSS/Reference/Values/frequency-percentage
function-parameter:
  syntax: "<custom-property-name> <css-type>? [ : <default-value> ]?"
  spec: https://drafts.csswg.org/css-mixins-1/#typedef-function-parameter
function-token:
  spec: https://drafts.csswg.org/css-syntax-3/#typedef-function-token
gap-auto-repeat-rule:
  syntax: repeat( auto , <gap-rule># )
  spec: https://drafts.csswg.org/css-gaps-1/#typedef-gap-auto-repeat-rule
gap-auto-rule-list:
  syntax: <gap-rule-or-repeat>#? , <gap-auto-repeat-rule> , <gap-rule-or-repeat>#?
  spec: https://drafts.csswg.org/css-gaps-1/#typedef-gap-auto-rule-list
gap-repeat-rule:
  syntax: repeat( <integer [1,∞]> , <gap-rule># )
  spec: https://drafts.csswg.org/css-gaps-1/#typedef-gap-repeat-rule
gap-rule:
  syntax: <line-width> || <line-style> || <color>
  spec: https://drafts.csswg.org/css-gaps-1/#typedef-gap-rule
gap-rule-list:
  syntax: <gap-rule-or-repeat>#
  spec: https://drafts.csswg.org/css-gaps-1/#typedef-gap-rule-list
gap-rule-or-repeat:
  syntax: <gap-rule> | <gap-repeat-rule>
  spec: https://drafts.csswg.org/css-gaps-1/#typedef-gap-rule-or-repeat
gender:
  for: [voice-family]
  spec: https://drafts.csswg.org/css-speech-1/#typedef-voice-family-gender
general-enclosed:
  syntax: "[ <function-token> <any-value>? ) ] | [ ( <any-value>? ) ]"
  spec: https://drafts.csswg.org/mediaqueries-5/#typedef-general-enclosed
generic-complete:
  syntax: serif | sans-serif | system-ui | cursive | fantasy | math | monospace
generic-family:
  syntax: <generic-complete> | <generic-incomplete> | emoji | fangsong
  spec: https://drafts.csswg.org/css2/#value-def-generic-family
generic-font-complete:
  syntax: serif | sans-serif | system-ui | cursive | fantasy | math | monospace
  spec: https://drafts.csswg.org/css-fonts-4/#typedef-generic-font-complete
generic-font-family:
  syntax: <generic-font-script-specific>| <generic-font-complete> | <generic-font-incomplete>
  spec: https://drafts.csswg.org/css-fonts-4/#typedef-generic-font-family
generic-font-incomplete:
  syntax: ui-serif | ui-sans-serif | ui-monospace | ui-rounded
  spec: https://drafts.csswg.org/css-fonts-4/#typedef-generic-font-incomplete
generic-font-script-specific:
  syntax: generic(fangsong) | generic(kai) | generic(khmer-mul) | generic(nastaliq)
  spec: https://drafts.csswg.org/css-fonts-4/#typedef-generic-font-script-specific
generic-incomplete:
  syntax: ui-serif | ui-sans-serif | ui-monospace | ui-rounded
generic-voice:
  syntax: <age>? <gender> <integer [1,∞]>?
  spec: https://drafts.csswg.org/css-speech-1/#typedef-generic-voice
geometry-box:
  syntax: <shape-box> | fill-box | stroke-box | view-box
  spec: https://drafts.csswg.org/css-masking-1/#typedef-geometry-box
gradient:
  syntax: "[ <linear-gradient()> | <repeating-linear-gradient()> | <radial-gradient()> | <repeating-radial-gradient()> | <conic-gradient()> | <repeating-conic-gradient()> ]"
  groups: [CSS Images, CSS Types]
  spec: https://drafts.csswg.org/css-images-4/#typedef-gradient
  mdn: Web/CSS/Reference/Values/gradient
grid-line:
  for: [grid-column-end, grid-column-start, grid-row-end, grid-row-start]
  syntax: auto | <custom-ident> | [ [ <integer [-∞,-1]> | <integer [1,∞]> ] && <custom-ident>? ] | [ span && [ <integer [1,∞]> || <custom-ident> ] ]
  spec: https://drafts.csswg.org/css-grid-2/#typedef-grid-row-start-grid-line
hash-token:
  spec: https://drafts.csswg.org/css-syntax-3/#typedef-hash-token
hex-color:
  spec: https://drafts.csswg.org/css-color-4/#typedef-hex-color
highlight-name-selector:
  syntax: "'*' | <custom-ident>"
  spec: https://drafts.csswg.org/css-pseudo-4/#typedef-highlight-name-selector
historical-lig-values:
  syntax: "[ historical-ligatures | no-historical-ligatures ]"
  spec: https://drafts.csswg.org/css-fonts-4/#historical-lig-values
horizontal-line-command:
  for: [shape()]
  syntax: hline [ to [ <length-percentage> | left | center | right | x-start | x-end ] | by <length-percentage> ]
  spec: https://drafts.csswg.org/css-shapes-1/#typedef-shape-horizontal-line-command
hue:
  syntax: <number> | <angle>
  spec: https://drafts.csswg.org/css-color-4/#typedef-hue
hue-interpolation-method:
  syntax: "[ shorter | longer | increasing | decreasing ] hue"
  spec: https://drafts.csswg.org/css-color-5/#typedef-hue-interpolation-method
id:
  spec: https://drafts.csswg.org/css-ui-4/#typedef-id
id-selector:
  syntax: <hash-token>
  spec: https://drafts.csswg.org/selectors-4/#typedef-id-selector
ident:
  groups: [CSS Types]
  spec: https://drafts.csswg.org/css-values-4/#typedef-ident
  mdn: Web/CSS/Reference/Values/ident
ident-arg:
  syntax: <string> | <integer> | <ident>
  spec: https://drafts.csswg.org/css-values-5/#typedef-ident-arg
ident-args:
  syntax: ident( <declaration-value> )
  spec: https://drafts.csswg.org/css-values-5/#typedef-ident-args
ident-token:
  spec: https://drafts.csswg.org/css-syntax-3/#typedef-ident-token
identifier:
  spec: https://drafts.csswg.org/css2/#value-def-identifier
if-args:
  syntax: if( [ <if-args-branch> ; ]* <if-args-branch> ;? )
  spec: https://drafts.csswg.org/css-values-5/#typedef-if-args
if-args-branch:
  syntax: "<declaration-value> : <declaration-value>?"
  spec: https://drafts.csswg.org/css-values-5/#typedef-if-args-branch
if-branch:
  syntax: "<if-condition> : <declaration-value>?"
  spec: https://drafts.csswg.org/css-values-5/#typedef-if-branch
if-condition:
  syntax: <boolean-expr[ <if-test> ]> | else
  spec: https://drafts.csswg.org/css-values-5/#typedef-if-condition
if-test:
  syntax: "supports( [ <ident> : <declaration-value> ] | <supports-condition> ) | media( <media-feature> | <media-condition> ) | style( <style-query> )"
  spec: https://drafts.csswg.org/css-values-5/#typedef-if-test
image:
  syntax: <url> | <image()> | <image-set()> | <cross-fade()> | <element()> | <gradient> | <paint()>
  groups: [CSS Images, CSS Types]
  spec: https://drafts.csswg.org/css-images-4/#typedef-image
  mdn: Web/CSS/Reference/Values/image
  keep:
    syntax: The Painting API adds paint() in prose.
image-1D:
  syntax: <stripes()>
  spec: https://drafts.csswg.org/css-images-4/#typedef-image-1d
image-set-option:
  syntax: "[ <image> | <string> ] [ <resolution> || type(<string>) ]?"
  spec: https://drafts.csswg.org/css-images-4/#typedef-image-set-option
image-src:
  syntax: "[ <url> | <string> ]"
  spec: https://drafts.csswg.org/css-images-5/#typedef-image-src
image-tags:
  syntax: "[ ltr | rtl ]"
  spec: https://drafts.csswg.org/css-images-5/#typedef-image-tags
import-conditions:
  syntax: "[ supports( [ <supports-condition> | <declaration> ] ) ]? <media-query-list>?"
  spec: https://drafts.csswg.org/css-cascade-5/#typedef-import-conditions
inflexible-breadth:
  syntax: <length-percentage [0,∞]> | min-content | max-content | auto
  spec: https://drafts.csswg.org/css-grid-2/#typedef-inflexible-breadth
inherit-args:
  syntax: inherit( <declaration-value>, <declaration-value>? )
  spec: https://drafts.csswg.org/css-values-5/#typedef-inherit-args
init-descriptor:
  syntax: "<init-descriptor-name> : <string>"
  spec: https://drafts.csswg.org/css-navigation-1/#typedef-init-descriptor
init-descriptor-name:
  syntax: protocol | hostname | port | pathname | search | hash
  spec: https://drafts.csswg.org/css-navigation-1/#typedef-init-descriptor-name
input-position:
  for:
    - calc-interpolate()
    - calc-interpolate()
    - color-interpolate()
    - color-interpolate()
    - interpolate()
    - interpolate()
    - transform-interpolate()
    - transform-interpolate()
  syntax: <percentage> | <number> | <dimension>
  spec: https://drafts.csswg.org/css-values-5/#typedef-calc-interpolate-input-position
inset-value:
  syntax: <length-percentage> | overlap-join
  spec: https://drafts.csswg.org/css-gaps-1/#typedef-inset-value
integer:
  syntax: <number-token>
  groups: [CSS Types]
  spec: https://drafts.csswg.org/css-values-4/#integer-value
  mdn: Web/CSS/Reference/Values/integer
integrity-modifier:
  for: [<request-url-modifier>]
  syntax: integrity(<string>)
  spec: https://drafts.csswg.org/css-values-5/#typedef-request-url-modifier-integrity-modifier
isolation-mode:
  syntax: auto | isolate
  spec: https://drafts.csswg.org/compositing-2/#isolated-propid
keyframe-block:
  syntax: <keyframe-selector># { <declaration-list> }
  spec: https://drafts.csswg.org/css-animations-1/#typedef-keyframe-block
keyframe-selector:
  syntax: from | to | <percentage [0,100]>
  spec: https://drafts.csswg.org/css-animations-1/#typedef-keyframe-selector
keyframes-name:
  syntax: <custom-ident> | <string>
  spec: https://drafts.csswg.org/css-animations-1/#typedef-keyframes-name
layer-name:
  syntax: <ident> [ '.' <ident> ]*
  spec: https://drafts.csswg.org/css-cascade-5/#typedef-layer-name
layout-box:
  syntax: <visual-box> | margin-box
  spec: https://drafts.csswg.org/css-box-4/#typedef-layout-box
leader-type:
  syntax: dotted | solid | space | <string>
  spec: https://drafts.csswg.org/css-content-3/#typedef-leader-type
left:
  spec: https://drafts.csswg.org/css2/#value-def-left
  syntax: <length> | auto
  keep:
    syntax: The specification defines it in prose.
legacy-border-radius-syntax:
  syntax: <length-percentage [0,∞]>{1,2}
  spec: https://drafts.csswg.org/css-borders-4/#typedef-legacy-border-radius-syntax
legacy-device-cmyk-syntax:
  syntax: device-cmyk( <number>#{4} )
  spec: https://drafts.csswg.org/css-color-5/#typedef-legacy-device-cmyk-syntax
legacy-hsl-syntax:
  syntax: hsl( <hue>, <percentage>, <percentage>, <alpha-value>? )
  spec: https://drafts.csswg.org/css-color-4/#typedef-legacy-hsl-syntax
legacy-hsla-syntax:
  syntax: hsla( <hue>, <percentage>, <percentage>, <alpha-value>? )
  spec: https://drafts.csswg.org/css-color-4/#typedef-legacy-hsla-syntax
legacy-pseudo-element-selector:
  syntax: ": [before | after | first-line | first-letter]"
  spec: https://drafts.csswg.org/selectors-4/#typedef-legacy-pseudo-element-selector
legacy-rgb-syntax:
  syntax: rgb( <percentage>#{3} , <alpha-value>? ) | rgb( <number>#{3} , <alpha-value>? )
  spec: https://drafts.csswg.org/css-color-4/#typedef-legacy-rgb-syntax
legacy-rgba-syntax:
  syntax: rgba( <percentage>#{3} , <alpha-value>? ) | rgba( <number>#{3} , <alpha-value>? )
  spec: https://drafts.csswg.org/css-color-4/#typedef-legacy-rgba-syntax
length:
  groups: [CSS Types]
  spec: https://drafts.csswg.org/css-values-4/#length-value
  mdn: Web/CSS/Reference/Values/length
length-percentage:
  syntax: "[ <length> | <percentage> ]"
  groups: [CSS Types]
  spec: https://drafts.csswg.org/css-values-4/#typedef-length-percentage
  mdn: Web/CSS/Reference/Values/length-percentage
level:
  spec: https://drafts.csswg.org/selectors-5/#typedef-level
light-dark-color:
  syntax: light-dark(<color>, <color>)
  spec: https://drafts.csswg.org/css-color-5/#typedef-light-dark-color
light-dark-image:
  syntax: light-dark( [ <image> | none ] , [ <image> | none ] )
  spec: https://drafts.csswg.org/css-color-5/#typedef-light-dark-image
line-color-list:
  syntax: <line-color-or-repeat>#
  spec: https://drafts.csswg.org/css-gaps-1/#typedef-line-color-list
line-color-or-repeat:
  syntax: "[ <color> | <repeat-line-color> ]"
  spec: https://drafts.csswg.org/css-gaps-1/#typedef-line-color-or-repeat
line-command:
  for: [shape()]
  syntax: line <command-end-point>
  spec: https://drafts.csswg.org/css-shapes-1/#typedef-shape-line-command
line-name-list:
  syntax: "[ <line-names> | <name-repeat> ]+"
  spec: https://drafts.csswg.org/css-grid-2/#typedef-line-name-list
line-names:
  syntax: "'[' <custom-ident>* ']'"
  spec: https://drafts.csswg.org/css-grid-2/#typedef-line-names
line-style:
  syntax: none | hidden | dotted | dashed | solid | double | groove | ridge | inset | outset
  groups: [CSS Types]
  spec: https://drafts.csswg.org/css-borders-4/#typedef-line-style
  mdn: Web/CSS/Reference/Values/line-style
line-style-list:
  syntax: <line-style-or-repeat>#
  spec: https://drafts.csswg.org/css-gaps-1/#typedef-line-style-list
line-style-or-repeat:
  syntax: "[ <line-style> | <repeat-line-style> ]"
  spec: https://drafts.csswg.org/css-gaps-1/#typedef-line-style-or-repeat
line-width:
  syntax: <length [0,∞]> | hairline | thin | medium | thick
  spec: https://drafts.csswg.org/css-borders-4/#typedef-line-width
  mdn: Web/CSS/Reference/Values/line-width
line-width-list:
  syntax: <line-width-or-repeat>#
  spec: https://drafts.csswg.org/css-gaps-1/#typedef-line-width-list
line-width-or-repeat:
  syntax: "[ <line-width> | <repeat-line-width> ]"
  spec: https://drafts.csswg.org/css-gaps-1/#typedef-line-width-or-repeat
linear-color-hint:
  syntax: <length-percentage>
  spec: https://drafts.csswg.org/css-images-4/#typedef-linear-color-hint
linear-color-stop:
  syntax: <color> <color-stop-length>?
  spec: https://drafts.csswg.org/css-images-4/#typedef-linear-color-stop
linear-easing-function:
  syntax: linear | <linear()>
  spec: https://drafts.csswg.org/css-easing-2/#typedef-linear-easing-function
linear-gradient-syntax:
  syntax: "[ [ <angle> | <zero> | to <side-or-corner> ] || <color-interpolation-method> ]? , <color-stop-list>"
  spec: https://drafts.csswg.org/css-images-4/#typedef-linear-gradient-syntax
location-descriptor:
  syntax: <pattern-descriptor> | <init-descriptor> | <base-descriptor>
  spec: https://drafts.csswg.org/css-navigation-1/#typedef-location-descriptor
location-name:
  syntax: <dashed-ident>
  spec: https://drafts.csswg.org/css-navigation-1/#typedef-location-name
location-rule:
  syntax: "@location <dashed-ident> { <declaration-list> }"
  spec: https://drafts.csswg.org/css-navigation-1/#typedef-location-rule
margin-width:
  spec: https://drafts.csswg.org/css2/#value-def-margin-width
marker-ref:
  syntax: <url>
  spec: https://w3c.github.io/svgwg/svg2-draft/painting.html#DataTypeMarkerRef
mask-layer:
  syntax: <mask-reference> || <position> [ / <bg-size> ]? || <repeat-style> || <geometry-box> || [ <geometry-box> | no-clip ] || <compositing-operator> || <masking-mode>
  spec: https://drafts.csswg.org/css-masking-1/#typedef-mask-layer
mask-reference:
  syntax: none | <image> | <mask-source>
  spec: https://drafts.csswg.org/css-masking-1/#typedef-mask-reference
mask-source:
  syntax: <url>
  spec: https://drafts.csswg.org/css-masking-1/#typedef-mask-source
masking-mode:
  syntax: alpha | luminance | match-source
  spec: https://drafts.csswg.org/css-masking-1/#typedef-masking-mode
media-and:
  syntax: and <media-in-parens>
  spec: https://drafts.csswg.org/mediaqueries-5/#typedef-media-and
media-condition:
  syntax: <media-not> | <media-in-parens> [ <media-and>* | <media-or>* ]
  spec: https://drafts.csswg.org/mediaqueries-5/#typedef-media-condition
media-condition-without-or:
  syntax: <media-not> | <media-in-parens> <media-and>*
  spec: https://drafts.csswg.org/mediaqueries-5/#typedef-media-condition-without-or
media-feature:
  syntax: "[ <mf-plain> | <mf-boolean> | <mf-range> ]"
  spec: https://drafts.csswg.org/mediaqueries-5/#typedef-media-feature
media-import-condition:
  syntax: <media-query-list>
  spec: https://drafts.csswg.org/css-cascade-6/#typedef-media-import-condition
media-in-parens:
  syntax: ( <media-condition> ) | ( <media-feature> ) | <general-enclosed>
  spec: https://drafts.csswg.org/mediaqueries-5/#typedef-media-in-parens
media-not:
  syntax: not <media-in-parens>
  spec: https://drafts.csswg.org/mediaqueries-5/#typedef-media-not
media-or:
  syntax: or <media-in-parens>
  spec: https://drafts.csswg.org/mediaqueries-5/#typedef-media-or
media-query:
  syntax: <media-condition> | [ not | only ]? <media-type> [ and <media-condition-without-or> ]?
  spec: https://drafts.csswg.org/mediaqueries-5/#typedef-media-query
media-query-list:
  syntax: <media-query>#
  spec: https://drafts.csswg.org/mediaqueries-5/#typedef-media-query-list
media-type:
  syntax: <ident>
  spec: https://drafts.csswg.org/mediaqueries-5/#typedef-media-type
mf-boolean:
  syntax: <mf-name>
  spec: https://drafts.csswg.org/mediaqueries-5/#typedef-mf-boolean
mf-comparison:
  syntax: <mf-lt> | <mf-gt> | <mf-eq>
  spec: https://drafts.csswg.org/mediaqueries-5/#typedef-mf-comparison
mf-eq:
  syntax: "'='"
  spec: https://drafts.csswg.org/mediaqueries-5/#typedef-mf-eq
mf-gt:
  syntax: "'>' '='?"
  spec: https://drafts.csswg.org/mediaqueries-5/#typedef-mf-gt
mf-lt:
  syntax: "'<' '='?"
  spec: https://drafts.csswg.org/mediaqueries-5/#typedef-mf-lt
mf-name:
  syntax: <ident>
  spec: https://drafts.csswg.org/mediaqueries-5/#typedef-mf-name
mf-plain:
  syntax: "<mf-name> : <mf-value>"
  spec: https://drafts.csswg.org/mediaqueries-5/#typedef-mf-plain
mf-range:
  syntax: <mf-name> <mf-comparison> <mf-value> | <mf-value> <mf-comparison> <mf-name> | <mf-value> <mf-lt> <mf-name> <mf-lt> <mf-value> | <mf-value> <mf-gt> <mf-name> <mf-gt> <mf-value>
  spec: https://drafts.csswg.org/mediaqueries-5/#typedef-mf-range
mf-value:
  syntax: <number> | <dimension> | <ident> | <ratio>
  spec: https://drafts.csswg.org/mediaqueries-5/#typedef-mf-value
modern-device-cmyk-syntax:
  syntax: device-cmyk( <cmyk-component>{4} [ / [ <alpha-value> | none ] ]? )
  spec: https://drafts.csswg.org/css-color-5/#typedef-modern-device-cmyk-syntax
modern-hsl-syntax:
  syntax: hsl([from <color>]? [<hue> | none] [<percentage> | <number> | none] [<percentage> | <number> | none] [ / [<alpha-value> | none] ]? )
  spec: https://drafts.csswg.org/css-color-5/#typedef-modern-hsl-syntax
modern-hsla-syntax:
  syntax: hsla([from <color>]? [<hue> | none] [<percentage> | <number> | none] [<percentage> | <number> | none] [ / [<alpha-value> | none] ]? )
  spec: https://drafts.csswg.org/css-color-5/#typedef-modern-hsla-syntax
modern-rgb-syntax:
  syntax: rgb( [ from <color> ]? [ <number> | <percentage> | none]{3} [ / [<alpha-value> | none] ]? )
  spec: https://drafts.csswg.org/css-color-5/#typedef-modern-rgb-syntax
modern-rgba-syntax:
  syntax: rgba( [ from <color> ]? [ <number> | <percentage> | none]{3} [ / [<alpha-value> | none] ]? )
  spec: https://drafts.csswg.org/css-color-5/#typedef-modern-rgba-syntax
move-command:
  for: [shape()]
  syntax: move <command-end-point>
  spec: https://drafts.csswg.org/css-shapes-1/#typedef-shape-move-command
mq-boolean:
  syntax: <integer [0,1]>
  spec: https://drafts.csswg.org/mediaqueries-4/#typedef-mq-boolean
n-dimension:
  syntax: <dimension-token>
  spec: https://drafts.csswg.org/css-syntax-3/#typedef-n-dimension
name-repeat:
  syntax: repeat( [ <integer [1,∞]> | auto-fill ], <line-names>+)
  spec: https://drafts.csswg.org/css-grid-2/#typedef-name-repeat
named-color:
  syntax: aliceblue | antiquewhite | aqua | aquamarine | azure | beige | bisque | black | blanchedalmond | blue | blueviolet | brown | burlywood | cadetblue | chartreuse | chocolate | coral | cornflowerblue | cornsilk | crimson | cyan | darkblue | darkcyan | darkgoldenrod | darkgray | darkgreen | darkgrey | darkkhaki | darkmagenta | darkolivegreen | darkorange | darkorchid | darkred | darksalmon | darkseagreen | darkslateblue | darkslategray | darkslategrey | darkturquoise | darkviolet | deeppink | deepskyblue | dimgray | dimgrey | dodgerblue | firebrick | floralwhite | forestgreen | fuchsia | gainsboro | ghostwhite | gold | goldenrod | gray | green | greenyellow | grey | honeydew | hotpink | indianred | indigo | ivory | khaki | lavender | lavenderblush | lawngreen | lemonchiffon | lightblue | lightcoral | lightcyan | lightgoldenrodyellow | lightgray | lightgreen | lightgrey | lightpink | lightsalmon | lightseagreen | lightskyblue | lightslategray | lightslategrey | lightsteelblue | lightyellow | lime | limegreen | linen | magenta | maroon | mediumaquamarine | mediumblue | mediumorchid | mediumpurple | mediumseagreen | mediumslateblue | mediumspringgreen | mediumturquoise | mediumvioletred | midnightblue | mintcream | mistyrose | moccasin | navajowhite | navy | oldlace | olive | olivedrab | orange | orangered | orchid | palegoldenrod | palegreen | paleturquoise | palevioletred | papayawhip | peachpuff | peru | pink | plum | powderblue | purple | rebeccapurple | red | rosybrown | royalblue | saddlebrown | salmon | sandybrown | seagreen | seashell | sienna | silver | skyblue | slateblue | slategray | slategrey | snow | springgreen | steelblue | tan | teal | thistle | tomato | turquoise | violet | wheat | white | whitesmoke | yellow | yellowgreen | transparent
  spec: https://drafts.csswg.org/css-color-4/#typedef-named-color
namespace-prefix:
  syntax: <ident>
  spec: https://drafts.csswg.org/css-namespaces-3/#typedef-namespace-prefix
navigation-condition:
  syntax: not <navigation-in-parens> | <navigation-in-parens> [ and <navigation-in-parens> ]* | <navigation-in-parens> [ or <navigation-in-parens> ]*
  spec: https://drafts.csswg.org/css-navigation-1/#typedef-navigation-condition
navigation-in-parens:
  syntax: ( <navigation-condition> ) | ( <navigation-test> ) | <general-enclosed>
  spec: https://drafts.csswg.org/css-navigation-1/#typedef-navigation-in-parens
navigation-location:
  syntax: <url> | [ <location-name> | <url-pattern()> ]
  spec: https://drafts.csswg.org/css-navigation-1/#typedef-navigation-location
navigation-location-between-test:
  syntax: "between : <navigation-location> and <navigation-location>"
  spec: https://drafts.csswg.org/css-navigation-1/#typedef-navigation-location-between-test
navigation-location-test:
  syntax: "<navigation-relation> : <navigation-location>"
  spec: https://drafts.csswg.org/css-navigation-1/#typedef-navigation-location-test
navigation-phase-keyword:
  syntax: loading | ready | committed
  spec: https://drafts.csswg.org/css-navigation-1/#typedef-navigation-phase-keyword
navigation-phase-test:
  syntax: "phase : <navigation-phase-keyword>"
  spec: https://drafts.csswg.org/css-navigation-1/#typedef-navigation-phase-test
navigation-relation:
  syntax: at | from | to
  spec: https://drafts.csswg.org/css-navigation-1/#typedef-navigation-relation
navigation-test:
  syntax: <navigation-location-test> | <navigation-location-between-test> | <navigation-type-test> | <navigation-phase-test>
  spec: https://drafts.csswg.org/css-navigation-1/#typedef-navigation-test
navigation-type-keyword:
  syntax: traverse | back | forward | reload
  spec: https://drafts.csswg.org/css-navigation-1/#typedef-navigation-type-keyword
navigation-type-test:
  syntax: "history : <navigation-type-keyword>"
  spec: https://drafts.csswg.org/css-navigation-1/#typedef-navigation-type-test
ndash-dimension:
  syntax: <dimension-token>
  spec: https://drafts.csswg.org/css-syntax-3/#typedef-ndash-dimension
ndashdigit-dimension:
  syntax: <dimension-token>
  spec: https://drafts.csswg.org/css-syntax-3/#typedef-ndashdigit-dimension
ndashdigit-ident:
  syntax: <ident-token>
  spec: https://drafts.csswg.org/css-syntax-3/#typedef-ndashdigit-ident
ns-prefix:
  syntax: "[ <ident-token> | '*' ]? '|'"
  spec: https://drafts.csswg.org/selectors-4/#typedef-ns-prefix
number:
  groups: [CSS Types]
  spec: https://drafts.csswg.org/css-values-4/#number-value
  mdn: Web/CSS/Reference/Values/number
number-optional-number:
  syntax: <number> <number>?
  spec: https://drafts.csswg.org/filter-effects-1/#typedef-number-optional-number
number-token:
  spec: https://drafts.csswg.org/css-syntax-3/#typedef-number-token
numeric-figure-values:
  syntax: "[ lining-nums | oldstyle-nums ]"
  spec: https://drafts.csswg.org/css-fonts-4/#numeric-figure-values
numeric-fraction-values:
  syntax: "[ diagonal-fractions | stacked-fractions ]"
  spec: https://drafts.csswg.org/css-fonts-4/#numeric-fraction-values
numeric-spacing-values:
  syntax: "[ proportional-nums | tabular-nums ]"
  spec: https://drafts.csswg.org/css-fonts-4/#numeric-spacing-values
offset-path:
  syntax: <ray()> | <url> | <basic-shape>
  spec: https://drafts.csswg.org/motion-1/#typedef-offset-path
opacity-value:
  for: [opacity]
  syntax: <number> | <percentage>
  spec: https://drafts.csswg.org/css-color-4/#typedef-opacity-opacity-value
opentype-tag:
  syntax: <string>
  spec: https://drafts.csswg.org/css-fonts-4/#typedef-opentype-tag
outline-line-style:
  syntax: none | auto | dotted | dashed | solid | double | groove | ridge | inset | outset
  spec: https://drafts.csswg.org/css-ui-4/#typedef-outline-line-style
outline-radius:
  syntax: <length> | <percentage>
overflow:
  groups: [CSS Types]
  mdn: Web/CSS/Reference/Values/overflow_value
overflow-position:
  syntax: unsafe | safe
  spec: https://drafts.csswg.org/css-align-3/#typedef-overflow-position
padding-width:
  spec: https://drafts.csswg.org/css2/#value-def-padding-width
page-selector:
  syntax: "[ <ident-token>? <pseudo-page>* ]!"
  spec: https://drafts.csswg.org/css-page-3/#typedef-page-selector
page-selector-list:
  syntax: <page-selector>#
  spec: https://drafts.csswg.org/css-page-3/#typedef-page-selector-list
page-size:
  for: [size]
  syntax: A5 | A4 | A3 | B5 | B4 | JIS-B5 | JIS-B4 | letter | legal | ledger
  spec: https://drafts.csswg.org/css-page-3/#typedef-page-size-page-size
paint:
  syntax: none | <color> | <url> [ none | <color> ]? | context-fill | context-stroke | <image> | <svg-paint>
  spec: https://drafts.csswg.org/fill-stroke-3/#typedef-paint
  keep:
    syntax: The draft's grammar leaves out the colours, fallbacks and context keywords of SVG 2, which every engine ships.
paint-box:
  syntax: <visual-box> | fill-box | stroke-box
  spec: https://drafts.csswg.org/css-box-4/#typedef-paint-box
palette-identifier:
  for: [font-palette]
  syntax: <dashed-ident>
  spec: https://drafts.csswg.org/css-fonts-4/#typedef-font-palette-palette-identifier
param-spec:
  syntax: color | accent-color | [ <dashed-ident> <css-type>? ]
  spec: https://drafts.csswg.org/css-link-params-1/#typedef-param-spec
pattern-descriptor:
  syntax: "pattern : <url-pattern()>"
  spec: https://drafts.csswg.org/css-navigation-1/#typedef-pattern-descriptor
percentage:
  groups: [CSS Types]
  spec: https://drafts.csswg.org/css-values-4/#percentage-value
  mdn: Web/CSS/Reference/Values/percentage
percentage-token:
  spec: https://drafts.csswg.org/css-syntax-3/#typedef-percentage-token
pointer-axis:
  syntax: block | inline | x | y
  spec: https://drafts.csswg.org/pointer-animations-1/#typedef-axis
pointer-source:
  syntax: root | nearest | self
  spec: https://drafts.csswg.org/pointer-animations-1/#typedef-source
points:
  syntax: "[ <number>+ ]#"
  spec: https://w3c.github.io/svgwg/svg2-draft/shapes.html#DataTypePoints
polar-color-space:
  syntax: hsl | hwb | lch | oklch
  spec: https://drafts.csswg.org/css-color-5/#typedef-polar-color-space
position:
  syntax: <position-one> | <position-two> | <position-four>
  groups: [CSS Types]
  spec: https://drafts.csswg.org/css-values-5/#typedef-position
  mdn: Web/CSS/Reference/Values/position_value
position-area:
  syntax: "[ [ left | center | right | span-left | span-right | x-start | x-end | span-x-start | span-x-end | self-x-start | self-x-end | span-self-x-start | span-self-x-end | span-all ] || [ top | center | bottom | span-top | span-bottom | y-start | y-end | span-y-start | span-y-end | self-y-start | self-y-end | span-self-y-start | span-self-y-end | span-all ] | [ block-start | center | block-end | span-block-start | span-block-end | span-all ] || [ inline-start | center | inline-end | span-inline-start | span-inline-end | span-all ] | [ self-block-start | center | self-block-end | span-self-block-start | span-self-block-end | span-all ] || [ self-inline-start | center | self-inline-end | span-self-inline-start | span-self-inline-end | span-all ] | [ start | center | end | span-start | span-end | span-all ]{1,2} | [ self-start | center | self-end | span-self-start | span-self-end | span-all ]{1,2} ]"
  spec: https://drafts.csswg.org/css-anchor-position-1/#typedef-position-area
position-area-query:
  syntax: "[ [ left | center | right | span-left | span-right | x-start | x-end | span-x-start | span-x-end | self-x-start | self-x-end | span-self-x-start | span-self-x-end | span-all | any ] || [ top | center | bottom | span-top | span-bottom | y-start | y-end | span-y-start | span-y-end | self-y-start | self-y-end | span-self-y-start | span-self-y-end | span-all | any ] | [ block-start | center | block-end | span-block-start | span-block-end | span-all | any ] || [ inline-start | center | inline-end | span-inline-start | span-inline-end | span-all | any ] | [ self-block-start | center | self-block-end | span-self-block-start | span-self-block-end | span-all | any ] || [ self-inline-start | center | self-inline-end | span-self-inline-start | span-self-inline-end | span-all | any ] | [ start | center | end | span-start | span-end | span-all | any ]{1,2} | [ self-start | center | self-end | span-self-start | span-self-end | span-all | any ]{1,2} ]"
  spec: https://drafts.csswg.org/css-anchor-position-2/#typedef-position-area-query
position-four:
  syntax: "[ [ [ left | right | x-start | x-end ] <length-percentage> ] && [ [ top | bottom | y-start | y-end ] <length-percentage> ] | [ [ block-start | block-end ] <length-percentage> ] && [ [ inline-start | inline-end ] <length-percentage> ] | [ [ start | end ] <length-percentage> ]{2} ]"
  spec: https://drafts.csswg.org/css-values-5/#typedef-position-four
position-one:
  syntax: "[ left | center | right | top | bottom | x-start | x-end | y-start | y-end | block-start | block-end | inline-start | inline-end | <length-percentage> ]"
  spec: https://drafts.csswg.org/css-values-5/#typedef-position-one
position-three:
  syntax: "[ [ left | center | right ] && [ [ top | bottom ] <length-percentage> ] | [ [ left | right ] <length-percentage> ] && [ top | center | bottom ] ]"
  spec: https://drafts.csswg.org/css-backgrounds-4/#typedef-position-three
position-two:
  syntax: "[ [ left | center | right | x-start | x-end ] && [ top | center | bottom | y-start | y-end ] | [ left | center | right | x-start | x-end | <length-percentage> ] [ top | center | bottom | y-start | y-end | <length-percentage> ] | [ block-start | center | block-end ] && [ inline-start | center | inline-end ] | [ start | center | end ]{2} ]"
  spec: https://drafts.csswg.org/css-values-5/#typedef-position-two
predefined-rgb:
  syntax: srgb | srgb-linear | display-p3 | display-p3-linear | a98-rgb | prophoto-rgb | rec2020 | rec2100-pq | rec2100-hlg | rec2100-linear
  spec: https://drafts.csswg.org/css-color-hdr-1/#typedef-predefined-rgb
predefined-rgb-params:
  syntax: <predefined-rgb> [ <number> | <percentage> | none ]{3}
  spec: https://drafts.csswg.org/css-color-5/#typedef-predefined-rgb-params
progress-source:
  syntax: <percentage> | <number> | <dimension> | <'animation-timeline'>
  spec: https://drafts.csswg.org/css-values-5/#typedef-progress-source
pseudo-class-selector:
  syntax: ": <ident-token> | : <function-token> <any-value> )"
  spec: https://drafts.csswg.org/selectors-4/#typedef-pseudo-class-selector
pseudo-compound-selector:
  syntax: <pseudo-element-selector> <pseudo-class-selector>*
  spec: https://drafts.csswg.org/selectors-4/#typedef-pseudo-compound-selector
pseudo-element-selector:
  syntax: ": <pseudo-class-selector> | <legacy-pseudo-element-selector>"
  spec: https://drafts.csswg.org/selectors-4/#typedef-pseudo-element-selector
pseudo-page:
  syntax: ": [ left | right | first | blank ]"
  spec: https://drafts.csswg.org/css-page-3/#typedef-pseudo-page
pt-class-selector:
  syntax: "['.' <custom-ident>]+"
  spec: https://drafts.csswg.org/css-view-transitions-2/#typedef-pt-class-selector
pt-name-and-class-selector:
  syntax: <pt-name-selector> <pt-class-selector>? | <pt-class-selector>
  spec: https://drafts.csswg.org/css-view-transitions-2/#typedef-pt-name-and-class-selector
pt-name-selector:
  syntax: "'*' | <custom-ident>"
  spec: https://drafts.csswg.org/css-view-transitions-2/#typedef-pt-name-selector
qualified-rule-list:
  spec: https://drafts.csswg.org/css-syntax-3/#typedef-qualified-rule-list
query-in-parens:
  syntax: ( <container-query> ) | ( <size-feature> ) | style( <style-query> ) | scroll-state( <scroll-state-query> ) | <general-enclosed>
  spec: https://drafts.csswg.org/css-conditional-5/#typedef-query-in-parens
quirky-color:
  spec: https://drafts.csswg.org/css-color-4/#typedef-quirky-color
quirky-length:
  spec: https://drafts.csswg.org/css-values-4/#typedef-quirky-length
quote:
  syntax: open-quote | close-quote | no-open-quote | no-close-quote
  spec: https://drafts.csswg.org/css-content-3/#typedef-quote
radial-extent:
  syntax: closest-corner | closest-side | farthest-corner | farthest-side
  spec: https://drafts.csswg.org/css-images-3/#typedef-radial-extent
radial-gradient-syntax:
  syntax: "[ [ [ <radial-shape> || <radial-size> ]? [ at <position> ]? ] || <color-interpolation-method>]? , <color-stop-list>"
  spec: https://drafts.csswg.org/css-images-4/#typedef-radial-gradient-syntax
radial-shape:
  syntax: circle | ellipse
  spec: https://drafts.csswg.org/css-images-3/#typedef-radial-shape
radial-size:
  syntax: <radial-extent> | <length [0,∞]> | <length-percentage [0,∞]>{2}
  spec: https://drafts.csswg.org/css-images-3/#typedef-radial-size
random-cache-key:
  syntax: <dashed-ident> || element-scoped || [ property-scoped | property-index-scoped | <random-ua-ident> ]
  spec: https://drafts.csswg.org/css-values-5/#typedef-random-cache-key
random-item-args:
  syntax: random-item( <declaration-value>, [ <declaration-value>? ]# )
  spec: https://drafts.csswg.org/css-values-5/#typedef-random-item-args
random-key:
  syntax: auto | <random-cache-key> | fixed <number [0,1]>
  spec: https://drafts.csswg.org/css-values-5/#typedef-random-key
random-ua-ident:
  syntax: <custom-ident>
  spec: https://drafts.csswg.org/css-values-5/#typedef-random-ua-ident
ratio:
  syntax: <number [0,∞]> [ / <number [0,∞]> ]?
  groups: [CSS Types]
  spec: https://drafts.csswg.org/css-values-4/#ratio-value
  mdn: Web/CSS/Reference/Values/ratio
ray-size:
  syntax: <radial-extent> | sides
  spec: https://drafts.csswg.org/motion-1/#typedef-ray-size
rectangular-color-space:
  syntax: srgb | srgb-linear | display-p3 | display-p3-linear | a98-rgb | prophoto-rgb | rec2020 | lab | oklab | <xyz-space>
  spec: https://drafts.csswg.org/css-color-5/#typedef-rectangular-color-space
referrer-policy-modifier:
  for: [<request-url-modifier>]
  syntax: referrer-policy(no-referrer | no-referrer-when-downgrade | same-origin | origin | strict-origin | origin-when-cross-origin | strict-origin-when-cross-origin | unsafe-url)
  spec: https://drafts.csswg.org/css-values-5/#typedef-request-url-modifier-referrer-policy-modifier
relative-control-point:
  for: [shape()]
  syntax: <coordinate-pair> [ from [ start | end | origin ] ]?
  spec: https://drafts.csswg.org/css-shapes-1/#typedef-shape-relative-control-point
relative-real-selector:
  syntax: <combinator>? <complex-real-selector>
  spec: https://drafts.csswg.org/selectors-4/#typedef-relative-real-selector
relative-real-selector-list:
  syntax: <relative-real-selector>#
  spec: https://drafts.csswg.org/selectors-4/#typedef-relative-real-selector-list
relative-selector:
  syntax: <combinator>? <complex-selector>
  spec: https://drafts.csswg.org/selectors-4/#typedef-relative-selector
relative-selector-list:
  syntax: <relative-selector>#
  spec: https://drafts.csswg.org/selectors-4/#typedef-relative-selector-list
relative-size:
  syntax: "[ larger | smaller ]"
  spec: https://drafts.csswg.org/css-fonts-4/#typedef-relative-size
repeat-line-color:
  syntax: repeat( [ <integer [1,∞]> ] , [ <color> ]# )
  spec: https://drafts.csswg.org/css-gaps-1/#typedef-repeat-line-color
repeat-line-style:
  syntax: repeat( [ <integer [1,∞]> ] , [ <line-style> ]# )
  spec: https://drafts.csswg.org/css-gaps-1/#typedef-repeat-line-style
repeat-line-width:
  syntax: repeat( [ <integer [1,∞]> ] , [ <line-width> ]# )
  spec: https://drafts.csswg.org/css-gaps-1/#typedef-repeat-line-width
repeat-style:
  syntax: repeat-x | repeat-y | repeat-block | repeat-inline | <repetition>{1,2}
  spec: https://drafts.csswg.org/css-backgrounds-4/#typedef-repeat-style
repetition:
  syntax: repeat | space | round | no-repeat
  spec: https://drafts.csswg.org/css-backgrounds-4/#typedef-repetition
request-url-modifier:
  syntax: <cross-origin-modifier> | <integrity-modifier> | <referrer-policy-modifier>
  spec: https://drafts.csswg.org/css-values-5/#typedef-request-url-modifier
resolution:
  groups: [CSS Types]
  spec: https://drafts.csswg.org/css-values-4/#resolution-value
  mdn: Web/CSS/Reference/Values/resolution
reversed-counter-name:
  syntax: reversed( <counter-name> )
  spec: https://drafts.csswg.org/css-lists-3/#typedef-reversed-counter-name
right:
  spec: https://drafts.csswg.org/css2/#value-def-right
  syntax: <length> | auto
  keep:
    syntax: The specification defines it in prose.
rounding-strategy:
  syntax: nearest | up | down | to-zero | line-width
  spec: https://drafts.csswg.org/css-values-4/#typedef-rounding-strategy
rule-list:
  spec: https://drafts.csswg.org/css-syntax-3/#typedef-rule-list
safe-printable-inset:
  spec: https://drafts.csswg.org/css-page-3/#typedef-safe-printable-inset
scope-boundaries:
  syntax: "[ [ ( <scope-start> ) ]? [ to ( <scope-end> ) ]? ]!"
  spec: https://drafts.csswg.org/css-cascade-6/#typedef-scope-boundaries
scope-end:
  syntax: <selector-list>
  spec: https://drafts.csswg.org/css-cascade-6/#typedef-scope-end
scope-start:
  syntax: <selector-list>
  spec: https://drafts.csswg.org/css-cascade-6/#typedef-scope-start
scroll-button-direction:
  syntax: up | down | left | right | block-start | block-end | inline-start | inline-end | prev | next
  spec: https://drafts.csswg.org/css-overflow-5/#typedef-scroll-button-direction
scroll-state-feature:
  syntax: <mf-plain> | <mf-boolean> | <mf-range>
  spec: https://drafts.csswg.org/css-conditional-5/#typedef-scroll-state-feature
  keep:
    syntax: mdn-data has a whole query list here; it is written like a media feature.
scroll-state-in-parens:
  syntax: ( <scroll-state-query> ) | ( <scroll-state-feature> ) | <general-enclosed>
  spec: https://drafts.csswg.org/css-conditional-5/#typedef-scroll-state-in-parens
scroll-state-query:
  syntax: not <scroll-state-in-parens> | <scroll-state-in-parens> [ [ and <scroll-state-in-parens> ]* | [ or <scroll-state-in-parens> ]* ] | <scroll-state-feature>
  spec: https://drafts.csswg.org/css-conditional-5/#typedef-scroll-state-query
scroller:
  syntax: root | nearest | self
  spec: https://drafts.csswg.org/scroll-animations-1/#typedef-scroller
segment-options:
  for:
    - calc-interpolate()
    - color-interpolate()
    - interpolate()
    - transform-interpolate()
  spec: https://drafts.csswg.org/css-values-5/#typedef-calc-interpolate-segment-options
selector-list:
  syntax: <complex-selector-list>
  spec: https://drafts.csswg.org/selectors-4/#typedef-selector-list
self-position:
  syntax: center | start | end | self-start | self-end | flow-start | flow-end | flex-start | flex-end
  spec: https://drafts.csswg.org/css-align-3/#typedef-self-position
semicolon-token:
  spec: https://drafts.csswg.org/css-syntax-3/#typedef-semicolon-token
semitones:
  for: [voice-pitch]
  spec: https://drafts.csswg.org/css-speech-1/#typedef-voice-pitch-semitones
shadow:
  syntax: <color>? && [ <length>{2} [ <length [0,∞]> <length>? ]? ] && inset?
  spec: https://drafts.csswg.org/css-backgrounds-3/#typedef-shadow
shape:
  syntax: rect(<top>, <right>, <bottom>, <left>)
  groups: [CSS Types]
  spec: https://drafts.csswg.org/css2/#value-def-shape
  mdn: Web/CSS/Reference/Values/shape
shape-box:
  syntax: <visual-box> | margin-box | half-border-box
  spec: https://drafts.csswg.org/css-shapes-1/#typedef-shape-box
shape-command:
  syntax: <move-command> | <line-command> | close | <horizontal-line-command> | <vertical-line-command> | <curve-command> | <smooth-command> | <arc-command>
  spec: https://drafts.csswg.org/css-shapes-1/#typedef-shape-command
side-or-corner:
  syntax: "[left | right] || [top | bottom]"
  spec: https://drafts.csswg.org/css-images-4/#typedef-side-or-corner
signed-integer:
  syntax: <number-token>
  spec: https://drafts.csswg.org/css-syntax-3/#typedef-signed-integer
signless-integer:
  syntax: <number-token>
  spec: https://drafts.csswg.org/css-syntax-3/#typedef-signless-integer
simple-selector:
  syntax: <type-selector> | <subclass-selector>
  spec: https://drafts.csswg.org/selectors-4/#typedef-simple-selector
simple-selector-list:
  syntax: <simple-selector>#
  spec: https://drafts.csswg.org/selectors-4/#typedef-simple-selector-list
single-animation:
  syntax: <'animation-duration'> || <easing-function> || <'animation-delay-start'> || <single-animation-iteration-count> || <single-animation-direction> || <single-animation-fill-mode> || <single-animation-play-state> || [ none | <keyframes-name> ] || <single-animation-timeline>
  spec: https://drafts.csswg.org/css-animations-2/#typedef-single-animation
single-animation-composition:
  syntax: replace | add | accumulate
  spec: https://drafts.csswg.org/css-animations-2/#typedef-single-animation-composition
single-animation-direction:
  syntax: normal | reverse | alternate | alternate-reverse
  spec: https://drafts.csswg.org/css-animations-1/#typedef-single-animation-direction
single-animation-fill-mode:
  syntax: none | forwards | backwards | both
  spec: https://drafts.csswg.org/css-animations-1/#typedef-single-animation-fill-mode
single-animation-iteration-count:
  syntax: infinite | <number [0,∞]>
  spec: https://drafts.csswg.org/css-animations-1/#typedef-single-animation-iteration-count
single-animation-play-state:
  syntax: running | paused
  spec: https://drafts.csswg.org/css-animations-1/#typedef-single-animation-play-state
single-animation-timeline:
  syntax: auto | none | <dashed-ident> | <scroll()> | <view()>
  spec: https://drafts.csswg.org/css-animations-2/#typedef-single-animation-timeline
single-transition:
  syntax: "[ none | <single-transition-property> ] || <time> || <easing-function> || <time> || <transition-behavior-value>"
  spec: https://drafts.csswg.org/css-transitions-2/#single-transition
single-transition-property:
  syntax: all | <custom-ident>
  spec: https://drafts.csswg.org/css-transitions-1/#single-transition-property
size-feature:
  syntax: <mf-plain> | <mf-boolean> | <mf-range>
  spec: https://drafts.csswg.org/css-conditional-5/#typedef-size-feature
  keep:
    syntax: mdn-data has a whole query list here; it is written like a media feature.
size-keyword:
  for: [calc-size()]
  spec: https://drafts.csswg.org/css-values-5/#typedef-calc-size-size-keyword
  syntax: auto | min-content | max-content | fit-content | stretch | content
  keep:
    syntax: The specification defines it in prose.
slash-separated-border-radius-syntax:
  syntax: <length-percentage [0,∞]> [ / <length-percentage [0,∞]> ]?
  spec: https://drafts.csswg.org/css-borders-4/#typedef-slash-separated-border-radius-syntax
smooth-command:
  for: [shape()]
  syntax: smooth [ [ to <position> [ with <control-point> ]? ] | [ by <coordinate-pair> [ with <relative-control-point> ]? ] ]
  spec: https://drafts.csswg.org/css-shapes-1/#typedef-shape-smooth-command
source-size:
  syntax: <media-condition> <source-size-value> | auto
  spec: https://html.spec.whatwg.org/multipage/images.html#source-size
source-size-list:
  syntax: <source-size>#? , <source-size-value>
  spec: https://html.spec.whatwg.org/multipage/images.html#source-size-list
source-size-value:
  syntax: <length> | auto
  spec: https://html.spec.whatwg.org/multipage/images.html#source-size-value
spacing-trim:
  syntax: space-all | normal | space-first | trim-start | trim-both | trim-all
  spec: https://drafts.csswg.org/css-text-4/#typedef-spacing-trim
spread-shadow:
  syntax: <'box-shadow-color'>? && [ [ none | <length>{2} ] [ <'box-shadow-blur'> <'box-shadow-spread'>? ]? ] && <'box-shadow-position'>?
  spec: https://drafts.csswg.org/css-borders-4/#typedef-spread-shadow
step-easing-function:
  syntax: step-start | step-end | <steps()>
  spec: https://drafts.csswg.org/css-easing-2/#typedef-step-easing-function
step-position:
  syntax: jump-start | jump-end | jump-none | jump-both | start | end
  spec: https://drafts.csswg.org/css-easing-2/#typedef-step-position
string:
  groups: [CSS Types]
  spec: https://drafts.csswg.org/css-values-4/#string-value
  mdn: Web/CSS/Reference/Values/string
string-token:
  spec: https://drafts.csswg.org/css-syntax-3/#typedef-string-token
style-feature:
  syntax: <style-feature-plain> | <style-feature-boolean> | <style-range>
  spec: https://drafts.csswg.org/css-conditional-5/#typedef-style-feature
style-feature-boolean:
  syntax: <style-feature-name>
  spec: https://drafts.csswg.org/css-conditional-5/#typedef-style-feature-boolean
style-feature-name:
  spec: https://drafts.csswg.org/css-conditional-5/#typedef-style-feature-name
style-feature-plain:
  syntax: "<style-feature-name> : <style-feature-value>"
  spec: https://drafts.csswg.org/css-conditional-5/#typedef-style-feature-plain
style-feature-value:
  spec: https://drafts.csswg.org/css-conditional-5/#typedef-style-feature-value
style-in-parens:
  syntax: ( <style-query> ) | ( <style-feature> ) | <general-enclosed>
  spec: https://drafts.csswg.org/css-conditional-5/#typedef-style-in-parens
style-query:
  syntax: not <style-in-parens> | <style-in-parens> [ [ and <style-in-parens> ]* | [ or <style-in-parens> ]* ] | <style-feature>
  spec: https://drafts.csswg.org/css-conditional-5/#typedef-style-query
style-range:
  syntax: <style-range-value> <mf-comparison> <style-range-value> | <style-range-value> <mf-lt> <style-range-value> <mf-lt> <style-range-value> | <style-range-value> <mf-gt> <style-range-value> <mf-gt> <style-range-value>
  spec: https://drafts.csswg.org/css-conditional-5/#typedef-style-range
style-range-value:
  syntax: <custom-property-name> | <style-feature-value>
  spec: https://drafts.csswg.org/css-conditional-5/#typedef-style-range-value
subclass-selector:
  syntax: <id-selector> | <class-selector> | <attribute-selector> | <pseudo-class-selector>
  spec: https://drafts.csswg.org/selectors-4/#typedef-subclass-selector
supports-at-rule-fn:
  syntax: at-rule( <at-keyword-token> )
  spec: https://drafts.csswg.org/css-conditional-5/#typedef-supports-at-rule-fn
supports-condition:
  syntax: not <supports-in-parens> | <supports-in-parens> [ and <supports-in-parens> ]* | <supports-in-parens> [ or <supports-in-parens> ]*
  spec: https://drafts.csswg.org/css-conditional-3/#typedef-supports-condition
supports-condition-name:
  spec: https://drafts.csswg.org/css-conditional-5/#typedef-supports-condition-name
supports-decl:
  syntax: ( [ <declaration> | <supports-condition-name> ] )
  spec: https://drafts.csswg.org/css-conditional-5/#typedef-supports-decl
supports-env-fn:
  syntax: env( <ident> )
  spec: https://drafts.csswg.org/css-conditional-5/#typedef-supports-env-fn
supports-feature:
  syntax: <supports-selector-fn> | <supports-font-tech-fn> | <supports-font-format-fn> | <supports-at-rule-fn> | <supports-named-feature-fn> | <supports-env-fn> | <supports-decl>
  spec: https://drafts.csswg.org/css-conditional-5/#typedef-supports-feature
supports-font-format-fn:
  syntax: font-format( <font-format> )
  spec: https://drafts.csswg.org/css-conditional-5/#typedef-supports-font-format-fn
supports-font-tech-fn:
  syntax: font-tech( <font-tech> )
  spec: https://drafts.csswg.org/css-conditional-5/#typedef-supports-font-tech-fn
supports-import-condition:
  syntax: supports( [ <supports-condition> | <declaration> ] )
  spec: https://drafts.csswg.org/css-cascade-6/#typedef-supports-import-condition
supports-in-parens:
  syntax: ( <supports-condition> ) | <supports-feature> | <general-enclosed>
  spec: https://drafts.csswg.org/css-conditional-3/#typedef-supports-in-parens
supports-named-feature-fn:
  syntax: named-feature( <ident> )
  spec: https://drafts.csswg.org/css-conditional-5/#typedef-supports-named-feature-fn
supports-selector-fn:
  syntax: selector( <complex-selector> )
  spec: https://drafts.csswg.org/css-conditional-4/#typedef-supports-selector-fn
svg-paint:
  syntax: child | child( <integer> )
  spec: https://drafts.csswg.org/fill-stroke-3/#typedef-svg-paint
symbol:
  syntax: <string> | <image> | <custom-ident>
  spec: https://drafts.csswg.org/css-counter-styles-3/#typedef-symbol
symbolic-glyph:
  syntax: disc | circle | square | disclosure-open | disclosure-closed
  spec: https://drafts.csswg.org/css-counter-styles-3/#typedef-symbolic-glyph
symbols-type:
  syntax: cyclic | numeric | alphabetic | symbolic | fixed
  spec: https://drafts.csswg.org/css-counter-styles-3/#typedef-symbols-type
syntax:
  syntax: "'*' | <syntax-component> [ <syntax-combinator> <syntax-component> ]* | <syntax-string>"
  spec: https://drafts.csswg.org/css-values-5/#typedef-syntax
syntax-combinator:
  syntax: "'|'"
  spec: https://drafts.csswg.org/css-values-5/#typedef-syntax-combinator
syntax-component:
  syntax: <syntax-single-component> <syntax-multiplier>? | '<' transform-list '>'
  spec: https://drafts.csswg.org/css-values-5/#typedef-syntax-component
syntax-multiplier:
  syntax: "[ '#' | '+' ]"
  spec: https://drafts.csswg.org/css-values-5/#typedef-syntax-multiplier
syntax-single-component:
  syntax: "'<' <syntax-type-name> '>' | <ident>"
  spec: https://drafts.csswg.org/css-values-5/#typedef-syntax-single-component
syntax-string:
  syntax: <string>
  spec: https://drafts.csswg.org/css-values-5/#typedef-syntax-string
syntax-type-name:
  syntax: angle | color | custom-ident | image | integer | length | length-percentage | number | percentage | resolution | string | time | url | transform-function
  spec: https://drafts.csswg.org/css-values-5/#typedef-syntax-type-name
system-color:
  syntax: AccentColor | AccentColorText | ActiveText | ButtonBorder | ButtonFace | ButtonText | Canvas | CanvasText | Field | FieldText | GrayText | Highlight | HighlightText | LinkText | Mark | MarkText | SelectedItem | SelectedItemText | VisitedText | <deprecated-color>
  spec: https://drafts.csswg.org/css-color-4/#typedef-system-color
system-font-family-name:
  syntax: caption | icon | menu | message-box | small-caption | status-bar
  spec: https://drafts.csswg.org/css-fonts-4/#system-font-family-name-value
target:
  syntax: <target-counter()> | <target-counters()> | <target-text()>
  spec: https://drafts.csswg.org/css-content-3/#typedef-target
target-contrast:
  syntax: <wcag2>
  spec: https://drafts.csswg.org/css-color-6/#typedef-target-contrast
target-name:
  spec: https://drafts.csswg.org/css-ui-4/#typedef-target-name
text-edge:
  syntax: "[ text | ideographic | ideographic-ink ] | [ text | ideographic | ideographic-ink | cap | ex ] [ text | ideographic | ideographic-ink | alphabetic ]"
  groups: [CSS Types, CSS Inline]
  spec: https://drafts.csswg.org/css-inline-3/#typedef-text-edge
  mdn: Web/CSS/Reference/Values/text-edge
time:
  groups: [CSS Types]
  spec: https://drafts.csswg.org/css-values-4/#time-value
  mdn: Web/CSS/Reference/Values/time
time-percentage:
  syntax: "[ <time> | <percentage> ]"
  groups: [CSS Types]
  spec: https://drafts.csswg.org/css-values-4/#typedef-time-percentage
  mdn: Web/CSS/Reference/Values/time-percentage
timeline-range-center-subject:
  spec: https://drafts.csswg.org/pointer-animations-1/#typedef-timeline-range-center-subject
timeline-range-name:
  syntax: cover | contain | entry | exit | entry-crossing | exit-crossing
  spec: https://drafts.csswg.org/scroll-animations-1/#typedef-timeline-range-name
  mdn: Web/CSS/Reference/Values/timeline-range-name
top:
  spec: https://drafts.csswg.org/css2/#value-def-top
  syntax: <length> | auto
  keep:
    syntax: The specification defines it in prose.
track-breadth:
  syntax: <length-percentage [0,∞]> | <flex [0,∞]> | min-content | max-content | auto
  spec: https://drafts.csswg.org/css-grid-2/#typedef-track-breadth
track-list:
  syntax: "[ <line-names>? [ <track-size> | <track-repeat> ] ]+ <line-names>?"
  spec: https://drafts.csswg.org/css-grid-2/#typedef-track-list
track-repeat:
  syntax: repeat( [ <integer [1,∞]> ] , [ <line-names>? <track-size> ]+ <line-names>? )
  spec: https://drafts.csswg.org/css-grid-2/#typedef-track-repeat
track-size:
  syntax: <track-breadth> | minmax( <inflexible-breadth> , <track-breadth> ) | fit-content( <length-percentage [0,∞]> )
  spec: https://drafts.csswg.org/css-grid-2/#typedef-track-size
transform-function:
  syntax: <scale3d()> | <scale()> | <scaleX()> | <scaleY()> | <scaleZ()> | <translate3d()> | <translate()> | <translateX()> | <translateY()> | <translateZ()> | <rotate3d()> | <rotate()> | <rotateX()> | <rotateY()> | <rotateZ()> | <skew()> | <skewX()> | <skewY()> | <matrix3d()> | <matrix()> | <perspective()>
  groups: [CSS Transforms, CSS Types]
  spec: https://drafts.csswg.org/css-transforms-2/#typedef-transform-function
  mdn: Web/CSS/Reference/Values/transform-function
transform-list:
  syntax: <transform-function>+
  spec: https://drafts.csswg.org/css-transforms-1/#typedef-transform-list
transition-behavior-value:
  syntax: normal | allow-discrete
  spec: https://drafts.csswg.org/css-transitions-2/#typedef-transition-behavior-value
try-size:
  syntax: most-width | most-height | most-block-size | most-inline-size
  spec: https://drafts.csswg.org/css-anchor-position-1/#typedef-try-size
try-tactic:
  for: [position-try-fallbacks]
  syntax: flip-block || flip-inline || flip-start || flip-x || flip-y
  spec: https://drafts.csswg.org/css-anchor-position-1/#typedef-position-try-fallbacks-try-tactic
type:
  syntax: "'<' [ number | string ] '>'"
  spec: https://drafts.csswg.org/css-forms-1/#typedef-type
  compat: []
type-selector:
  syntax: <wq-name> | <ns-prefix>? '*'
  spec: https://drafts.csswg.org/selectors-4/#typedef-type-selector
unicode-range-token:
  spec: https://drafts.csswg.org/css-syntax-3/#typedef-unicode-range-token
uri:
  spec: https://drafts.csswg.org/css2/#value-def-uri
url:
  syntax: <url()> | <src()>
  groups: [CSS Types]
  spec: https://drafts.csswg.org/css-values-4/#url-value
  mdn: Web/CSS/Reference/Values/url_value
  compat: []
url-modifier:
  spec: https://drafts.csswg.org/css-values-4/#typedef-url-modifier
url-set:
  for: [cursor]
  spec: https://drafts.csswg.org/css-ui-4/#typedef-cursor-url-set
  syntax: <image-set()>
  keep:
    syntax: The specification defines it in prose.
url-token:
  spec: https://drafts.csswg.org/css-syntax-3/#typedef-url-token
var-args:
  syntax: var( <declaration-value> , <declaration-value>? )
  spec: https://drafts.csswg.org/css-variables-2/#typedef-var-args
vertical-line-command:
  for: [shape()]
  syntax: vline [ to [ <length-percentage> | top | center | bottom | y-start | y-end ] | by <length-percentage> ]
  spec: https://drafts.csswg.org/css-shapes-1/#typedef-shape-vertical-line-command
view-transition-type:
  syntax: <custom-ident>
  spec: https://drafts.csswg.org/css-view-transitions-2/#typedef-view-transition-type
visual-box:
  syntax: content-box | padding-box | border-box
  spec: https://drafts.csswg.org/css-box-4/#typedef-visual-box
voice-family-name:
  for: [voice-family]
  spec: https://drafts.csswg.org/css-speech-1/#typedef-voice-family-voice-family-name
wcag2:
  syntax: wcag2 | wcag2([<number> | [ aa | aaa ] && large? ])
  spec: https://drafts.csswg.org/css-color-6/#typedef-wcag2
whitespace-token:
  spec: https://drafts.csswg.org/css-syntax-3/#typedef-whitespace-token
whole-value:
  spec: https://drafts.csswg.org/css-values-5/#whole-value
wq-name:
  syntax: <ns-prefix>? <ident-token>
  spec: https://drafts.csswg.org/selectors-4/#typedef-wq-name
xyz-params:
  syntax: <xyz-space> [ <number> | <percentage> | none ]{3}
  spec: https://drafts.csswg.org/css-color-5/#typedef-xyz-params
xyz-space:
  syntax: xyz | xyz-d50 | xyz-d65
  spec: https://drafts.csswg.org/css-color-4/#typedef-xyz-space
zero:
  spec: https://drafts.csswg.org/css-values-4/#zero-value
"{-token":
  spec: https://drafts.csswg.org/css-syntax-3/#tokendef-open-curly
"}-token":
  spec: https://drafts.csswg.org/css-syntax-3/#tokendef-close-curly
