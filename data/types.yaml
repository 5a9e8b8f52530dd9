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
  values:
    odd: "Matches the first, third, fifth and so on: the same as `2n+1`."
    even: "Matches the second, fourth, sixth and so on: the same as `2n`."
    <integer>: Matches that one position. Counting starts at 1.
    n | n-: "`n` stands for 0, 1, 2 and so on, and an offset can be added or subtracted: `3n+1` matches positions 1, 4, 7…, `3n-1` matches 2, 5, 8…, and `n+4` all from the fourth."
    -n | -n-: Counts down from the offset that follows, so `-n+3` matches the first three. With a negative offset, nothing matches.
absolute-size:
  syntax: "[ xx-small | x-small | small | medium | large | x-large | xx-large | xxx-large ]"
  spec: https://drafts.csswg.org/css-fonts-4/#typedef-absolute-size
  values:
    medium: "The user's preferred font size: 16px unless they have changed it, but usually 13px where the family is just `monospace`."
    xx-small | x-small | small: Three steps below `medium`, usually 9px, 10px and 13px. They follow the user's preferred size, not the parent's.
    large | x-large | xx-large | xxx-large: Four steps above `medium`, usually 18px, 24px, 32px and 48px.
age:
  for: [voice-family]
  spec: https://drafts.csswg.org/css-speech-1/#typedef-voice-family-age
  syntax: child | young | old
  keep:
    syntax: The specification gives this in prose.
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
  values:
    top | bottom | left | right: "That edge of the anchor. It must be on the property's own axis: `top: anchor(bottom)` works, and `top: anchor(left)` uses the fallback."
    center: The middle of the anchor, the same as `50%`.
    inside: "The anchor's edge on the same side as the property: in `top`, its top edge."
    outside: "The anchor's edge opposite the property: in `top`, its bottom edge."
    start | end: The anchor's start or end edge on the property's axis, by the writing mode of the containing block.
    self-start | self-end: The anchor's start or end edge, by the writing mode of the positioned element.
    <percentage>: A point along the anchor, from `0%` at `start` to `100%` at `end`.
anchor-size:
  syntax: width | height | block | inline | self-block | self-inline
  spec: https://drafts.csswg.org/css-anchor-position-1/#typedef-anchor-size
  compat: []
  values:
    width | height: The width or height of the anchor's border box.
    block | inline: The anchor's size on the block or inline axis of the containing block. In horizontal text, these are its height and its width.
    self-block | self-inline: The anchor's size on the block or inline axis of the positioned element's own writing mode.
anchored-feature:
  syntax: <mf-plain> | <mf-boolean>
  spec: https://drafts.csswg.org/css-anchor-position-2/
  proseRules:
    - not: "[ width | height | inline-size | block-size | aspect-ratio | orientation ] <any-value>?"
      text: Features of the size go in plain brackets.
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
  summary: An amount of rotation, in `deg` (360 to a circle), `turn` (1), `rad` (2π) or `grad` (400). Positive angles turn clockwise, and as a direction `0deg` points up. Except in transform, filter and gradient functions, even zero needs its unit.
  terms: [degrees, radians, deg, turn]
  examples:
    - "rotate: 45deg"
    - "rotate: -15deg /* counterclockwise */"
    - "rotate: 0.25turn /* 90deg */"
    - "rotate: 3.14rad /* about 180deg */"
  demo:
    stage: tile
    hint: Before it is turned, the arrow points to the right.
    html: <div class="frame"><div class="subject"></div></div>
    css: |-
      .frame { display: grid; place-content: center; width: 200px; height: 200px; border-radius: 50%; }
      .subject { width: 180px; height: 60px; clip-path: polygon(0 35%, 70% 35%, 70% 0, 100% 50%, 70% 100%, 70% 65%, 0 65%); }
  values:
    deg: Degrees, 360 to a full circle.
    turn: "Full circles: `0.25turn` is `90deg`."
    rad: "Radians, 2π to a full circle: `1rad` is about `57.3deg`."
    grad: Gradians, 400 to a full circle.
angle-percentage:
  syntax: "[ <angle> | <percentage> ]"
  groups: [CSS Types]
  spec: https://drafts.csswg.org/css-values-4/#typedef-angle-percentage
  mdn: Web/CSS/Reference/Values/angle-percentage
  summary: An angle, or a percentage that stands for one. It places the color stops of {{cssxref("conic-gradient()")}}, where `100%` is a full turn, and the two kinds can be mixed in {{cssxref("calc()")}}.
  values:
    <angle>: An angle in `deg`, `turn`, `rad` or `grad`.
    <percentage>: A share of an angle that the context defines. In a conic gradient, `25%` is `90deg`.
  examples:
    - "background: conic-gradient(teal 90deg, gold 0)"
    - "background: conic-gradient(teal 70%, gold 0)"
    - "background: conic-gradient(teal calc(50% - 30deg), gold 0)"
  demo:
    stage: box
    html: <div class="subject"></div>
    css: ".subject { width: 280px; height: 200px; border-radius: 8px; }"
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
  values:
    <custom-ident>: The name of a property that is about to change, such as `transform` or `opacity`. Any stacking context or containing block that the property could create is created now.
    scroll-position: Says that the element is about to be scrolled, so the browser may render more of what is out of view.
    contents: Says that what is inside the element changes often, so caching its rendering is of little use.
  proseRules:
    - term: <custom-ident>
      not: will-change | none | all | auto
animation-action:
  syntax: none | play | play-once | play-forwards | play-backwards | pause | reset | replay
  spec: https://drafts.csswg.org/animation-triggers-1/#typedef-animation-action
  values:
    play: Starts or resumes the animation in its current direction. One that has finished plays again.
    play-once: Starts or resumes the animation, but leaves it alone once it has finished.
    play-forwards: Plays the animation toward its end, making its playback rate positive.
    play-backwards: Plays the animation back toward its start, making its playback rate negative. It undoes `play-forwards`.
    pause: Holds a playing animation where it is.
    reset: Returns the animation to its start and holds it there.
    replay: Returns the animation to its start and plays it.
    none: Does nothing.
any-value:
  spec: https://drafts.csswg.org/css-syntax-3/#typedef-any-value
arc-command:
  for: [shape()]
  syntax: arc <command-end-point> [ [ of <length-percentage>{1,2} ] && <arc-sweep>? && <arc-size>? && [rotate <angle>]? ]
  spec: https://drafts.csswg.org/css-shapes-1/#typedef-shape-arc-command
  values:
    arc: Draws part of a circle or ellipse to the end point, as in `arc to 100% 50% of 40px cw`.
    of: "Gives the radius: one value for a circle, or a horizontal and a vertical one for an ellipse. A radius too small to reach the end point is scaled up."
    rotate: Tilts the ellipse by the angle that follows. It makes no difference to a circle.
arc-size:
  for: [shape()]
  syntax: large | small
  spec: https://drafts.csswg.org/css-shapes-1/#typedef-shape-arc-size
  values:
    small: Takes the shorter of the two arcs that join the points. This is the default.
    large: Takes the longer arc, which covers more than half of the ellipse.
arc-sweep:
  for: [shape()]
  syntax: cw | ccw
  spec: https://drafts.csswg.org/css-shapes-1/#typedef-shape-arc-sweep
  values:
    cw: Draws the arc clockwise.
    ccw: Draws the arc counterclockwise. This is the default.
at-keyword-token:
  spec: https://drafts.csswg.org/css-syntax-3/#typedef-at-keyword-token
at-rule-list:
  spec: https://drafts.csswg.org/css-syntax-3/#typedef-at-rule-list
attachment:
  syntax: scroll | fixed | local
  spec: https://drafts.csswg.org/css-backgrounds-4/#typedef-attachment
  values:
    scroll: Attaches the image to the element's box. It moves when the page scrolls, but not when the element's own content does.
    fixed: Sizes and places the image against the viewport, so it stays still while the element moves over it like a window.
    local: Attaches the image to the element's content, so it moves when that content is scrolled.
attr-args:
  syntax: attr( <declaration-value>, <declaration-value>? )
  spec: https://drafts.csswg.org/css-values-5/#typedef-attr-args
attr-matcher:
  syntax: "[ '~' | '|' | '^' | '$' | '*' ]? '='"
  spec: https://drafts.csswg.org/selectors-4/#typedef-attr-matcher
  proseRules:
    - unspaced: true
attr-modifier:
  syntax: i | s
  spec: https://drafts.csswg.org/selectors-4/#typedef-attr-modifier
  values:
    i: Compares the attribute's value without regard to ASCII case.
    s: Compares the value case-sensitively, even for HTML attributes such as `type` that normally ignore case.
attr-name:
  syntax: "[ <ident-token>? '|' ]? <ident-token>"
  spec: https://drafts.csswg.org/css-values-5/#typedef-attr-name
  proseRules:
    - unspaced: true
attr-type:
  syntax: type( <syntax> ) | raw-string | number | <attr-unit>
  spec: https://drafts.csswg.org/css-values-5/#typedef-attr-type
  values:
    type(): Parses the attribute as CSS of the given syntax, as in `type(<color>)`.
    <attr-unit>: Reads the attribute as a bare number and adds this unit, such as `px`, `deg` or `%`.
    number: Reads the attribute as a bare number.
    raw-string: Uses the attribute's text as a string, without parsing it. So does giving no type.
attr-unit:
  syntax: <custom-ident>
  spec: https://drafts.csswg.org/css-values-5/#typedef-attr-unit
  proseRules:
    - also: "'%'"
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
  values:
    auto-fill: Repeats the tracks as many times as fit in the container, and keeps those that are left empty.
    auto-fit: Repeats like `auto-fill`, then collapses the empty tracks, so that flexible ones grow to fill the space.
auto-repeat-line-color:
  syntax: repeat( auto , [ <color> ]# )
  spec: https://drafts.csswg.org/css-gaps-1/#typedef-auto-repeat-line-color
  values:
    auto: Cycles through these colors for all the gaps that the rest of the list does not cover.
auto-repeat-line-style:
  syntax: repeat( auto , [ <line-style> ]# )
  spec: https://drafts.csswg.org/css-gaps-1/#typedef-auto-repeat-line-style
  values:
    auto: Cycles through these styles for all the gaps that the rest of the list does not cover.
auto-repeat-line-width:
  syntax: repeat( auto , [ <line-width> ]# )
  spec: https://drafts.csswg.org/css-gaps-1/#typedef-auto-repeat-line-width
  values:
    auto: Cycles through these widths for all the gaps that the rest of the list does not cover.
auto-track-list:
  syntax: "[ <line-names>? [ <fixed-size> | <fixed-repeat> ] ]* <line-names>? <auto-repeat> [ <line-names>? [ <fixed-size> | <fixed-repeat> ] ]* <line-names>?"
  spec: https://drafts.csswg.org/css-grid-2/#typedef-auto-track-list
autospace:
  syntax: no-autospace | [ ideograph-alpha || ideograph-numeric || punctuation ] || [ insert | replace ]
  spec: https://drafts.csswg.org/css-text-4/#typedef-autospace
  values:
    no-autospace: Adds no space between scripts.
    ideograph-alpha: Adds a thin space between ideographs or kana and letters of other scripts, such as a Latin word in Chinese text.
    ideograph-numeric: Adds a thin space between ideographs or kana and digits such as 0 to 9.
    punctuation: "Proposed: adds the no-break spaces that a language wants around punctuation, as French does before a colon."
    insert: Adds the spacing only where the text has no space character already. This is the default.
    replace: "Proposed: also swaps an ordinary space that was typed at such a boundary for the proper spacing."
axis:
  syntax: block | inline | x | y
  spec: https://drafts.csswg.org/scroll-animations-1/#typedef-axis
  values:
    block: Follows scrolling on the scroller's block axis, which is vertical in horizontal text. This is the default.
    inline: Follows scrolling on the scroller's inline axis, which is horizontal in horizontal text.
    x: Follows horizontal scrolling in any writing mode.
    y: Follows vertical scrolling in any writing mode.
bad-string-token:
  spec: https://drafts.csswg.org/css-syntax-3/#typedef-bad-string-token
bad-url-token:
  spec: https://drafts.csswg.org/css-syntax-3/#typedef-bad-url-token
base-descriptor:
  syntax: "base-url : stylesheet | document | <url>"
  spec: https://drafts.csswg.org/css-navigation-1/#typedef-base-descriptor
  values:
    base-url: "Proposed: sets the URL that a relative pattern is resolved against."
    stylesheet: "Proposed: resolves the pattern against the style sheet's URL. This is the default."
    document: "Proposed: resolves the pattern against the document's base URL."
baseline-metric:
  syntax: text-bottom | alphabetic | ideographic | middle | central | mathematical | hanging | text-top
  spec: https://drafts.csswg.org/css-inline-3/#typedef-baseline-metric
  values:
    alphabetic: The baseline that Latin, Greek and Cyrillic letters sit on.
    central: The line halfway between the top and bottom of an ideograph. Upright vertical text is aligned on it.
    middle: The line half an x-height above the alphabetic baseline, through the middle of lowercase letters.
    hanging: The line that the letters of scripts such as Devanagari and Tibetan hang from.
    ideographic: The bottom edge of the square that Chinese, Japanese and Korean characters are drawn in.
    mathematical: The line that mathematical symbols, such as the minus sign, are centered on.
    text-top | text-bottom: "The top or bottom edge of the font's text area: its ascent or its descent."
baseline-position:
  syntax: "[ first | last ]? && baseline"
  spec: https://drafts.csswg.org/css-align-3/#typedef-baseline-position
  values:
    baseline: Lines up the first lines of text of boxes that share a row, whatever their font sizes and padding. Where the text is vertical, they share a column instead.
    first: Written as `first baseline`, means the same as `baseline`. A box that cannot take part is aligned to the start.
    last: Written as `last baseline`, lines up the last lines of text. A box that cannot take part is aligned to the end.
basic-shape:
  syntax: <basic-shape-rect> | <circle()> | <ellipse()> | <polygon()> | <path()> | <shape()>
  groups: [CSS Shapes, CSS Types]
  spec: https://drafts.csswg.org/css-shapes-1/#typedef-basic-shape
  mdn: Web/CSS/Reference/Values/basic-shape
  summary: A geometric shape, written as a function, for clipping an element, wrapping text around a float or moving along a path. Its coordinates and percentages are measured in a reference box that the property chooses.
  terms: [css shapes]
  values:
    <basic-shape-rect>: A rectangle, optionally rounded, written with {{cssxref("inset()")}}, {{cssxref("rect()")}} or {{cssxref("xywh()")}}.
  examples:
    - "clip-path: circle(40%)"
    - "clip-path: ellipse(50% 30%)"
    - "clip-path: inset(10% round 20px)"
    - "clip-path: polygon(50% 0, 100% 100%, 0 100%)"
    - "clip-path: shape(from 0 100%, curve to 100% 100% with 50% -100%, close)"
  demo: image
  proseRules:
    - term: <string>
      length: [1, ∞]
      text: A path may not be empty.
basic-shape-rect:
  syntax: <inset()> | <rect()> | <xywh()>
  spec: https://drafts.csswg.org/css-shapes-1/#typedef-basic-shape-rect
bg-clip:
  syntax: <visual-box> | [ border-area || text ]
  spec: https://drafts.csswg.org/css-backgrounds-4/#typedef-bg-clip
  values:
    <visual-box>: Paints the background out to the edge of this box and no farther.
    text: Paints the background only inside the letters. The text's own color must be transparent for it to show.
    border-area: Paints the background only where the border is drawn. With a transparent border color, this makes a gradient or image border that follows rounded corners.
bg-image:
  syntax: <image> | none
  spec: https://drafts.csswg.org/css-backgrounds-4/#typedef-bg-image
  values:
    <image>: A picture or gradient to paint in this layer. One that fails to load draws nothing.
    none: Draws nothing, but still counts as a layer when the other background lists are matched up.
bg-layer:
  syntax: <bg-image> || <bg-position> [ / <bg-size> ]? || <repeat-style> || <attachment> || <visual-box> || <bg-clip>
  spec: https://drafts.csswg.org/css-backgrounds-4/#typedef-bg-layer
bg-position:
  syntax: <position> | <position-three>
  spec: https://drafts.csswg.org/css-backgrounds-4/#typedef-bg-position
bg-size:
  syntax: "[ <length-percentage [0,∞]> | auto ]{1,2} | cover | contain"
  spec: https://drafts.csswg.org/css-backgrounds-4/#typedef-bg-size
  values:
    cover: Scales the image, keeping its proportions, until it covers the whole area. What does not fit is cropped.
    contain: Scales the image, keeping its proportions, to the largest size that fits whole inside the area.
    <length-percentage>: Sets the width and then the height, which is `auto` if left out. Percentages are of the positioning area, and negative values are invalid.
    auto: Takes this dimension from the other one and the image's proportions, or else from its natural size. A gradient has neither, so it fills the area on this axis.
blend-mode:
  syntax: normal | darken | multiply | color-burn | lighten | screen | color-dodge | overlay | soft-light | hard-light | difference | exclusion | hue | saturation | color | luminosity
  groups: [Compositing and Blending, CSS Types]
  spec: https://drafts.csswg.org/compositing-2/#ltblendmodegt
  mdn: Web/CSS/Reference/Values/blend-mode
  summary: A formula for mixing a layer's colors with the colors behind it, like the layer modes of an image editor. It is the value of {{cssxref("mix-blend-mode")}} and {{cssxref("background-blend-mode")}}.
  values:
    normal: Shows the top color, with no blending.
    multiply: Multiplies the colors, which darkens like overlapping inks. White changes nothing, and black stays black.
    screen: "Lightens like overlapping spotlights: the inverse of `multiply`. Black changes nothing, and white stays white."
    overlay: Multiplies where the backdrop is dark and screens where it is light, which keeps the backdrop's shadows and highlights.
    darken: Keeps the darker of the two values in each color channel.
    lighten: Keeps the lighter of the two values in each color channel.
    color-dodge: Brightens the backdrop, the more so the lighter the top color is. Black changes nothing.
    color-burn: Darkens the backdrop and raises its contrast, the more so the darker the top color is. White changes nothing.
    hard-light: "Multiplies where the top color is dark and screens where it is light: `overlay` with the layers swapped."
    soft-light: Darkens or lightens the backdrop by the top color, more gently than `hard-light`.
    difference: Subtracts the darker value from the lighter in each channel. White inverts the backdrop, and equal colors give black.
    exclusion: "Works like `difference` with less contrast: midtones turn gray."
    hue: Takes the top color's hue, with the backdrop's saturation and luminosity.
    saturation: Takes the top color's saturation, with the backdrop's hue and luminosity.
    color: Takes the top color's hue and saturation, with the backdrop's luminosity. It tints a picture and keeps its detail.
    luminosity: Takes the top color's luminosity, with the backdrop's hue and saturation.
  examples:
    - "mix-blend-mode: multiply"
    - "mix-blend-mode: screen"
    - "mix-blend-mode: overlay"
    - "mix-blend-mode: difference"
    - "mix-blend-mode: luminosity"
  demo:
    stage: backdrop
    css: ".subject { background: tomato; }"
  terms: [blending modes, multiply, layer modes]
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
  values:
    <length>: The distance from the top of the border box, not its bottom, down to the bottom of the visible area.
    auto: Clips at the bottom edge of the border box.
box:
  spec: https://drafts.csswg.org/css-box-4/#typedef-box
box-size:
  syntax: <length-percentage [0,∞]> | stretch | contain | min-content | max-content | fit-content | stretch(<length-percentage [0,∞]>) | fit-content(<length-percentage [0,∞]>) | <calc-size()>
  spec: https://drafts.csswg.org/css-sizing-4/#typedef-box-size
  values:
    <length-percentage>: A fixed size, or a percentage of the containing block's size on the same axis. In normal flow, a percentage height usually has no effect while that block's height depends on its content. Negative values are invalid.
    fit-content: As large as the content wants, up to the space available, and never less than `min-content`.
    max-content: The size that the content takes when no line wraps, even if that overflows. On the block axis, it is the size of the content as laid out.
    min-content: The size that the content takes when lines wrap wherever they can, which is about that of the longest word. On the block axis, it is the size of the content as laid out.
    stretch: The size at which the box, with its margins, border and padding, exactly fills the containing block, less any insets if it is absolutely positioned.
    contain: "Proposed: the largest size that fits the containing block and keeps the box's aspect ratio."
    fit-content(): "Proposed: works like `fit-content`, with the argument in place of the space available."
    stretch(): "Proposed: the size at which the box, with its margins, measures the argument."
calc-keyword:
  syntax: e | pi | infinity | -infinity | NaN
  spec: https://drafts.csswg.org/css-values-4/#typedef-calc-keyword
  mdn: Web/CSS/Reference/Values/calc-keyword
  summary: "A named number for use in math functions: `pi`, `e`, `infinity`, `-infinity` or `NaN`. Outside a calculation these are ordinary words, so write `calc(pi)`, and multiply by a unit to get a length or angle."
  terms: [pi, infinity, math constants]
  values:
    pi: The ratio of a circle's circumference to its diameter, about 3.14159.
    e: The base of natural logarithms, about 2.71828.
    infinity | -infinity: Larger, or smaller, than any number. The result is clamped to the most extreme value that the property and the browser allow.
    NaN: '"Not a number", the result of `0 / 0`. It spreads through the whole calculation, which then counts as zero.'
  examples:
    - "border-radius: calc(infinity * 1px) /* a pill at any size */"
    - "rotate: calc(pi / 4 * 1rad) /* 45deg */"
    - "width: calc(e * 50px)"
  demo: tile
calc-product:
  syntax: <calc-value> [ [ '*' | / ] <calc-value> ]*
  spec: https://drafts.csswg.org/css-values-4/#typedef-calc-product
calc-size-basis:
  syntax: "[ <size-keyword> | <calc-sum> | <calc-size()> | any ]"
  spec: https://drafts.csswg.org/css-values-5/#typedef-calc-size-basis
  values:
    <size-keyword>: The size to start from. The calculation refers to it as `size`.
    <calc-sum>: A length or percentage to use as `size`.
    any: Says that the calculation does not use `size`, so it can be animated to or from any other basis.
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
  values:
    <number> | <percentage>: The amount of one ink, from 0 to 1 or from `0%` to `100%`.
    none: Marks the ink as missing, which renders as zero.
colon-token:
  spec: https://drafts.csswg.org/css-syntax-3/#typedef-colon-token
color:
  syntax: <color-base> | currentColor | <system-color> | <contrast-color()> | <device-cmyk()> | <light-dark-color>
  groups: [CSS Color, CSS Types]
  spec: https://drafts.csswg.org/css-color-5/#typedef-color
  mdn: Web/CSS/Reference/Values/color_value
  summary: A color, written as a name (`teal`), in hexadecimal (`#008080`) or with a function such as {{cssxref("rgb()")}} or {{cssxref("oklch()")}}. Any color can be partly transparent, and {{cssxref("color-mix()")}} derives new ones from those that you have.
  terms:
    - color names
    - hex color
    - named colors
    - color values
    - transparent color
    - currentcolor
    - hex with alpha
    - system colors
  values:
    <color-base>: A color given by name, in hexadecimal or by a color function.
    currentColor: The element's own {{cssxref("color")}}. It is inherited as a keyword, so it follows each descendant's text color.
    <system-color>: A color from the browser's or the system's theme. It follows {{cssxref("color-scheme")}} and forced colors modes.
    <light-dark-color>: One of two colors, chosen by {{cssxref("light-dark()")}} to suit the element's color scheme.
  examples:
    - "background-color: teal"
    - "background-color: #ff6347"
    - "background-color: rgb(65 105 225 / 50%)"
    - "background-color: oklch(80% 0.16 90)"
    - "background-color: color-mix(in oklab, crimson, white)"
    - "background-color: currentColor"
  demo:
    stage: box
    html: <div class="subject"></div>
    css: ".scene { background: repeating-conic-gradient(var(--soft) 0 25%, var(--paper) 0 50%) 0 0 / 30px 30px; }"
  proseRules:
    - also: <color-layers()> | <color-interpolate()>
color-base:
  syntax: <hex-color> | <color-function> | <named-color> | <color-mix()> | transparent
  spec: https://drafts.csswg.org/css-color-5/#typedef-color-base
  values:
    <hex-color>: "Red, green and blue as hexadecimal pairs, with an optional fourth for opacity: `#ff8800` or `#ff880080`. `#f80` is short for `#ff8800`."
    <named-color>: One of 148 English names for opaque sRGB colors, such as `teal` or `rebeccapurple`.
    <color-function>: A color given by its channels, as with {{cssxref("rgb()")}}, {{cssxref("hsl()")}} or {{cssxref("oklch()")}}.
    transparent: "No color at all: black with zero opacity."
color-font-tech:
  syntax: "[color-COLRv0 | color-COLRv1 | color-SVG | color-sbix | color-CBDT ]"
  spec: https://drafts.csswg.org/css-fonts-5/#color-font-tech-values
  values:
    color-COLRv0: Color glyphs built from layers of flat colors.
    color-COLRv1: Color glyphs that can also have gradients, transforms and blending.
    color-SVG: Color glyphs stored as SVG drawings.
    color-sbix: Color glyphs stored as bitmaps, in Apple's format.
    color-CBDT: Color glyphs stored as bitmaps, in Google's format.
color-function:
  syntax: <rgb()> | <rgba()> | <hsl()> | <hsla()> | <hwb()> | <lab()> | <lch()> | <oklab()> | <oklch()> | <ictcp()> | <jzazbz()> | <jzczhz()> | <alpha()> | <color()> | <hdr-color()>
  spec: https://drafts.csswg.org/css-color-hdr-1/#typedef-color-function
color-interpolation-method:
  syntax: in [ <rectangular-color-space> | <polar-color-space> <hue-interpolation-method>? | <custom-color-space> ]
  spec: https://drafts.csswg.org/css-color-5/#color-interpolation-method
  values:
    in: Names the color space to mix in, as in `in oklab`. The space decides which colors lie between the two ends.
    <rectangular-color-space>: Mixes along a straight line, so opposite hues meet in gray.
    <polar-color-space>: Mixes around the hue wheel, which keeps the colors between vivid.
    <custom-color-space>: 'Proposed: mixes in a space that {{cssxref("@color-profile")}} defines.'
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
  values:
    to: Gives the end point as a position in the reference box.
    by: Gives the end point as a horizontal and a vertical distance from where the command starts.
common-lig-values:
  syntax: "[ common-ligatures | no-common-ligatures ]"
  spec: https://drafts.csswg.org/css-fonts-4/#common-lig-values
  values:
    common-ligatures | no-common-ligatures: Turns on or off the everyday ligatures, such as fi and ffl (OpenType `liga` and `clig`). They are on by default.
compat-auto:
  for: [appearance]
  syntax: searchfield | textarea | checkbox | radio | menulist | listbox | meter | progress-bar | button
  spec: https://drafts.csswg.org/css-ui-4/#typedef-appearance-compat-auto
  values:
    searchfield | textarea | checkbox | radio | menulist | listbox | meter | progress-bar | button: Old values that now act as `auto`. They do not make an element look like the control that they name.
compat-special:
  for: [appearance]
  syntax: textfield | menulist-button
  spec: https://drafts.csswg.org/css-ui-4/#typedef-appearance-compat-special
  values:
    textfield: Makes a search field look like a plain text field. On most other elements it acts as `auto`.
    menulist-button: Draws a drop-down `<select>` as a plain, styleable box that keeps its arrow. On other elements it acts as `auto`.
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
  values:
    source-over: Draws the new layer over the backdrop, as in ordinary painting.
    destination-over: Draws the new layer behind the backdrop.
    source-in: Shows only the new layer, and only where it overlaps the backdrop.
    destination-in: Shows only the backdrop, and only where the new layer overlaps it.
    source-out: Shows only the new layer, and only outside the backdrop.
    destination-out: Erases the backdrop where the new layer covers it.
    source-atop: Keeps the backdrop, and draws the new layer over it only where they overlap.
    destination-atop: Keeps the new layer, and draws the backdrop over it only where they overlap.
    xor: Shows each of the two only where the other is absent.
    copy: Shows only the new layer.
    clear: Shows neither layer.
    lighter | plus-lighter: Adds the colors and opacities of the two layers. `plus-lighter` caps the sum at 1, which makes a cross-fade with no dip in opacity.
    plus-darker: Adds the darkness of the two layers, down to black.
compositing-operator:
  syntax: add | subtract | intersect | exclude
  spec: https://drafts.csswg.org/css-masking-1/#typedef-compositing-operator
  values:
    add: Keeps what either this mask layer or the layers below it would show.
    subtract: Keeps what this layer shows, except where the layers below it show too.
    intersect: Keeps only what both this layer and the layers below it show.
    exclude: Keeps what one of them shows but not both, so overlaps become holes.
compound-selector:
  syntax: "[ <type-selector>? <subclass-selector>* ]!"
  spec: https://drafts.csswg.org/selectors-4/#typedef-compound-selector
compound-selector-list:
  syntax: <compound-selector>#
  spec: https://drafts.csswg.org/selectors-4/#typedef-compound-selector-list
conic-gradient-syntax:
  syntax: "[ [ [ from [ <angle> | <zero> ] ]? [ at <position> ]? ] || <color-interpolation-method> ]? , <angular-color-stop-list>"
  spec: https://drafts.csswg.org/css-images-4/#typedef-conic-gradient-syntax
  values:
    from: Turns the start of the gradient clockwise by this angle. By default it starts at the top.
    at: Places the point that the colors turn around. The default is the center of the box.
    <color-interpolation-method>: Chooses the color space of the blend, as in `in oklch`.
    <angular-color-stop-list>: The colors in clockwise order, each with up to two angles or percentages of a turn. Stops at the same angle make a hard edge.
container-condition:
  syntax: "[ <container-name>? <container-query>? ]!"
  spec: https://drafts.csswg.org/css-conditional-5/#typedef-container-condition
container-name:
  syntax: <custom-ident>
  spec: https://drafts.csswg.org/css-conditional-5/#typedef-container-name
  proseRules:
    - term: <custom-ident>
      not: none | and | not | or
container-query:
  syntax: not <query-in-parens> | <query-in-parens> [ [ and <query-in-parens> ]* | [ or <query-in-parens> ]* ]
  spec: https://drafts.csswg.org/css-conditional-5/#typedef-container-query
content-distribution:
  syntax: space-between | space-around | space-evenly | stretch
  spec: https://drafts.csswg.org/css-align-3/#typedef-content-distribution
  values:
    space-between: Puts the first and last items against the edges and shares the free space equally between neighbors. A lone item goes to the start.
    space-around: Gives each item equal space on both sides, so the space at the edges is half of that between neighbors.
    space-evenly: Makes the spaces between the items and at both edges all equal.
    stretch: Shares the free space among `auto`-sized grid tracks, or flex lines, to make them larger. Along a flex container's main axis it acts as `flex-start`.
content-level:
  syntax: element | content | text | <attr()> | <counter>
  spec: https://drafts.csswg.org/css-gcpm-4/#typedef-content-level
  values:
    element: "Proposed: copies the whole element."
    content: "Proposed: copies what is inside the element, including its child elements."
    text: "Proposed: copies only the element's text."
content-list:
  syntax: "[ <string> | <image> | <attr()> | contents | <quote> | <leader()> | <target> | <string()> | <content()> | <counter> | <symbolic-glyph> ]+"
  spec: https://drafts.csswg.org/css-content-3/#typedef-content-list
  values:
    <string>: Literal text. Neighboring parts are joined with no space between them, and HTML is not parsed.
    <image>: An inline image. Mixed with other parts, it is shown at its natural size.
    <counter>: The value of a counter, from {{cssxref("counter()")}} or {{cssxref("counters()")}}.
    <quote>: A quotation mark from {{cssxref("quotes")}}, chosen by how deeply the quotation is nested.
    contents: "Proposed: the element's own children."
    <target>: "Proposed: a counter or text from the element that a link points to, for cross-references."
    <symbolic-glyph>: "Proposed: one of the symbols used as list bullets."
content-position:
  syntax: center | start | end | flow-start | flow-end | flex-start | flex-end
  spec: https://drafts.csswg.org/css-align-3/#typedef-content-position
  values:
    center: Packs the content together in the middle of the container.
    start | end: Packs the content against the container's start or end edge, by its writing mode and direction. Reversing a flex container does not swap them.
    flex-start | flex-end: Packs the content against the side where flex layout starts or ends, which `row-reverse`, `column-reverse` and `wrap-reverse` swap. Where nothing is reversed, they act as `start` and `end`.
    flow-start | flow-end: Newer names for `flex-start` and `flex-end`, meant for any layout whose order of placement can be reversed. Not every browser has them.
content-replacement:
  syntax: <image>
  spec: https://drafts.csswg.org/css-content-3/#typedef-content-replacement
contextual-alt-values:
  syntax: "[ contextual | no-contextual ]"
  spec: https://drafts.csswg.org/css-fonts-4/#contextual-alt-values
  values:
    contextual | no-contextual: Turns on or off the letter forms that depend on their neighbors (OpenType `calt`), which is how most coding fonts join `=>` and `!=`. They are on by default.
control-point:
  for: [shape()]
  syntax: "[ <position> | <relative-control-point> ]"
  spec: https://drafts.csswg.org/css-shapes-1/#typedef-shape-control-point
coord-box:
  syntax: <paint-box> | view-box
  spec: https://drafts.csswg.org/css-box-4/#typedef-coord-box
  values:
    view-box: The nearest SVG viewport, with the origin and size of its `viewBox` if it has one. For an ordinary CSS box, it acts as `border-box`.
coordinate-pair:
  for: [shape()]
  syntax: <length-percentage>{2}
  spec: https://drafts.csswg.org/css-shapes-1/#typedef-shape-coordinate-pair
corner-shape-value:
  syntax: round | scoop | bevel | notch | square | squircle | <superellipse()>
  spec: https://drafts.csswg.org/css-borders-4/#typedef-corner-shape-value
  mdn: Web/CSS/Reference/Values/corner-shape-value
  summary: The shape of one corner, from square through round and beveled to notched, for {{cssxref("corner-shape")}} and its longhands. The corner's size comes from {{cssxref("border-radius")}}, so nothing shows while that is zero.
  values:
    round: A quarter of a circle or ellipse, the usual rounded corner. It equals `superellipse(1)`.
    squircle: A fuller curve between round and square, like that of an app icon. It equals `superellipse(2)`.
    bevel: A straight diagonal cut. It equals `superellipse(0)`.
    scoop: A quarter of a circle or ellipse that curves into the box. It equals `superellipse(-1)`.
    notch: A rectangular bite out of the corner. It equals `superellipse(-infinity)`.
    square: A sharp right angle, whatever the radius. It equals `superellipse(infinity)`.
  examples:
    - "corner-shape: squircle"
    - "corner-shape: bevel"
    - "corner-shape: scoop"
    - "corner-shape: notch"
    - "corner-shape: superellipse(-0.5)"
  demo:
    stage: bordered
    css: ".subject { border-radius: 50px; }"
counter:
  syntax: <counter()> | <counters()>
  spec: https://drafts.csswg.org/css-lists-3/#typedef-counter
  compat: []
counter-name:
  syntax: <custom-ident>
  spec: https://drafts.csswg.org/css-lists-3/#typedef-counter-name
  proseRules:
    - term: <custom-ident>
      not: none
counter-style:
  syntax: <counter-style-name> | <symbols()>
  spec: https://drafts.csswg.org/css-counter-styles-3/#typedef-counter-style
counter-style-name:
  syntax: <custom-ident>
  spec: https://drafts.csswg.org/css-counter-styles-3/#typedef-counter-style-name
  proseRules:
    - term: <custom-ident>
      not: none
cross-origin-modifier:
  for: [<request-url-modifier>]
  syntax: cross-origin(anonymous | use-credentials)
  spec: https://drafts.csswg.org/css-values-5/#typedef-request-url-modifier-cross-origin-modifier
  values:
    anonymous: Makes a CORS request that sends cookies and other credentials only to the page's own origin.
    use-credentials: Makes a CORS request that sends credentials to other origins too.
css-type:
  syntax: <syntax-component> | <type()>
  spec: https://drafts.csswg.org/css-mixins-1/#typedef-css-type
cubic-bezier-easing-function:
  syntax: ease | ease-in | ease-out | ease-in-out | <cubic-bezier()>
  spec: https://drafts.csswg.org/css-easing-2/#typedef-cubic-bezier-easing-function
  values:
    ease: Speeds up quickly, then slows down for a long time. It equals `cubic-bezier(0.25, 0.1, 0.25, 1)`.
    ease-in: Starts slowly and ends at full speed. It equals `cubic-bezier(0.42, 0, 1, 1)`.
    ease-out: Starts at full speed and slows to a stop. It equals `cubic-bezier(0, 0, 0.58, 1)`.
    ease-in-out: Starts and ends slowly, symmetrically. It equals `cubic-bezier(0.42, 0, 0.58, 1)`.
cursor-image:
  for: [cursor]
  syntax: "[ <url> | <url-set> ] <number>{2}?"
  spec: https://drafts.csswg.org/css-ui-4/#typedef-cursor-cursor-image
  proseRules:
    - also: "light-dark( [ <url> | <url-set> | none ]#{2} ) <number>{2}?"
cursor-predefined:
  syntax: auto | default | none | context-menu | help | pointer | progress | wait | cell | crosshair | text | vertical-text | alias | copy | move | no-drop | not-allowed | grab | grabbing | e-resize | n-resize | ne-resize | nw-resize | s-resize | se-resize | sw-resize | w-resize | ew-resize | ns-resize | nesw-resize | nwse-resize | col-resize | row-resize | all-scroll | zoom-in | zoom-out
  spec: https://drafts.csswg.org/css-ui-4/#typedef-cursor-predefined
  values:
    auto: Acts as `text` over text that can be selected or edited, and as `default` elsewhere.
    default: The system's usual pointer, normally an arrow.
    pointer: A pointing hand, which marks a link.
    text | vertical-text: An I-beam for selecting text, upright for horizontal text or on its side for vertical text.
    not-allowed: Shows that an action is unavailable, usually as a circle with a slash.
    grab | grabbing: An open hand for something that can be dragged, and a closed one while it is being dragged.
    move: Shows that something can be moved, usually as four arrows.
    wait: Shows that the page is busy and cannot be used for now.
    progress: Shows that the page is busy but can still be used.
    help: Shows that help is available, usually with a question mark.
    none: Hides the pointer.
    crosshair: A thin cross for picking an exact point.
    cell: A thick plus sign for selecting table cells.
    zoom-in | zoom-out: A magnifying glass with a plus or a minus sign.
    col-resize | row-resize: Shows that the divider between columns, or between rows, can be dragged.
    ew-resize | ns-resize | nesw-resize | nwse-resize: A two-headed arrow for resizing horizontally, vertically or along a diagonal.
    n-resize | e-resize | s-resize | w-resize: Shows that the top, right, bottom or left edge can be dragged.
    ne-resize | nw-resize | se-resize | sw-resize: Shows that the top right, top left, bottom right or bottom left corner can be dragged.
    copy | alias: Shows that dropping will make a copy, or a shortcut.
    no-drop: Shows that the dragged item cannot be dropped here.
    all-scroll: Shows that the content can be panned in any direction.
    context-menu: Shows that a context menu is available. Some systems draw the plain arrow.
curve-command:
  for: [shape()]
  syntax: curve [ [ to <position> with <control-point> [ / <control-point> ]? ] | [ by <coordinate-pair> with <relative-control-point> [ / <relative-control-point> ]? ] ]
  spec: https://drafts.csswg.org/css-shapes-1/#typedef-shape-curve-command
  values:
    curve: Draws a Bézier curve to the end point, as in `curve to 100% 0 with 50% 50%`.
    to | by: Gives the end point as a position in the reference box, or as a distance from where the curve starts.
    with: Gives one control point for a quadratic curve, or two, separated by `/`, for a cubic one.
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
  summary: A name that you make up, such as that of an animation, a counter or a grid area. It is case-sensitive and unquoted, cannot start with a digit, and cannot be `default`, a CSS-wide keyword such as `inherit`, or a word that the property reserves.
  examples:
    - "animation-name: slide-in"
    - "grid-area: sidebar"
    - "counter-reset: chapter"
    - "view-transition-name: hero-image"
  proseRules:
    - not: initial | inherit | unset | revert | revert-layer | revert-rule | default
custom-params:
  syntax: <dashed-ident> [ <number> | <percentage> | none ]+
  spec: https://drafts.csswg.org/css-color-5/#typedef-custom-params
  values:
    <dashed-ident>: "Proposed: the name of a {{cssxref(\"@color-profile\")}}, followed by one value for each of the profile's channels."
    none: Marks a channel as missing, which renders as zero.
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
  summary: 'A call to a custom function that {{cssxref("@function")}} defines, written as its name and arguments: `--double(8px)`. Like {{cssxref("var()")}}, it is replaced when styles are computed, so a bad result makes the property act as `unset`.'
  terms: [call custom function]
  examples:
    - "width: --double(60px)"
    - "width: --double(45%)"
    - "background-color: --fade(teal, 60%)"
  demo:
    stage: box
    css: |-
      @function --double(--x) { result: calc(var(--x) * 2); }
      @function --fade(--color, --amount) { result: color-mix(in srgb, var(--color) var(--amount), transparent); }
dashed-ident:
  groups: [CSS Types]
  spec: https://drafts.csswg.org/css-values-4/#typedef-dashed-ident
  mdn: Web/CSS/Reference/Values/dashed-ident
  summary: A name that you make up and that starts with two hyphens, such as `--accent`. It is case-sensitive and can never clash with a keyword of CSS, so custom properties, anchors, timelines and font palettes are named this way.
  examples:
    - "color: var(--accent)"
    - "anchor-name: --menu-button"
    - "scroll-timeline-name: --gallery"
    - "font-palette: --brand"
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
  values:
    ActiveBorder | InactiveBorder | ThreeDDarkShadow | ThreeDHighlight | ThreeDLightShadow | ThreeDShadow | WindowFrame: "Deprecated: the same as `ButtonBorder`."
    ActiveCaption | AppWorkspace | Background | InactiveCaption | InfoBackground | Menu | Scrollbar | Window: "Deprecated: the same as `Canvas`."
    ButtonHighlight | ButtonShadow | ThreeDFace: "Deprecated: the same as `ButtonFace`."
    CaptionText | InfoText | MenuText | WindowText: "Deprecated: the same as `CanvasText`."
    InactiveCaptionText: "Deprecated: the same as `GrayText`."
dimension:
  groups: [CSS Types]
  spec: https://drafts.csswg.org/css-values-4/#typedef-dimension
  mdn: Web/CSS/Reference/Values/dimension
  summary: A number with a unit attached, such as `12px`, `90deg`, `200ms` or `2dppx`. The unit decides its type, is not case-sensitive, and must follow the number with no space.
  examples:
    - "width: 12rem /* a length */"
    - "rotate: 20deg /* an angle */"
    - "transition-duration: 200ms /* a time */"
dimension-token:
  spec: https://drafts.csswg.org/css-syntax-3/#typedef-dimension-token
discretionary-lig-values:
  syntax: "[ discretionary-ligatures | no-discretionary-ligatures ]"
  spec: https://drafts.csswg.org/css-fonts-4/#discretionary-lig-values
  values:
    discretionary-ligatures | no-discretionary-ligatures: Turns on or off decorative ligatures, such as a joined ct or st (OpenType `dlig`). They are off by default.
display-box:
  syntax: contents | none
  groups: [CSS Display]
  spec: https://drafts.csswg.org/css-display-4/#typedef-display-box
  mdn: Web/CSS/Reference/Values/display-box
  summary: 'The two values of {{cssxref("display")}} that give an element no box of its own: `none` removes its descendants too, and `contents` leaves them in its place.'
  values:
    none: Removes the element and its descendants from layout and from the accessibility tree. They take up no space.
    contents: Removes only the element's own box, with its background, border and padding. Its children are laid out as if they were its parent's.
  examples: ["display: contents", "display: none"]
  demo:
    stage: flow
    choices:
      - "display: contents"
      - "display: none"
      - "display: block /* for comparison */"
display-inside:
  syntax: flow | flow-root | table | flex | grid | ruby
  groups: [CSS Display]
  spec: https://drafts.csswg.org/css-display-4/#typedef-display-inside
  mdn: Web/CSS/Reference/Values/display-inside
  summary: 'The part of {{cssxref("display")}} that chooses how an element lays out its children: in normal flow, or as a flexbox, grid, table or ruby. Written alone, each makes a block-level box, except `ruby`, which is inline.'
  values:
    flex: Lays out the children as flex items, in a row or a column.
    grid: Lays out the children as grid items, in rows and columns.
    flow: "Lays out the children in normal flow: blocks stack, and text and inline boxes fill lines."
    flow-root: Uses normal flow in a new block formatting context, which contains its floats and keeps its children's margins from collapsing through it.
    table: Lays out the children as the rows and cells of a table, like `<table>`.
    ruby: Lays out the children as base text with small annotations beside it, like `<ruby>`.
  examples: ["display: flex", "display: grid", "display: flow-root", "display: inline flex"]
  demo:
    stage: flex
    css: ".frame { grid-template-columns: 1fr 1fr; height: auto; }"
    choices:
      - "display: flex"
      - "display: grid"
      - "display: flow-root"
display-internal:
  syntax: table-row-group | table-header-group | table-footer-group | table-row | table-cell | table-column-group | table-column | table-caption | ruby-base | ruby-text | ruby-base-container | ruby-text-container
  groups: [CSS Display]
  spec: https://drafts.csswg.org/css-display-4/#typedef-display-internal
  mdn: Web/CSS/Reference/Values/display-internal
  summary: The values of {{cssxref("display")}} that make an element one part of a table or of ruby, such as a row or a cell. If the parent that the part needs is missing, the browser wraps it in an anonymous one.
  values:
    table-cell: Acts as a cell, like `<td>`. Margins do not apply to it.
    table-row: Acts as a row of cells, like `<tr>`.
    table-row-group: Acts as a group of rows, like `<tbody>`.
    table-header-group | table-footer-group: Acts as the group of rows shown first or last, like `<thead>` or `<tfoot>`.
    table-column | table-column-group: Acts as a column or a group of columns, like `<col>` or `<colgroup>`. Its content is not shown.
    table-caption: Acts as the table's caption, like `<caption>`.
    ruby-base | ruby-text: Acts as the text being annotated, or as its annotation, like `<rt>`.
    ruby-base-container | ruby-text-container: Groups ruby bases, or one level of annotations.
  examples: ["display: table-cell", "display: table-row", "display: table-caption"]
display-legacy:
  syntax: inline-block | inline-table | inline-flex | inline-grid
  groups: [CSS Display]
  spec: https://drafts.csswg.org/css-display-4/#typedef-display-legacy
  mdn: Web/CSS/Reference/Values/display-legacy
  summary: The one-word values of {{cssxref("display")}} for a box that sits in a line of text but has its own layout inside. Despite the name they are not deprecated; each also has a two-word form.
  values:
    inline-block: Sits in a line as one unbreakable box that takes a width and height. It equals `inline flow-root`.
    inline-flex: Makes a flex container that sits in a line. It equals `inline flex`.
    inline-grid: Makes a grid container that sits in a line. It equals `inline grid`.
    inline-table: Makes a table that sits in a line. It equals `inline table`.
  examples: ["display: inline-block", "display: inline-flex", "display: inline-grid"]
display-listitem:
  syntax: <display-outside>? && [ flow | flow-root ]? && list-item
  groups: [CSS Display]
  spec: https://drafts.csswg.org/css-display-4/#typedef-display-listitem
  mdn: Web/CSS/Reference/Values/display-listitem
  summary: The values of {{cssxref("display")}} that give an element a bullet or number, as `<li>` has. The {{cssxref("list-style")}} properties and {{cssxref("::marker")}} style it.
  values:
    list-item: Adds a marker and increments the `list-item` counter.
    <display-outside>: Makes the item a block, which is the default, or inline.
    flow | flow-root: Lays out the content in normal flow. `flow-root` also starts a new block formatting context.
  examples:
    - "display: list-item"
    - "display: inline list-item"
    - "display: flow-root list-item"
  demo:
    stage: inline
    html: <p class="frame">Bring <span class="subject">apples</span> and bread.</p>
    css: ".subject { margin-inline-start: 24px; }"
    choices:
      - "display: list-item"
      - "display: inline list-item"
display-outside:
  syntax: block | inline | run-in
  groups: [CSS Display]
  spec: https://drafts.csswg.org/css-display-4/#typedef-display-outside
  mdn: Web/CSS/Reference/Values/display-outside
  summary: 'The part of {{cssxref("display")}} that says how a box sits among its siblings in normal flow: on its own line, or within a line of text. Floats, absolutely positioned boxes, and flex and grid items become blocks either way.'
  values:
    block: "Starts on a new line and, by default, fills the available inline size: the width, in horizontal text."
    inline: Sits within a line of text. Written alone, it makes a box that wraps across lines and, unless it is a replaced element such as an image, ignores `width` and `height`.
    run-in: "Proposed: joins the start of the next block's first line, like a run-in heading."
  examples: ["display: block", "display: inline", "display: inline flex"]
  demo:
    stage: inline
    html: <p class="frame">The ferry left <span class="subject">low in the water and full of apples</span> as the sun rose.</p>
    choices:
      - "display: block"
      - "display: inline"
easing-function:
  syntax: <linear-easing-function> | <cubic-bezier-easing-function> | <step-easing-function>
  groups: [CSS Easing Functions]
  spec: https://drafts.csswg.org/css-easing-2/#typedef-easing-function
  mdn: Web/CSS/Reference/Values/easing-function
  summary: "A curve that sets the pace of a transition or animation: steady, speeding up, overshooting or moving in steps. In a keyframe animation it applies between each pair of keyframes, not across the whole run."
  terms: [easing, timing function, animation curve, ease-in-out, acceleration]
  values:
    <cubic-bezier-easing-function>: A smooth curve, which speeds up or slows down gradually.
    <linear-easing-function>: A constant speed, or a series of straight segments that can imitate a bounce or a spring.
    <step-easing-function>: Jumps between values, with no movement in between.
  examples:
    - "transition-timing-function: ease-in-out"
    - "transition-timing-function: linear"
    - "transition-timing-function: cubic-bezier(0.3, 1.6, 0.6, 1) /* overshoots */"
    - "transition-timing-function: steps(4)"
    - "transition-timing-function: linear(0, 1 50%, 0.75, 1) /* one bounce */"
  demo: transition
east-asian-variant-values:
  syntax: "[ jis78 | jis83 | jis90 | jis04 | simplified | traditional ]"
  spec: https://drafts.csswg.org/css-fonts-4/#east-asian-variant-values
  values:
    simplified | traditional: Uses the simplified or the traditional forms of Chinese characters (OpenType `smpl` or `trad`).
    jis78 | jis83 | jis90 | jis04: Uses the kanji forms of the Japanese standard of 1978, 1983, 1990 or 2004.
east-asian-width-values:
  syntax: "[ full-width | proportional-width ]"
  spec: https://drafts.csswg.org/css-fonts-4/#east-asian-width-values
  values:
    full-width: Uses glyphs that each fill the square of an ideograph (OpenType `fwid`).
    proportional-width: Uses glyphs whose widths follow their shapes (OpenType `pwid`).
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
  syntax: <dashed-ident>
  keep:
    syntax: The specification gives this in prose.
family-name:
  syntax: <string> | <custom-ident>+
  spec: https://drafts.csswg.org/css2/#value-def-family-name
feature-tag-value:
  for: [font-feature-settings]
  syntax: <opentype-tag> [ <integer [0,∞]> | on | off ]?
  spec: https://drafts.csswg.org/css-fonts-4/#feature-tag-value
  values:
    <opentype-tag>: The feature's four-character tag, in quotes and case-sensitive, such as `"tnum"`. Alone, it turns the feature on.
    on | off: Turns the feature on or off, the same as `1` and `0`.
    <integer>: Turns the feature off with `0` and on with `1`. Where a feature offers several alternates, higher numbers pick among them.
filter-function:
  syntax: <blur()> | <brightness()> | <contrast()> | <drop-shadow()> | <grayscale()> | <hue-rotate()> | <invert()> | <opacity()> | <sepia()> | <saturate()>
  groups: [Filter Effects]
  spec: https://drafts.csswg.org/filter-effects-1/#typedef-filter-function
  mdn: Web/CSS/Reference/Values/filter-function
  summary: An image effect, such as a blur, a shadow or a change of color, for {{cssxref("filter")}} and {{cssxref("backdrop-filter")}}. Several can be listed with spaces, and each works on the result of the one before.
  examples:
    - "filter: blur(4px)"
    - "filter: grayscale(1)"
    - "filter: hue-rotate(120deg)"
    - "filter: drop-shadow(10px 10px 4px tomato)"
    - "filter: sepia(1) contrast(1.4)"
  demo: image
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
  summary: "A share of a grid's leftover space, in the unit `fr`: a `2fr` track gets twice as much as a `1fr` one. Such a track does not shrink below its content's minimum unless written `minmax(0, 1fr)`, and `fr` cannot be added to lengths in `calc()`."
  terms: [fr, fr unit, fraction unit, 1fr]
  examples:
    - "grid-template-columns: 1fr 1fr 1fr"
    - "grid-template-columns: 2fr 1fr"
    - "grid-template-columns: 60px 1fr"
    - "grid-template-columns: 0.25fr 0.25fr /* a sum below 1 leaves space unused */"
  demo: grid
font-family-name:
  syntax: <string> | <custom-ident>+
  spec: https://drafts.csswg.org/css-fonts-4/#font-family-name-value
  proseRules:
    - also: "<ident>{2,}"
      text: A name of several words may have reserved ones among them.
    - not: <generic-font-complete> <ident>*
      text: "Without quotes, a name may not be or start with a generic family such as `serif`."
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
  values:
    features-opentype: OpenType layout features, from the `GSUB` and `GPOS` tables.
    features-aat: Apple Advanced Typography features, from the `morx` and `kerx` tables.
    features-graphite: Layout features for SIL's Graphite engine.
font-format:
  syntax: "[<string> | collection | embedded-opentype | opentype | svg | truetype | woff | woff2 ]"
  spec: https://drafts.csswg.org/css-fonts-5/#font-format-values
  values:
    woff2: WOFF 2.0, the most compact format and the only one that current browsers need.
    woff: WOFF 1.0, an older format that compresses less.
    opentype | truetype: An uncompressed `.otf` or `.ttf` font.
    collection: An OpenType collection (`.otc` or `.ttc`), with several fonts in one file.
    embedded-opentype: The obsolete `.eot` format of Internet Explorer.
    svg: An obsolete SVG font, which is not the same as an OpenType font with SVG glyphs.
    <string>: The format's name in quotes, such as `"woff2"`. Older browsers know only this form.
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
  values:
    normal: The regular width, `100%`.
    semi-condensed | condensed | extra-condensed | ultra-condensed: "Narrower faces: `87.5%`, `75%`, `62.5%` and `50%`."
    semi-expanded | expanded | extra-expanded | ultra-expanded: "Wider faces: `112.5%`, `125%`, `150%` and `200%`."
    <percentage>: A width relative to the regular face. Negative values are invalid.
  proseRules:
    - range: [0, ∞]
font-tech:
  syntax: "[<font-features-tech> | <color-font-tech> | variations | palettes | incremental ]"
  spec: https://drafts.csswg.org/css-fonts-5/#font-tech-values
  values:
    variations: Variable fonts, with axes such as weight and width.
    palettes: Color palettes that {{cssxref("font-palette")}} can choose among.
    incremental: Incremental transfer, which downloads parts of the font as they are needed.
font-variant-css2:
  syntax: normal | small-caps
  spec: https://drafts.csswg.org/css-fonts-4/#font-variant-css21-values
  values:
    normal: Uses the ordinary letter forms.
    small-caps: Shows lowercase letters as small capitals. It is the only variant that the {{cssxref("font")}} shorthand can set.
font-weight-absolute:
  syntax: "[ normal | bold | <number [1,1000]> ]"
  spec: https://drafts.csswg.org/css-fonts-4/#font-weight-absolute-values
  values:
    normal: The regular weight, `400`.
    bold: The bold weight, `700`.
    <number>: A weight from 1 to 1000, where 100 is thin, 500 medium, 600 semibold and 900 black. A variable font can have every weight in its range; other families have only a few.
font-width-css3:
  syntax: normal | ultra-condensed | extra-condensed | condensed | semi-condensed | semi-expanded | expanded | extra-expanded | ultra-expanded
  spec: https://drafts.csswg.org/css-fonts-4/#font-width-css3-values
  values:
    normal: Chooses the family's regular width.
    semi-condensed | condensed | extra-condensed | ultra-condensed: "Chooses a narrower face, if the family has one: `87.5%`, `75%`, `62.5%` or `50%` of the regular width."
    semi-expanded | expanded | extra-expanded | ultra-expanded: "Chooses a wider face, if the family has one: `112.5%`, `125%`, `150%` or `200%` of the regular width."
forgiving-selector-list:
  spec: https://drafts.csswg.org/selectors-4/#typedef-forgiving-selector-list
form-control-identifier:
  for: [::picker()]
  syntax: select
  spec: https://drafts.csswg.org/css-forms-1/#typedef-picker-form-control-identifier
  values:
    select: The pop-up list of options of a drop-down `<select>`.
frequency:
  groups: [CSS Types]
  spec: https://drafts.csswg.org/css-values-4/#frequency-value
  mdn: Web/CSS/Reference/Values/frequency
  summary: A pitch of sound, in `Hz` or `kHz` (1000 Hz). Only speech properties such as {{cssxref("voice-pitch")}} take it, and browsers do not implement those.
frequency-percentage:
  syntax: "[ <frequency> | <percentage> ]"
  groups: [CSS Types]
  spec: https://drafts.csswg.org/css-values-4/#typedef-frequency-percentage
  mdn: Web/CSS/Reference/Values/frequency-percentage
  summary: A frequency in `Hz` or `kHz`, or a percentage that stands for one. No property that browsers implement takes it.
  values:
    <frequency>: A pitch in `Hz` or `kHz`.
    <percentage>: A share of a frequency that the property defines.
function-parameter:
  syntax: "<custom-property-name> <css-type>? [ : <default-value> ]?"
  spec: https://drafts.csswg.org/css-mixins-1/#typedef-function-parameter
function-token:
  spec: https://drafts.csswg.org/css-syntax-3/#typedef-function-token
gap-auto-repeat-rule:
  syntax: repeat( auto , <gap-rule># )
  spec: https://drafts.csswg.org/css-gaps-1/#typedef-gap-auto-repeat-rule
  values:
    auto: Cycles through these rules for all the gaps that the rest of the list does not cover. A list can have only one such `repeat()`.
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
  syntax: male | female | neutral
  keep:
    syntax: The specification gives this in prose.
general-enclosed:
  syntax: "[ <function-token> <any-value>? ) ] | [ ( <any-value>? ) ]"
  spec: https://drafts.csswg.org/mediaqueries-5/#typedef-general-enclosed
generic-complete:
  syntax: serif | sans-serif | system-ui | cursive | fantasy | math | monospace
  values:
    sans-serif: The browser's default font without serifs, such as Arial or Helvetica.
    serif: The browser's default font with serifs, such as Times.
    monospace: A font whose characters all have the same width.
    system-ui: The font of the operating system's interface.
    cursive: A font that looks handwritten. It varies widely between systems.
    fantasy: A decorative font. It varies widely between systems.
    math: A font made for setting mathematical formulas.
generic-family:
  syntax: <generic-complete> | <generic-incomplete> | emoji | fangsong
  spec: https://drafts.csswg.org/css2/#value-def-generic-family
  values:
    emoji: A font made for emoji, in earlier drafts of the specification.
    fangsong: A Chinese style between Song and Kai, used in official documents. The current draft writes it `generic(fangsong)`.
generic-font-complete:
  syntax: serif | sans-serif | system-ui | cursive | fantasy | math | monospace
  spec: https://drafts.csswg.org/css-fonts-4/#typedef-generic-font-complete
  values:
    sans-serif: The browser's default font without serifs, such as Arial or Helvetica.
    serif: The browser's default font with serifs, such as Times.
    monospace: A font whose characters all have the same width.
    system-ui: The font of the operating system's interface.
    cursive: A font that looks handwritten. It varies widely between systems.
    fantasy: A decorative font. It varies widely between systems.
    math: A font made for setting mathematical formulas.
generic-font-family:
  syntax: <generic-font-script-specific>| <generic-font-complete> | <generic-font-incomplete>
  spec: https://drafts.csswg.org/css-fonts-4/#typedef-generic-font-family
generic-font-incomplete:
  syntax: ui-serif | ui-sans-serif | ui-monospace | ui-rounded
  spec: https://drafts.csswg.org/css-fonts-4/#typedef-generic-font-incomplete
  values:
    ui-sans-serif | ui-serif | ui-monospace | ui-rounded: The sans-serif, serif, monospaced or rounded variant of the system's interface font. Where there is none, the next family in the list is used.
generic-font-script-specific:
  syntax: generic(fangsong) | generic(kai) | generic(khmer-mul) | generic(nastaliq)
  spec: https://drafts.csswg.org/css-fonts-4/#typedef-generic-font-script-specific
  values:
    fangsong: "Proposed: in `generic()`, a Chinese style between Song and Kai, used in official documents."
    kai: "Proposed: in `generic()`, a Chinese style that resembles brush writing."
    khmer-mul: "Proposed: in `generic()`, the heavy, rounded Khmer style used for titles."
    nastaliq: "Proposed: in `generic()`, the sloping style of Arabic script used for Urdu and Persian."
generic-incomplete:
  syntax: ui-serif | ui-sans-serif | ui-monospace | ui-rounded
  values:
    ui-sans-serif | ui-serif | ui-monospace | ui-rounded: The sans-serif, serif, monospaced or rounded variant of the system's interface font. Where there is none, the next family in the list is used.
generic-voice:
  syntax: <age>? <gender> <integer [1,∞]>?
  spec: https://drafts.csswg.org/css-speech-1/#typedef-generic-voice
geometry-box:
  syntax: <shape-box> | fill-box | stroke-box | view-box
  spec: https://drafts.csswg.org/css-masking-1/#typedef-geometry-box
  values:
    fill-box: The bounding box of an SVG element's geometry, without its stroke. For an ordinary CSS box, it acts as `content-box`.
    stroke-box: The bounding box of an SVG element with its stroke. For an ordinary CSS box, it acts as `border-box`.
    view-box: The nearest SVG viewport, with the origin and size of its `viewBox` if it has one. For an ordinary CSS box, it acts as `border-box`.
gradient:
  syntax: "[ <linear-gradient()> | <repeating-linear-gradient()> | <radial-gradient()> | <repeating-radial-gradient()> | <conic-gradient()> | <repeating-conic-gradient()> ]"
  groups: [CSS Images, CSS Types]
  spec: https://drafts.csswg.org/css-images-4/#typedef-gradient
  mdn: Web/CSS/Reference/Values/gradient
  summary: An image of colors that blend along a line, out from a point or around it. It has no size of its own and fills the area that it is given. It is an image, not a color, so it works in {{cssxref("background-image")}} but not in {{cssxref("background-color")}}.
  terms: [color gradient, color stops, ombre]
  examples:
    - "background-image: linear-gradient(teal, gold)"
    - "background-image: radial-gradient(gold, crimson)"
    - "background-image: conic-gradient(teal, gold, tomato, teal)"
    - "background-image: repeating-linear-gradient(45deg, teal 0 10px, gold 0 20px)"
  demo:
    stage: box
    html: <div class="subject"></div>
    css: ".subject { width: 280px; height: 200px; border-radius: 8px; }"
grid-line:
  for: [grid-column-end, grid-column-start, grid-row-end, grid-row-start]
  syntax: auto | <custom-ident> | [ [ <integer [-∞,-1]> | <integer [1,∞]> ] && <custom-ident>? ] | [ span && [ <integer [1,∞]> || <custom-ident> ] ]
  spec: https://drafts.csswg.org/css-grid-2/#typedef-grid-row-start-grid-line
  values:
    auto: Leaves this edge to automatic placement. The item spans one track unless its other edge says otherwise.
    <integer>: A line by number, from `1` at the start or from `-1` at the end of the explicit grid; `0` is invalid. With a name, only lines of that name are counted.
    span: Puts this edge a number of tracks away from the item's other edge, as in `span 2`, or at the next line with the given name.
    <custom-ident>: The matching edge of the named area, which is the line `name-start` or `name-end`. Failing that, it is the first line with this name.
  proseRules:
    - term: <custom-ident>
      not: auto | span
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
  values:
    historical-ligatures | no-historical-ligatures: Turns on or off ligatures found in old printing, such as a joined tz (OpenType `hlig`). They are off by default.
horizontal-line-command:
  for: [shape()]
  syntax: hline [ to [ <length-percentage> | left | center | right | x-start | x-end ] | by <length-percentage> ]
  spec: https://drafts.csswg.org/css-shapes-1/#typedef-shape-horizontal-line-command
  values:
    hline: Draws a horizontal line, as in `hline to 100%`.
    to | by: Gives the end as a distance from the left of the reference box, or from where the line starts. Percentages are of the box's width.
    left | center | right: Ends the line at the left edge, the middle or the right edge of the box.
    x-start | x-end: Ends the line at the box's horizontal start or end edge.
hue:
  syntax: <number> | <angle>
  spec: https://drafts.csswg.org/css-color-4/#typedef-hue
hue-interpolation-method:
  syntax: "[ shorter | longer | increasing | decreasing ] hue"
  spec: https://drafts.csswg.org/css-color-5/#typedef-hue-interpolation-method
  values:
    shorter hue: Takes the shorter way around the hue wheel. This is the default.
    longer hue: Takes the longer way around. Between two equal hues, that is a whole rainbow.
    increasing hue | decreasing hue: Always goes toward higher, or lower, hue angles, so the direction does not flip when a color changes.
id:
  spec: https://drafts.csswg.org/css-ui-4/#typedef-id
  syntax: <id-selector>
  keep:
    syntax: The specification gives this in prose.
id-selector:
  syntax: <hash-token>
  spec: https://drafts.csswg.org/selectors-4/#typedef-id-selector
ident:
  groups: [CSS Types]
  spec: https://drafts.csswg.org/css-values-4/#typedef-ident
  mdn: Web/CSS/Reference/Values/ident
  summary: An unquoted word, such as a keyword or a name. It can have letters, digits, hyphens, underscores and most non-ASCII characters, but a digit at the start, or after a single leading hyphen, must be escaped.
  terms: [identifier]
  examples:
    - "display: flex /* a keyword, in any case */"
    - "animation-name: fadeIn /* a name, case-sensitive */"
    - 'animation-name: \33 d-spin /* the name "3d-spin" */'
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
  values:
    <if-test>: A `style()`, `media()` or `supports()` test. Tests can be combined with `and`, `or` and `not`.
    else: Always matches, so it goes last.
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
  summary: "A picture for a background, mask, border, list marker or generated content: a file, a gradient, or the result of an image function. Screen readers generally ignore such images, so those that carry meaning belong in HTML."
  values:
    <url>: An image file, such as a PNG, JPEG, WebP, AVIF or SVG.
    <gradient>: A blend of colors that the browser draws at whatever size is needed.
  examples:
    - 'background-image: url("landscape.svg")'
    - "background-image: linear-gradient(teal, gold)"
    - 'background-image: image-set(url("tile.svg") 1x)'
  demo:
    stage: box
    html: <div class="subject"></div>
    css: ".subject { width: 280px; height: 200px; border-radius: 8px; }"
  proseRules:
    - also: <light-dark-image> | <filter()>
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
  values:
    ltr | rtl: "Proposed: says which direction of text the image was drawn for, so that it is mirrored in the other."
import-conditions:
  syntax: "[ supports( [ <supports-condition> | <declaration> ] ) ]? <media-query-list>?"
  spec: https://drafts.csswg.org/css-cascade-5/#typedef-import-conditions
inflexible-breadth:
  syntax: <length-percentage [0,∞]> | min-content | max-content | auto
  spec: https://drafts.csswg.org/css-grid-2/#typedef-inflexible-breadth
  values:
    <length-percentage>: A fixed minimum, or a percentage of the grid container's content box. `0` lets the track shrink below its content.
    min-content: Keeps the track as large as its items are when they wrap wherever they can.
    max-content: Keeps the track as large as its items are without wrapping.
    auto: Keeps the track as large as the minimum size of its items, which is usually their `min-content` size.
inherit-args:
  syntax: inherit( <declaration-value>, <declaration-value>? )
  spec: https://drafts.csswg.org/css-values-5/#typedef-inherit-args
init-descriptor:
  syntax: "<init-descriptor-name> : <string>"
  spec: https://drafts.csswg.org/css-navigation-1/#typedef-init-descriptor
init-descriptor-name:
  syntax: protocol | hostname | port | pathname | search | hash
  spec: https://drafts.csswg.org/css-navigation-1/#typedef-init-descriptor-name
  values:
    protocol | hostname | port | pathname | search | hash: "Proposed: gives the pattern for that one part of the URL, as in the `URLPattern` API."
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
  values:
    <length-percentage>: Shortens the line at this end, or lengthens it if negative. Percentages are of the width of the crossing gap, which is zero at the container's edge.
    overlap-join: Extends the line to the middle of a junction, and on by half the width of any line that crosses it, so that the two meet cleanly. At a cap, such as the container's edge, it acts as `0`.
integer:
  syntax: <number-token>
  groups: [CSS Types]
  spec: https://drafts.csswg.org/css-values-4/#integer-value
  mdn: Web/CSS/Reference/Values/integer
  summary: A whole number with an optional sign, such as `3` or `-1`. A decimal point or exponent makes it invalid, even in `3.0`, but the result of {{cssxref("calc()")}} is rounded to the nearest integer.
  terms: [whole number]
  examples:
    - "z-index: 10"
    - "order: -1"
    - "column-count: 3"
    - "column-count: calc(5 / 3) /* rounded to 2 */"
integrity-modifier:
  for: [<request-url-modifier>]
  syntax: integrity(<string>)
  spec: https://drafts.csswg.org/css-values-5/#typedef-request-url-modifier-integrity-modifier
isolation-mode:
  syntax: auto | isolate
  spec: https://drafts.csswg.org/compositing-2/#isolated-propid
  values:
    auto: Isolates the element only if something else makes it a stacking context.
    isolate: Makes a stacking context, so that descendants blend only with what is inside it.
keyframe-block:
  syntax: <keyframe-selector># { <declaration-list> }
  spec: https://drafts.csswg.org/css-animations-1/#typedef-keyframe-block
keyframe-selector:
  syntax: from | to | <percentage [0,100]> | <timeline-range-name> <percentage>
  spec: https://drafts.csswg.org/css-animations-1/#typedef-keyframe-selector
  values:
    from | to: "The start and the end of one cycle of the animation: `0%` and `100%`."
    <percentage>: A point in one cycle, from `0%` to `100%`. The percent sign is needed even for zero.
    <timeline-range-name>: With a percentage after it, a point in that part of a view timeline, as in `entry 50%`.
  keep:
    syntax: Scroll-driven Animations adds the form with a range name, which browsers ship.
keyframes-name:
  syntax: <custom-ident> | <string>
  spec: https://drafts.csswg.org/css-animations-1/#typedef-keyframes-name
  proseRules:
    - term: <custom-ident>
      not: none
    - term: <string>
      length: [1, ∞]
layer-name:
  syntax: <ident> [ '.' <ident> ]*
  spec: https://drafts.csswg.org/css-cascade-5/#typedef-layer-name
  proseRules:
    - unspaced: true
    - term: <ident>
      not: initial | inherit | unset | revert | revert-layer | revert-rule
layout-box:
  syntax: <visual-box> | margin-box
  spec: https://drafts.csswg.org/css-box-4/#typedef-layout-box
  values:
    margin-box: The box out to the outer edge of the margins.
leader-type:
  syntax: dotted | solid | space | <string>
  spec: https://drafts.csswg.org/css-content-3/#typedef-leader-type
  values:
    dotted | solid | space: "Proposed: fills the space with periods, underscores or spaces."
    <string>: "Proposed: fills the space with repeats of this text."
left:
  spec: https://drafts.csswg.org/css2/#value-def-left
  syntax: <length> | auto
  keep:
    syntax: The specification defines it in prose.
  values:
    <length>: The distance from the left of the border box to the left of the visible area.
    auto: Clips at the left edge of the border box.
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
  summary: "A distance: a number with a unit, which only `0` may omit. Units are fixed (`px`, `pt`, `cm`, `in`) or relative to the font (`em`, `rem`, `ch`, `ex`, `lh`), the viewport (`vw`, `vh`, `dvh`, `svh`, `vmin`) or a query container (`cqi`, `cqw`, `cqh`)."
  terms:
    - css units
    - px em rem
    - viewport units
    - vh vw
    - dvh
    - container query units
    - 100vh on mobile
    - pixels
  examples:
    - "width: 120px"
    - "width: 12rem /* 12 times the root element's font size */"
    - "width: 6em /* 6 times this element's font size */"
    - "width: 24ch /* 24 times the width of the digit 0 */"
    - "width: 45vw /* 45% of the viewport's width */"
    - "width: 95cqi /* 95% of the query container's inline size */"
  values:
    px: The CSS pixel, 1/96 of a CSS inch. On a dense screen, it covers several device pixels.
    rem: The root element's font size, which is 16px unless the user or the page changes it.
    em: The element's own font size. In `font-size` itself it is the parent's, so it compounds when nested.
    ch | ic: The advance of the digit 0, or of the ideograph 水, in the element's font.
    ex | cap: The height of the font's lowercase x, or of its capitals.
    lh: The element's line height.
    rlh | rch | ric | rex | rcap: The same as without the `r`, but measured on the root element.
    vw | vh: 1% of the viewport's width or height. On phones they measure the large viewport, so `100vh` is taller than what is visible while the toolbars show.
    vi | vb | vmin | vmax: 1% of the viewport's inline size, block size, shorter side or longer side.
    svw | svh | svi | svb | svmin | svmax: "1% of the small viewport: what is left with the browser's toolbars shown."
    lvw | lvh | lvi | lvb | lvmin | lvmax: 1% of the large viewport, with the toolbars retracted.
    dvw | dvh | dvi | dvb | dvmin | dvmax: 1% of the viewport as it is now, which changes as the toolbars come and go.
    cqw | cqh | cqi | cqb | cqmin | cqmax: 1% of the width, height, inline size, block size, shorter side or longer side of the nearest container that can be queried on that axis. Without one, they measure the small viewport.
    in | cm | mm | Q: An inch is always 96px and 2.54cm, and `Q` is a quarter of a millimeter. They match a ruler only in print.
    pt | pc: A point is 1/72 of an inch, so `12pt` is 16px. A pica is 12 points.
  demo:
    stage: box
    hint: The ruler is a query container, 280px wide, with a line every 20px.
    html: <div class="frame"><div class="subject"></div></div>
    css: |-
      .frame { padding-block: 40px; background: repeating-linear-gradient(to right, var(--line) 0 1px, var(--soft) 0 20px); container-type: inline-size; }
      .subject { height: 60px; background: var(--blue); }
length-percentage:
  syntax: "[ <length> | <percentage> ]"
  groups: [CSS Types]
  spec: https://drafts.csswg.org/css-values-4/#typedef-length-percentage
  mdn: Web/CSS/Reference/Values/length-percentage
  summary: A length, or a percentage that stands for one. Each property says what its percentages are of, and the two kinds can be mixed in {{cssxref("calc()")}}, as in `calc(100% - 2rem)`.
  values:
    <length>: A distance with a unit, such as `px`, `rem` or `vw`.
    <percentage>: A share of a length that the property chooses, often the size of the containing block.
  examples: ["width: 120px", "width: 75%", "width: calc(100% - 2rem)"]
  demo:
    stage: box
    hint: The ruler is the containing block, 280px wide, with a line every 20px.
    html: <div class="frame"><div class="subject"></div></div>
    css: |-
      .frame { padding-block: 40px; background: repeating-linear-gradient(to right, var(--line) 0 1px, var(--soft) 0 20px); }
      .subject { height: 60px; background: var(--blue); }
level:
  spec: https://drafts.csswg.org/selectors-5/#typedef-level
  syntax: <integer>
  keep:
    syntax: The specification gives this in prose.
  proseRules:
    - only: <number-token>
      text: "It is a plain integer, without math."
light-dark-color:
  syntax: light-dark(<color>, <color>)
  spec: https://drafts.csswg.org/css-color-5/#typedef-light-dark-color
light-dark-image:
  syntax: light-dark( [ <image> | none ] , [ <image> | none ] )
  spec: https://drafts.csswg.org/css-color-5/#typedef-light-dark-image
  values:
    <image>: The first image is for a light color scheme, and the second for a dark one.
    none: Shows no image in that scheme.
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
  values:
    line: Draws a straight line to the end point, as in `line to 100% 0`.
line-name-list:
  syntax: "[ <line-names> | <name-repeat> ]+"
  spec: https://drafts.csswg.org/css-grid-2/#typedef-line-name-list
  proseRules:
    - not: "<any-value>? [ repeat( auto-fill , <any-value> ) <any-value>? ]{2}"
      text: Only one `repeat()` may have `auto-fill`.
line-names:
  syntax: "'[' <custom-ident>* ']'"
  spec: https://drafts.csswg.org/css-grid-2/#typedef-line-names
  proseRules:
    - term: <custom-ident>
      not: auto | span
line-style:
  syntax: none | hidden | dotted | dashed | solid | double | groove | ridge | inset | outset
  groups: [CSS Types]
  spec: https://drafts.csswg.org/css-borders-4/#typedef-line-style
  mdn: Web/CSS/Reference/Values/line-style
  summary: "The pattern of a border or rule: solid, dashed, dotted, double or shaded to look raised or sunken. The default is `none`, so a border with only a width and a color does not show."
  values:
    solid: One unbroken line.
    dashed: A series of dashes. The browser chooses their length and spacing.
    dotted: A series of round dots, each as wide as the line.
    double: Two parallel lines that, with the gap between them, add up to the width. It needs at least 3px to show.
    none: No line. It takes up no room, whatever width is set.
    hidden: No line, like `none`. In a table with collapsed borders, it also suppresses the neighbor's border on that edge.
    groove | ridge: A line in two shades of the color, so that it looks carved in, or raised.
    inset | outset: Shades opposite sides differently, so that the whole box looks sunken, or raised. On rules and collapsed table borders, they look like `ridge` and `groove`.
  examples:
    - "border-style: solid"
    - "border-style: dashed"
    - "border-style: dotted"
    - "border-style: double"
    - "border-style: groove"
    - "border-style: outset"
  demo: bordered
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
  summary: "The thickness of a border, outline or rule: a length, or `thin`, `medium` or `thick`, but never a percentage. Borders and outlines round it down to whole device pixels, though never from more than zero to nothing."
  values:
    <length>: The thickness, which cannot be negative. Borders, outlines and rules round it down to whole device pixels, but to no fewer than one if it is above zero.
    thin | medium | thick: The same as `1px`, `3px` and `5px`.
    hairline: "Proposed: the finest line that can be seen well, which on most screens is one device pixel."
  examples:
    - "border-width: thin"
    - "border-width: thick"
    - "border-width: 12px"
    - "border-width: 0.5px /* one device pixel on a 2x screen */"
  demo:
    stage: bordered
    choices:
      - "border-width: thin"
      - "border-width: medium"
      - "border-width: thick"
      - "border-width: 12px"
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
  values:
    linear: Moves at the same speed from start to end.
linear-gradient-syntax:
  syntax: "[ [ <angle> | <zero> | to <side-or-corner> ] || <color-interpolation-method> ]? , <color-stop-list>"
  spec: https://drafts.csswg.org/css-images-4/#typedef-linear-gradient-syntax
  values:
    <angle>: "The direction that the colors run in: `0deg` is upward, `90deg` to the right, and the default, `180deg`, downward."
    to: Gives the direction as the side or corner where the gradient ends, as in `to right`. Toward a corner, the angle follows the shape of the box.
    <color-interpolation-method>: Chooses the color space of the blend, as in `in oklch`. The default is sRGB if every color is in an older form (a name, hex, `rgb()`, `hsl()` or `hwb()`), and Oklab otherwise.
    <color-stop-list>: The colors in order, each with up to two positions; those without any are spaced evenly. Stops at the same position make a hard edge, and a position alone moves the midpoint of a blend.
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
  values:
    <mask-reference>: The image or SVG `<mask>` of this layer, as in {{cssxref("mask-image")}}.
    <position>: Where the image is placed, as in {{cssxref("mask-position")}}.
    <bg-size>: The image's size, as in {{cssxref("mask-size")}}. It must follow the position and a `/`.
    <repeat-style>: How the image is tiled, as in {{cssxref("mask-repeat")}}.
    <geometry-box>: One box sets both {{cssxref("mask-origin")}} and {{cssxref("mask-clip")}}. With two, the first is the origin and the second the clip.
    no-clip: Lets the mask, and so the element's painting, reach outside its box.
    <compositing-operator>: How this layer combines with those below it, as in {{cssxref("mask-composite")}}.
    <masking-mode>: Whether the image's opacity or its brightness is used, as in {{cssxref("mask-mode")}}.
mask-reference:
  syntax: none | <image> | <mask-source>
  spec: https://drafts.csswg.org/css-masking-1/#typedef-mask-reference
  values:
    <image>: A picture or gradient. By default, the element shows through the image's opaque parts and is hidden by its transparent ones.
    <mask-source>: The URL of an SVG `<mask>` element, such as `url(#fade)`.
    none: Alone, applies no mask. In a list with other layers, it counts as a fully transparent one.
mask-source:
  syntax: <url>
  spec: https://drafts.csswg.org/css-masking-1/#typedef-mask-source
masking-mode:
  syntax: alpha | luminance | match-source
  spec: https://drafts.csswg.org/css-masking-1/#typedef-masking-mode
  values:
    alpha: "Uses the mask's opacity: opaque parts show the element, whatever their color."
    luminance: "Uses the mask's brightness and opacity: white shows the element, and black or transparent hides it."
    match-source: Uses `alpha` for an image. For an SVG `<mask>`, it follows {{cssxref("mask-type")}}, which is `luminance` by default.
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
  syntax: <media-query-list>?
  spec: https://drafts.csswg.org/css-cascade-6/#typedef-media-import-condition
  keep:
    syntax: The list may be empty, which the specification says in prose.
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
  values:
    <media-type>: "The kind of device: `screen`, `print` or `all`, which is the default."
    <media-condition>: One or more tests in parentheses, such as `(width >= 40rem)`, joined by `and` or `or`.
    and: Requires the tests that follow as well as the media type.
    not: Reverses the whole query, not just the media type after it.
    only: Has no effect today. It hid the query from browsers that knew only media types.
media-query-list:
  syntax: <media-query>#
  spec: https://drafts.csswg.org/mediaqueries-5/#typedef-media-query-list
media-type:
  syntax: <ident>
  spec: https://drafts.csswg.org/mediaqueries-5/#typedef-media-type
  proseRules:
    - only: all | print | screen | tty | tv | projection | handheld | braille | embossed | aural | speech
      text: "The media types are `all`, `print` and `screen`. Older ones such as `tv` are valid, and match nothing."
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
  values:
    <cmyk-component>: The amounts of cyan, magenta, yellow and black ink, in that order.
    <alpha-value>: The opacity, after a `/`, from 0 to 1 or as a percentage.
    none: Marks the opacity as missing.
modern-hsl-syntax:
  syntax: hsl([from <color>]? [<hue> | none] [<percentage> | <number> | none] [<percentage> | <number> | none] [ / [<alpha-value> | none] ]? )
  spec: https://drafts.csswg.org/css-color-5/#typedef-modern-hsl-syntax
  values:
    <hue>: "The angle on the color wheel, in degrees if it has no unit: 0 is red, 120 green and 240 blue."
    <percentage> | <number>: Saturation, from 0 (gray) to 100, and then lightness, from 0 (black) through 50 to 100 (white). The percent sign is optional.
    <alpha-value>: The opacity, after a `/`, from 0 to 1 or as a percentage.
    from: Starts from another color, whose channels can then be used as the numbers `h`, `s`, `l` and `alpha`.
    none: Marks a channel as missing. It renders as zero, but takes the other color's value when colors are mixed.
modern-hsla-syntax:
  syntax: hsla([from <color>]? [<hue> | none] [<percentage> | <number> | none] [<percentage> | <number> | none] [ / [<alpha-value> | none] ]? )
  spec: https://drafts.csswg.org/css-color-5/#typedef-modern-hsla-syntax
  values:
    <hue>: "The angle on the color wheel, in degrees if it has no unit: 0 is red, 120 green and 240 blue."
    <percentage> | <number>: Saturation, from 0 (gray) to 100, and then lightness, from 0 (black) through 50 to 100 (white). The percent sign is optional.
    <alpha-value>: The opacity, after a `/`, from 0 to 1 or as a percentage.
    from: Starts from another color, whose channels can then be used as the numbers `h`, `s`, `l` and `alpha`.
    none: Marks a channel as missing. It renders as zero, but takes the other color's value when colors are mixed.
modern-rgb-syntax:
  syntax: rgb( [ from <color> ]? [ <number> | <percentage> | none]{3} [ / [<alpha-value> | none] ]? )
  spec: https://drafts.csswg.org/css-color-5/#typedef-modern-rgb-syntax
  values:
    <number> | <percentage>: Red, green and blue, each from 0 to 255 or from `0%` to `100%`.
    <alpha-value>: The opacity, after a `/`, from 0 to 1 or as a percentage.
    from: Starts from another color, whose channels can then be used as the numbers `r`, `g`, `b` and `alpha`.
    none: Marks a channel as missing. It renders as zero, but takes the other color's value when colors are mixed.
modern-rgba-syntax:
  syntax: rgba( [ from <color> ]? [ <number> | <percentage> | none]{3} [ / [<alpha-value> | none] ]? )
  spec: https://drafts.csswg.org/css-color-5/#typedef-modern-rgba-syntax
  values:
    <number> | <percentage>: Red, green and blue, each from 0 to 255 or from `0%` to `100%`.
    <alpha-value>: The opacity, after a `/`, from 0 to 1 or as a percentage.
    from: Starts from another color, whose channels can then be used as the numbers `r`, `g`, `b` and `alpha`.
    none: Marks a channel as missing. It renders as zero, but takes the other color's value when colors are mixed.
move-command:
  for: [shape()]
  syntax: move <command-end-point>
  spec: https://drafts.csswg.org/css-shapes-1/#typedef-shape-move-command
  values:
    move: Goes to the end point without drawing, and starts a new subpath there.
mq-boolean:
  syntax: <integer [0,1]>
  spec: https://drafts.csswg.org/mediaqueries-4/#typedef-mq-boolean
n-dimension:
  syntax: <dimension-token>
  spec: https://drafts.csswg.org/css-syntax-3/#typedef-n-dimension
name-repeat:
  syntax: repeat( [ <integer [1,∞]> | auto-fill ], <line-names>+)
  spec: https://drafts.csswg.org/css-grid-2/#typedef-name-repeat
  values:
    <integer>: Repeats the line names of a subgrid this many times.
    auto-fill: Repeats the line names as many times as fit the subgrid's remaining lines.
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
  values:
    between | and: "Proposed: written `between: A and B`, matches a navigation from either of the two locations to the other."
navigation-location-test:
  syntax: "<navigation-relation> : <navigation-location>"
  spec: https://drafts.csswg.org/css-navigation-1/#typedef-navigation-location-test
navigation-phase-keyword:
  syntax: loading | ready | committed
  spec: https://drafts.csswg.org/css-navigation-1/#typedef-navigation-phase-keyword
  values:
    loading: "Proposed: the navigation has started, and the old page is still shown."
    ready: "Proposed: the old page is about to be replaced."
    committed: "Proposed: the new page has taken over."
navigation-phase-test:
  syntax: "phase : <navigation-phase-keyword>"
  spec: https://drafts.csswg.org/css-navigation-1/#typedef-navigation-phase-test
  values:
    phase: "Proposed: tests how far the current navigation has come."
navigation-relation:
  syntax: at | from | to
  spec: https://drafts.csswg.org/css-navigation-1/#typedef-navigation-relation
  values:
    from | to: "Proposed: tests the URL that the navigation leaves, or the one that it goes to."
    at: "Proposed: tests the URL that is current: the old one until the navigation commits, and then the new one."
navigation-test:
  syntax: <navigation-location-test> | <navigation-location-between-test> | <navigation-type-test> | <navigation-phase-test>
  spec: https://drafts.csswg.org/css-navigation-1/#typedef-navigation-test
navigation-type-keyword:
  syntax: traverse | back | forward | reload
  spec: https://drafts.csswg.org/css-navigation-1/#typedef-navigation-type-keyword
  values:
    back | forward: "Proposed: matches a move to an earlier, or a later, entry in the session history."
    traverse: "Proposed: matches a move through the history in either direction."
    reload: "Proposed: matches a reload of the page."
navigation-type-test:
  syntax: "history : <navigation-type-keyword>"
  spec: https://drafts.csswg.org/css-navigation-1/#typedef-navigation-type-test
  values:
    history: "Proposed: tests how the navigation moves through the session history."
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
  summary: "A number with no unit, which may have a sign, a fraction or an exponent: `2`, `-0.5`, `.75` or `1e3`. It is not a length, so multiply it by a unit to get one, as in `calc(var(--n) * 1px)`."
  terms: [unitless number, decimal]
  examples: ["opacity: 0.5", "scale: 1.25", "scale: -1 1", "width: calc(1.2e2 * 1px)"]
  demo: tile
number-optional-number:
  syntax: <number> <number>?
  spec: https://drafts.csswg.org/filter-effects-1/#typedef-number-optional-number
number-token:
  spec: https://drafts.csswg.org/css-syntax-3/#typedef-number-token
numeric-figure-values:
  syntax: "[ lining-nums | oldstyle-nums ]"
  spec: https://drafts.csswg.org/css-fonts-4/#numeric-figure-values
  values:
    lining-nums: Uses digits that all stand on the baseline and are about as tall as capitals (OpenType `lnum`).
    oldstyle-nums: Uses digits that rise and descend like lowercase letters (OpenType `onum`).
numeric-fraction-values:
  syntax: "[ diagonal-fractions | stacked-fractions ]"
  spec: https://drafts.csswg.org/css-fonts-4/#numeric-fraction-values
  values:
    diagonal-fractions: Sets text such as 1/2 as a fraction with a slanted bar, like ½ (OpenType `frac`).
    stacked-fractions: Sets a fraction with one number above the other (OpenType `afrc`). Few fonts have it.
numeric-spacing-values:
  syntax: "[ proportional-nums | tabular-nums ]"
  spec: https://drafts.csswg.org/css-fonts-4/#numeric-spacing-values
  values:
    tabular-nums: Gives all digits the same width, so columns line up and changing numbers do not jiggle (OpenType `tnum`).
    proportional-nums: Gives each digit its natural width, so that 1 is narrower than 8 (OpenType `pnum`).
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
  proseRules:
    - term: <string>
      length: [4, 4]
    - term: <string>
      format: ascii
outline-line-style:
  syntax: none | auto | dotted | dashed | solid | double | groove | ridge | inset | outset
  spec: https://drafts.csswg.org/css-ui-4/#typedef-outline-line-style
  values:
    solid: One unbroken line.
    auto: The browser's own focus ring, which may ignore the width and color that you set.
    none: No outline. Removing it from a focused element leaves keyboard users lost, unless something else shows the focus.
    dashed | dotted: A series of dashes, or of dots.
    double: Two parallel lines that, with the gap between them, add up to the width.
    groove | ridge: A line in two shades of the color, so that it looks carved in, or raised.
    inset | outset: Shades opposite sides differently, so that the box looks sunken, or raised.
outline-radius:
  syntax: <length> | <percentage>
overflow:
  groups: [CSS Types]
  mdn: Web/CSS/Reference/Values/overflow_value
  summary: 'A keyword for what happens to content that does not fit its box: `visible` lets it spill out, `hidden` and `clip` cut it off, and `scroll` and `auto` let the user scroll. It is the value of {{cssxref("overflow")}} and its longhands.'
  examples:
    - "overflow: visible"
    - "overflow: hidden /* scripts can still scroll it */"
    - "overflow: clip /* nothing can scroll it */"
    - "overflow: auto"
  demo:
    stage: overflow
    choices:
      - "overflow: auto"
      - "overflow: hidden"
      - "overflow: visible"
  values:
    visible: Lets the content spill out of the box.
    hidden: Cuts the content off and shows no scrollbars. The box is still a scroll container, which scripts and keyboard focus can scroll.
    clip: Cuts the content off and allows no scrolling at all.
    auto: Lets the user scroll, with scrollbars only when the content overflows. `overlay` is an old name for it.
    scroll: Lets the user scroll, and shows classic scrollbars even when the content fits.
overflow-position:
  syntax: unsafe | safe
  spec: https://drafts.csswg.org/css-align-3/#typedef-overflow-position
  values:
    safe: Falls back to start alignment when what is aligned is too big to fit, so that none of it ends up where it cannot be scrolled to.
    unsafe: Keeps the alignment even when that makes it overflow on the start side.
padding-width:
  spec: https://drafts.csswg.org/css2/#value-def-padding-width
page-selector:
  syntax: "[ <ident-token>? <pseudo-page>* ]!"
  spec: https://drafts.csswg.org/css-page-3/#typedef-page-selector
  proseRules:
    - unspaced: true
page-selector-list:
  syntax: <page-selector>#
  spec: https://drafts.csswg.org/css-page-3/#typedef-page-selector-list
page-size:
  for: [size]
  syntax: A5 | A4 | A3 | B5 | B4 | JIS-B5 | JIS-B4 | letter | legal | ledger
  spec: https://drafts.csswg.org/css-page-3/#typedef-page-size-page-size
  values:
    A4 | A3 | A5: ISO paper of 210 × 297 mm, 297 × 420 mm or 148 × 210 mm.
    letter | legal | ledger: North American paper of 8.5 × 11 in, 8.5 × 14 in or 11 × 17 in.
    B5 | B4: ISO paper of 176 × 250 mm or 250 × 353 mm.
    JIS-B5 | JIS-B4: Japanese paper of 182 × 257 mm or 257 × 364 mm.
paint:
  syntax: none | <color> | <url> [ none | <color> ]? | context-fill | context-stroke | <image> | <svg-paint>
  spec: https://drafts.csswg.org/fill-stroke-3/#typedef-paint
  keep:
    syntax: The draft's grammar leaves out the colours, fallbacks and context keywords of SVG 2, which every engine ships.
  values:
    <color>: Paints with one color. `currentColor` makes an icon match the text around it.
    none: Paints nothing. Unlike with `transparent`, that part of the shape then gets no pointer events by default.
    <url>: Paints with an SVG gradient or pattern, such as `url(#sunset)`. A color or `none` after it is used if the reference is invalid.
    context-fill | context-stroke: Uses the fill or stroke of the shape that this marker is on, or of the `<use>` element that this is drawn through.
    <image>: "Proposed: paints with a CSS image or gradient."
    <svg-paint>: "Proposed: paints with a gradient or pattern that is a child of the element."
paint-box:
  syntax: <visual-box> | fill-box | stroke-box
  spec: https://drafts.csswg.org/css-box-4/#typedef-paint-box
  values:
    fill-box: The bounding box of an SVG element's geometry, without its stroke. For an ordinary CSS box, it acts as `content-box`.
    stroke-box: The bounding box of an SVG element with its stroke. For an ordinary CSS box, it acts as `border-box`.
palette-identifier:
  for: [font-palette]
  syntax: <dashed-ident>
  spec: https://drafts.csswg.org/css-fonts-4/#typedef-font-palette-palette-identifier
param-spec:
  syntax: color | accent-color | [ <dashed-ident> <css-type>? ]
  spec: https://drafts.csswg.org/css-link-params-1/#typedef-param-spec
  values:
    <dashed-ident>: "Proposed: the parameter's name, which the linked file reads with {{cssxref(\"env()\")}}. A type may follow it."
    color | accent-color: "Proposed: two predefined parameters, which pass a text color and an accent color to the linked file."
pattern-descriptor:
  syntax: "pattern : <url-pattern()>"
  spec: https://drafts.csswg.org/css-navigation-1/#typedef-pattern-descriptor
  values:
    pattern: 'Proposed: gives the whole URL pattern at once, with {{cssxref("url-pattern()")}}.'
percentage:
  groups: [CSS Types]
  spec: https://drafts.csswg.org/css-values-4/#percentage-value
  mdn: Web/CSS/Reference/Values/percentage
  summary: "A share of some other value, written as a number and `%`. Each property chooses that value: the containing block's width for `width`, its inline size for `padding` on every side, the parent's font size for `font-size`, and a box's own size for `translate`."
  terms: [percent]
  examples:
    - "width: 50% /* of the containing block's width */"
    - "padding-top: 20% /* also of its width */"
    - "font-size: 200% /* of the parent's font size */"
    - "translate: 10% /* of the element's own width */"
  demo:
    stage: flow
    hint: The dashed containing block is 280px wide.
percentage-token:
  spec: https://drafts.csswg.org/css-syntax-3/#typedef-percentage-token
pointer-axis:
  syntax: block | inline | x | y
  spec: https://drafts.csswg.org/pointer-animations-1/#typedef-axis
  values:
    x | y: "Proposed: follows the pointer's horizontal, or vertical, position."
    block | inline: "Proposed: follows the pointer along the block or inline axis, which in horizontal text are vertical and horizontal."
pointer-source:
  syntax: root | nearest | self
  spec: https://drafts.csswg.org/pointer-animations-1/#typedef-source
  values:
    self: "Proposed: tracks the pointer across the element's own box. This is the default."
    nearest: "Proposed: tracks the pointer across the parent's box."
    root: "Proposed: tracks the pointer across the root element's box."
points:
  syntax: "[ <number>+ ]#"
  spec: https://w3c.github.io/svgwg/svg2-draft/shapes.html#DataTypePoints
polar-color-space:
  syntax: hsl | hwb | lch | oklch
  spec: https://drafts.csswg.org/css-color-5/#typedef-polar-color-space
  values:
    oklch: Changes hue, chroma and lightness at a rate that looks even.
    lch: The same idea in the older CIE space, where blues drift toward purple.
    hsl | hwb: Uses the sRGB color wheel, on which some hues look much lighter than others.
position:
  syntax: <position-one> | <position-two> | <position-four>
  groups: [CSS Types]
  spec: https://drafts.csswg.org/css-values-5/#typedef-position
  mdn: Web/CSS/Reference/Values/position_value
  summary: A point in a box, given by keywords (`top right`), by distances from the left and top (`25% 10px`) or by offsets from named edges (`right 1rem bottom 2rem`). When it places an image, `25%` lines up the point 25% across the image with that of the box.
  values:
    <position-one>: One value sets one axis and centers the other.
    <position-two>: Two values are horizontal and then vertical, with lengths and percentages measured from the left and the top. If both are keywords, they can come in either order.
    <position-four>: Four values are two edges, each followed by a distance inward from it, as in `right 10px bottom 20px`.
  examples:
    - "background-position: center"
    - "background-position: top right"
    - "background-position: 25% 75%"
    - "background-position: 20px 10px"
    - "background-position: right 10px bottom 20px"
  demo:
    stage: box
    html: <div class="subject"></div>
    css: '.subject { width: 280px; height: 200px; background: var(--tint) url("star.svg") no-repeat; }'
position-area:
  syntax: "[ [ left | center | right | span-left | span-right | x-start | x-end | span-x-start | span-x-end | self-x-start | self-x-end | span-self-x-start | span-self-x-end | span-all ] || [ top | center | bottom | span-top | span-bottom | y-start | y-end | span-y-start | span-y-end | self-y-start | self-y-end | span-self-y-start | span-self-y-end | span-all ] | [ block-start | center | block-end | span-block-start | span-block-end | span-all ] || [ inline-start | center | inline-end | span-inline-start | span-inline-end | span-all ] | [ self-block-start | center | self-block-end | span-self-block-start | span-self-block-end | span-all ] || [ self-inline-start | center | self-inline-end | span-self-inline-start | span-self-inline-end | span-all ] | [ start | center | end | span-start | span-end | span-all ]{1,2} | [ self-start | center | self-end | span-self-start | span-self-end | span-all ]{1,2} ]"
  spec: https://drafts.csswg.org/css-anchor-position-1/#typedef-position-area
  values:
    top | bottom | left | right: The row or column on that side of the anchor, in a 3×3 grid with the anchor in the middle. One alone spans all three cells; two, such as `top left`, pick one cell.
    center: The anchor's own row or column. Alone, it is the cell that the anchor covers.
    span-left | span-right | span-top | span-bottom: The middle column or row and the one on that side. `bottom span-right` is below the anchor, flush with its left edge.
    span-all: All three rows or columns.
    block-start | block-end | inline-start | inline-end: "A side by the containing block's writing mode: in English, above, below, left and right."
    span-block-start | span-block-end | span-inline-start | span-inline-end: The middle row or column and the one on that logical side.
    start | end | span-start | span-end: "Logical sides whose axis comes from their order: block first, then inline. One alone applies to both."
    x-start | x-end | y-start | y-end: The start or end side of the horizontal or vertical axis, by the containing block's writing mode.
    span-x-start | span-x-end | span-y-start | span-y-end: The middle column or row and the one on that side.
    self-start | self-end | self-block-start | self-block-end | self-inline-start | self-inline-end | self-x-start | self-x-end | self-y-start | self-y-end: The same as without `self-`, but by the positioned element's own writing mode.
    span-self-start | span-self-end | span-self-block-start | span-self-block-end | span-self-inline-start | span-self-inline-end | span-self-x-start | span-self-x-end | span-self-y-start | span-self-y-end: The middle row or column and the one on that side, by the positioned element's own writing mode.
position-area-query:
  syntax: "[ [ left | center | right | span-left | span-right | x-start | x-end | span-x-start | span-x-end | self-x-start | self-x-end | span-self-x-start | span-self-x-end | span-all | any ] || [ top | center | bottom | span-top | span-bottom | y-start | y-end | span-y-start | span-y-end | self-y-start | self-y-end | span-self-y-start | span-self-y-end | span-all | any ] | [ block-start | center | block-end | span-block-start | span-block-end | span-all | any ] || [ inline-start | center | inline-end | span-inline-start | span-inline-end | span-all | any ] | [ self-block-start | center | self-block-end | span-self-block-start | span-self-block-end | span-all | any ] || [ self-inline-start | center | self-inline-end | span-self-inline-start | span-self-inline-end | span-all | any ] | [ start | center | end | span-start | span-end | span-all | any ]{1,2} | [ self-start | center | self-end | span-self-start | span-self-end | span-all | any ]{1,2} ]"
  spec: https://drafts.csswg.org/css-anchor-position-2/#typedef-position-area-query
  values:
    any: Matches whatever the area is on this axis.
    top | bottom | left | right | center: Matches that row or column of the grid around the anchor, as in {{cssxref("position-area")}}.
    span-left | span-right | span-top | span-bottom | span-all: Matches an area that covers the middle and that side, or the whole axis.
    start | end | block-start | block-end | inline-start | inline-end | x-start | x-end | y-start | y-end: Matches a logical side, by the containing block's writing mode.
    span-start | span-end | span-block-start | span-block-end | span-inline-start | span-inline-end | span-x-start | span-x-end | span-y-start | span-y-end: Matches an area that covers the middle and that logical side.
    self-start | self-end | self-block-start | self-block-end | self-inline-start | self-inline-end | self-x-start | self-x-end | self-y-start | self-y-end: Matches a logical side, by the positioned element's own writing mode.
    span-self-start | span-self-end | span-self-block-start | span-self-block-end | span-self-inline-start | span-self-inline-end | span-self-x-start | span-self-x-end | span-self-y-start | span-self-y-end: Matches an area that covers the middle and that side, by the positioned element's own writing mode.
position-four:
  syntax: "[ [ [ left | right | x-start | x-end ] <length-percentage> ] && [ [ top | bottom | y-start | y-end ] <length-percentage> ] | [ [ block-start | block-end ] <length-percentage> ] && [ [ inline-start | inline-end ] <length-percentage> ] | [ [ start | end ] <length-percentage> ]{2} ]"
  spec: https://drafts.csswg.org/css-values-5/#typedef-position-four
  values:
    left | right | top | bottom: "The edges to measure from: one horizontal and one vertical, in either order."
    <length-percentage>: The distance inward from the edge named before it. A negative one goes outward.
    x-start | x-end | y-start | y-end: Measures from the start or end edge of the horizontal or vertical axis, by the writing mode. Not every browser has these.
    block-start | block-end | inline-start | inline-end: "Proposed: measures from a logical edge. In English, these are the top, bottom, left and right."
    start | end: "Proposed: measures from a logical edge, first on the block axis and then on the inline axis."
position-one:
  syntax: "[ left | center | right | top | bottom | x-start | x-end | y-start | y-end | block-start | block-end | inline-start | inline-end | <length-percentage> ]"
  spec: https://drafts.csswg.org/css-values-5/#typedef-position-one
  values:
    center: The middle on both axes.
    left | right | top | bottom: The middle of that edge.
    <length-percentage>: A distance from the left edge, centered vertically.
    x-start | x-end | y-start | y-end: The start or end edge of the horizontal or vertical axis, by the writing mode. Not every browser has these.
    block-start | block-end | inline-start | inline-end: "Proposed: a logical edge. In English, these are the top, bottom, left and right."
position-three:
  syntax: "[ [ left | center | right ] && [ [ top | bottom ] <length-percentage> ] | [ [ left | right ] <length-percentage> ] && [ top | center | bottom ] ]"
  spec: https://drafts.csswg.org/css-backgrounds-4/#typedef-position-three
  values:
    left | right | top | bottom: An edge to measure from. Only one of the two keywords has a distance after it, as in `right 10px top`.
    center: Centers on the axis that has no distance.
    <length-percentage>: The distance inward from the edge named before it.
position-two:
  syntax: "[ [ left | center | right | x-start | x-end ] && [ top | center | bottom | y-start | y-end ] | [ left | center | right | x-start | x-end | <length-percentage> ] [ top | center | bottom | y-start | y-end | <length-percentage> ] | [ block-start | center | block-end ] && [ inline-start | center | inline-end ] | [ start | center | end ]{2} ]"
  spec: https://drafts.csswg.org/css-values-5/#typedef-position-two
  values:
    left | center | right: "The horizontal position: `0%`, `50%` or `100%`."
    top | bottom: "The vertical position: `0%` or `100%`. `center` works here too."
    <length-percentage>: A distance from the left edge as the first value, or from the top edge as the second. It can be negative.
    x-start | x-end | y-start | y-end: The start or end edge of the horizontal or vertical axis, by the writing mode. Not every browser has these.
    block-start | block-end | inline-start | inline-end: "Proposed: a logical edge. In English, these are the top, bottom, left and right."
    start | end: "Proposed: a logical edge, on the block axis as the first value and the inline axis as the second."
predefined-rgb:
  syntax: srgb | srgb-linear | display-p3 | display-p3-linear | a98-rgb | prophoto-rgb | rec2020 | rec2100-pq | rec2100-hlg | rec2100-linear
  spec: https://drafts.csswg.org/css-color-hdr-1/#typedef-predefined-rgb
  values:
    display-p3: The wide gamut of many phones and laptops, with more vivid reds and greens than sRGB.
    srgb: The space of hex colors and {{cssxref("rgb()")}}, with channels from 0 to 1.
    srgb-linear | display-p3-linear: The same gamuts with no gamma curve, so that values are proportional to the amount of light.
    rec2020: The very wide gamut of ultra-high-definition television.
    a98-rgb: A space compatible with Adobe RGB (1998), common in photography.
    prophoto-rgb: A photo editing space so wide that part of it lies outside human vision.
    rec2100-pq | rec2100-hlg | rec2100-linear: "Proposed: high dynamic range spaces with the gamut of `rec2020`, which can be brighter than the page's white."
predefined-rgb-params:
  syntax: <predefined-rgb> [ <number> | <percentage> | none ]{3}
  spec: https://drafts.csswg.org/css-color-5/#typedef-predefined-rgb-params
  values:
    <number> | <percentage>: Red, green and blue, from 0 to 1 or `0%` to `100%`. Values beyond that are valid, and lie outside the space's gamut.
    none: Marks a channel as missing. It renders as zero, but takes the other color's value when colors are mixed.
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
  values:
    first: Matches the first page of the document.
    left | right: Matches the left-hand or right-hand pages of a two-sided document.
    blank: "Matches a page left empty by a forced break, such as `break-before: right`."
pt-class-selector:
  syntax: "['.' <custom-ident>]+"
  spec: https://drafts.csswg.org/css-view-transitions-2/#typedef-pt-class-selector
  proseRules:
    - unspaced: true
pt-name-and-class-selector:
  syntax: <pt-name-selector> <pt-class-selector>? | <pt-class-selector>
  spec: https://drafts.csswg.org/css-view-transitions-2/#typedef-pt-name-and-class-selector
pt-name-selector:
  syntax: "'*' | <custom-ident>"
  spec: https://drafts.csswg.org/css-view-transitions-2/#typedef-pt-name-selector
qualified-rule-list:
  spec: https://drafts.csswg.org/css-syntax-3/#typedef-qualified-rule-list
query-in-parens:
  syntax: ( <container-query> ) | ( <size-feature> ) | style( <style-query> ) | scroll-state( <scroll-state-query> ) | anchored( <anchored-query> ) | <general-enclosed>
  spec: https://drafts.csswg.org/css-conditional-5/#typedef-query-in-parens
  keep:
    syntax: Anchor Positioning 2 adds `anchored()` in prose.
quirky-color:
  spec: https://drafts.csswg.org/css-color-4/#typedef-quirky-color
quirky-length:
  spec: https://drafts.csswg.org/css-values-4/#typedef-quirky-length
quote:
  syntax: open-quote | close-quote | no-open-quote | no-close-quote
  spec: https://drafts.csswg.org/css-content-3/#typedef-quote
  values:
    open-quote | close-quote: Inserts the opening or closing mark from {{cssxref("quotes")}}, and goes one level of nesting in or out.
    no-open-quote | no-close-quote: Goes one level of nesting in or out without inserting a mark.
radial-extent:
  syntax: closest-corner | closest-side | farthest-corner | farthest-side
  spec: https://drafts.csswg.org/css-images-3/#typedef-radial-extent
  values:
    closest-side: Reaches from the center, or a ray's start, to the nearest side of the box. An ellipse does so on each axis.
    farthest-side: Reaches to the farthest side of the box. An ellipse does so on each axis.
    closest-corner: Reaches to the nearest corner of the box.
    farthest-corner: Reaches to the farthest corner of the box.
radial-gradient-syntax:
  syntax: "[ [ [ <radial-shape> || <radial-size> ]? [ at <position> ]? ] || <color-interpolation-method>]? , <color-stop-list>"
  spec: https://drafts.csswg.org/css-images-4/#typedef-radial-gradient-syntax
  values:
    <radial-shape>: The shape of the rings. The default is an ellipse, or a circle if the size is a single length.
    <radial-size>: "Where the gradient reaches 100%: a keyword (`farthest-corner` by default), one length for a circle, or two lengths or percentages for an ellipse."
    at: Places the center. The default is the center of the box.
    <color-interpolation-method>: Chooses the color space of the blend, as in `in oklch`.
    <color-stop-list>: The colors from the center outward, each with up to two positions. Stops at the same position make a hard edge.
  proseRules:
    - not: "<color-interpolation-method>? [ circle && <length-percentage>{2} | ellipse && <length> ] [ [ at | in | ',' ] <any-value> ]"
      text: "A circle takes one radius, and an ellipse two."
radial-shape:
  syntax: circle | ellipse
  spec: https://drafts.csswg.org/css-images-3/#typedef-radial-shape
  values:
    circle: Spreads equally in all directions, whatever the shape of the box.
    ellipse: Has separate horizontal and vertical radii, so it can stretch with the box.
radial-size:
  syntax: <radial-extent> | <length [0,∞]> | <length-percentage [0,∞]>{2}
  spec: https://drafts.csswg.org/css-images-3/#typedef-radial-size
random-cache-key:
  syntax: <dashed-ident> || element-scoped || [ property-scoped | property-index-scoped | <random-ua-ident> ]
  spec: https://drafts.csswg.org/css-values-5/#typedef-random-cache-key
  values:
    <dashed-ident>: Names the random draw. Alone, it makes every use of that name share one draw, across all elements and properties.
    element-scoped: Gives each element a draw of its own.
    property-scoped: Gives each property a draw of its own.
    property-index-scoped: Gives each property, and each random function within its value, a draw of its own.
    <random-ua-ident>: A name starting with `ua-` that the browser makes from the two property keywords. You do not need to write it.
random-item-args:
  syntax: random-item( <declaration-value>, [ <declaration-value>? ]# )
  spec: https://drafts.csswg.org/css-values-5/#typedef-random-item-args
random-key:
  syntax: auto | <random-cache-key> | fixed <number [0,1]>
  spec: https://drafts.csswg.org/css-values-5/#typedef-random-key
  values:
    auto: Draws separately for each element, each property and each random function in the value.
    <random-cache-key>: "Says which uses share a draw: those whose keys come out the same."
    fixed: Uses the number that follows, from 0 to 1, in place of a random draw, which is handy in tests.
  proseRules:
    - also: <dashed-ident>? && element-shared
random-ua-ident:
  syntax: <custom-ident>
  spec: https://drafts.csswg.org/css-values-5/#typedef-random-ua-ident
  proseRules:
    - prefix: ua-
ratio:
  syntax: <number [0,∞]> [ / <number [0,∞]> ]?
  groups: [CSS Types]
  spec: https://drafts.csswg.org/css-values-4/#ratio-value
  mdn: Web/CSS/Reference/Values/ratio
  summary: A proportion of width to height, written as two numbers with a slash, such as `16 / 9`. One number alone is divided by 1. It is used by {{cssxref("aspect-ratio")}} and by the media and container features of that name.
  values:
    <number>: The width and then, after a `/`, the height, which is 1 if left out. Neither can be negative.
  examples:
    - "aspect-ratio: 16 / 9"
    - "aspect-ratio: 1"
    - "aspect-ratio: 3 / 4"
    - "aspect-ratio: 2.39"
  demo:
    stage: box
    css: ".subject { width: 180px; height: auto; }"
ray-size:
  syntax: <radial-extent> | sides
  spec: https://drafts.csswg.org/motion-1/#typedef-ray-size
  values:
    <radial-extent>: Makes `100%` the distance from the start to that side or corner of the containing block, whatever the angle. The default is `closest-side`.
    sides: Makes `100%` the distance to where the ray itself meets the edge of the containing block.
rectangular-color-space:
  syntax: srgb | srgb-linear | display-p3 | display-p3-linear | a98-rgb | prophoto-rgb | rec2020 | lab | oklab | <xyz-space>
  spec: https://drafts.csswg.org/css-color-5/#typedef-rectangular-color-space
  values:
    oklab: Mixes in steps that look even, which makes it the best general choice.
    srgb: Mixes the gamma-encoded channels, as CSS traditionally has. Midpoints can look dark and muddy.
    srgb-linear | display-p3-linear: Mixes as light does physically, with brighter midpoints.
    lab: Mixes in CIE Lab, an older perceptual space in which blues drift toward purple.
    display-p3 | a98-rgb | prophoto-rgb | rec2020: Mixes the gamma-encoded channels of that wide-gamut RGB space.
    <xyz-space>: Mixes as light does physically, with the same result as `srgb-linear`.
referrer-policy-modifier:
  for: [<request-url-modifier>]
  syntax: referrer-policy(no-referrer | no-referrer-when-downgrade | same-origin | origin | strict-origin | origin-when-cross-origin | strict-origin-when-cross-origin | unsafe-url)
  spec: https://drafts.csswg.org/css-values-5/#typedef-request-url-modifier-referrer-policy-modifier
  values:
    no-referrer: Sends no `Referer` header.
    origin: Sends only the origin, without the path or query.
    same-origin: Sends the full URL to the same origin, and nothing to others.
    strict-origin: Sends only the origin, and nothing from HTTPS to HTTP.
    origin-when-cross-origin: Sends the full URL to the same origin, and only the origin to others.
    strict-origin-when-cross-origin: Works like `origin-when-cross-origin`, but sends nothing from HTTPS to HTTP. This is the browsers' default.
    no-referrer-when-downgrade: Sends the full URL, but nothing from HTTPS to HTTP.
    unsafe-url: Always sends the full URL, which can leak private paths.
relative-control-point:
  for: [shape()]
  syntax: <coordinate-pair> [ from [ start | end | origin ] ]?
  spec: https://drafts.csswg.org/css-shapes-1/#typedef-shape-relative-control-point
  values:
    from: Says what the control point's coordinates are measured from.
    start | end: Measures from the curve's start point, or its end point. After `by`, the default is `start`.
    origin: Measures from the top left corner of the reference box. After `to`, this is the default.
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
  values:
    larger | smaller: One step up or down from the parent's font size, by a factor of about 1.2.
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
  values:
    <repetition>: One keyword applies to both axes. With two, the first is horizontal and the second vertical.
    repeat-x: Tiles the image in one row, the same as `repeat no-repeat`.
    repeat-y: Tiles the image in one column, the same as `no-repeat repeat`.
    repeat-inline | repeat-block: "Proposed: tiles only along the inline axis, or only along the block axis."
repetition:
  syntax: repeat | space | round | no-repeat
  spec: https://drafts.csswg.org/css-backgrounds-4/#typedef-repetition
  values:
    no-repeat: Draws the image once.
    repeat: Tiles the image to cover the area, cutting off the tiles at the edges.
    space: Fits as many whole tiles as it can and spreads them out, with the first and last touching the edges.
    round: Stretches or squeezes the tiles so that a whole number of them fits exactly.
request-url-modifier:
  syntax: <cross-origin-modifier> | <integrity-modifier> | <referrer-policy-modifier>
  spec: https://drafts.csswg.org/css-values-5/#typedef-request-url-modifier
resolution:
  groups: [CSS Types]
  spec: https://drafts.csswg.org/css-values-4/#resolution-value
  mdn: Web/CSS/Reference/Values/resolution
  summary: A density of pixels, in `dppx` or its alias `x` (dots per CSS pixel), `dpi` or `dpcm`. A CSS inch is always 96px, so `1x` is `96dpi` whatever the real screen measures. It is used by {{cssxref("image-set()")}} and the `resolution` media feature.
  terms: [dpi, dppx, pixel density]
  examples:
    - 'background-image: image-set("photo.jpg" 1x, "photo@2x.jpg" 2x)'
    - 'background-image: image-set("icon.png" 2dppx) /* drawn at half its pixel size */'
    - 'background-image: image-set("scan.png" 300dpi)'
  values:
    dppx | x: Dots per CSS pixel. For a screen, it is the same number as `devicePixelRatio`.
    dpi: "Dots per CSS inch: `96dpi` is `1x`."
    dpcm: "Dots per CSS centimeter: `1dpcm` is `2.54dpi`."
  demo:
    stage: box
    hint: The tiled picture is 12 by 12 pixels. The fewer dots to a CSS pixel, the larger it is drawn.
    html: <div class="subject"></div>
    css: ".subject { width: 240px; height: 240px; image-rendering: pixelated; }"
    choices:
      - 'background-image: image-set(url("pixels.png") 0.25x)'
      - 'background-image: image-set(url("pixels.png") 48dpi)'
      - 'background-image: image-set(url("pixels.png") 1dppx)'
  proseRules:
    - range: [0, ∞]
reversed-counter-name:
  syntax: reversed( <counter-name> )
  spec: https://drafts.csswg.org/css-lists-3/#typedef-reversed-counter-name
right:
  spec: https://drafts.csswg.org/css2/#value-def-right
  syntax: <length> | auto
  keep:
    syntax: The specification defines it in prose.
  values:
    <length>: The distance from the left of the border box, not its right, to the right of the visible area.
    auto: Clips at the right edge of the border box.
rounding-strategy:
  syntax: nearest | up | down | to-zero | line-width
  spec: https://drafts.csswg.org/css-values-4/#typedef-rounding-strategy
  values:
    nearest: Takes the closer multiple, and the higher one in a tie. This is the default.
    up: Takes the next multiple toward positive infinity, like `Math.ceil()`.
    down: Takes the next multiple toward negative infinity, like `Math.floor()`.
    to-zero: Takes the next multiple toward zero, like `Math.trunc()`.
    line-width: "Proposed: snaps a length to whole device pixels as border widths are snapped, never rounding it away to zero."
rule-list:
  spec: https://drafts.csswg.org/css-syntax-3/#typedef-rule-list
safe-printable-inset:
  spec: https://drafts.csswg.org/css-page-3/#typedef-safe-printable-inset
scope-boundaries:
  syntax: "[ [ ( <scope-start> ) ]? [ to ( <scope-end> ) ]? ]!"
  spec: https://drafts.csswg.org/css-cascade-6/#typedef-scope-boundaries
  values:
    <scope-start>: A selector for the roots of the scope. Without it, the root is the parent of the `<style>` element.
    to: Introduces a selector for where the scope stops. Elements that match it, and their descendants, are left out.
scope-end:
  syntax: <relative-real-selector-list>
  spec: https://drafts.csswg.org/css-cascade-6/#typedef-scope-end
  keep:
    syntax: The prose allows a leading combinator, and no pseudo-element.
scope-start:
  syntax: <relative-real-selector-list>
  spec: https://drafts.csswg.org/css-cascade-6/#typedef-scope-start
  keep:
    syntax: The prose allows a leading combinator, and no pseudo-element.
scroll-button-direction:
  syntax: up | down | left | right | block-start | block-end | inline-start | inline-end | prev | next
  spec: https://drafts.csswg.org/css-overflow-5/#typedef-scroll-button-direction
  values:
    up | down | left | right: The button that scrolls about one page in that direction.
    block-start | block-end: "The button that scrolls along the block axis: up or down in horizontal text."
    inline-start | inline-end: "The button that scrolls along the inline axis: left or right in English, and the reverse in Arabic."
    prev | next: "Proposed: the button that scrolls backward or forward on whichever axis has more pages to scroll."
scroll-state-feature:
  syntax: <mf-plain> | <mf-boolean> | <mf-range>
  spec: https://drafts.csswg.org/css-conditional-5/#typedef-scroll-state-feature
  keep:
    syntax: mdn-data has a whole query list here; it is written like a media feature.
  proseRules:
    - not: "[ width | height | inline-size | block-size | aspect-ratio | orientation ] <any-value>?"
      text: Features of the size go in plain brackets.
scroll-state-in-parens:
  syntax: ( <scroll-state-query> ) | ( <scroll-state-feature> ) | <general-enclosed>
  spec: https://drafts.csswg.org/css-conditional-5/#typedef-scroll-state-in-parens
scroll-state-query:
  syntax: not <scroll-state-in-parens> | <scroll-state-in-parens> [ [ and <scroll-state-in-parens> ]* | [ or <scroll-state-in-parens> ]* ] | <scroll-state-feature>
  spec: https://drafts.csswg.org/css-conditional-5/#typedef-scroll-state-query
scroller:
  syntax: root | nearest | self
  spec: https://drafts.csswg.org/scroll-animations-1/#typedef-scroller
  values:
    nearest: "Uses the nearest ancestor that is a scroll container, which includes one with `overflow: hidden`. This is the default."
    root: Uses the scrolling of the page itself.
    self: Uses the element's own scrolling.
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
  values:
    center: Centers the item in the space that it has, such as its grid area or flex line.
    start | end: Puts the item against the start or end edge of its space, by the writing mode and direction of its containing block.
    flex-start | flex-end: Puts a flex item against the start or end of its line's cross axis, which `wrap-reverse` swaps. Where nothing is reversed, they act as `start` and `end`.
    self-start | self-end: Works like `start` and `end`, but by the item's own writing mode and direction.
    flow-start | flow-end: "Proposed: newer names for `flex-start` and `flex-end`, meant for any layout whose order of placement can be reversed."
semicolon-token:
  spec: https://drafts.csswg.org/css-syntax-3/#typedef-semicolon-token
semitones:
  for: [voice-pitch]
  spec: https://drafts.csswg.org/css-speech-1/#typedef-voice-pitch-semitones
shadow:
  syntax: <color>? && [ <length>{2} [ <length [0,∞]> <length>? ]? ] && inset?
  spec: https://drafts.csswg.org/css-backgrounds-3/#typedef-shadow
  values:
    <length>: The offsets to the right and down, which can be negative, and then an optional blur radius, which cannot. A fourth length, the spread, is only proposed for text shadows.
    <color>: The shadow's color. The default is `currentColor`.
    inset: "Proposed: draws the shadow inside the letters instead of behind them."
shape:
  syntax: rect(<top>, <right>, <bottom>, <left>)
  groups: [CSS Types]
  spec: https://drafts.csswg.org/css2/#value-def-shape
  mdn: Web/CSS/Reference/Values/shape
  summary: The rectangle of the deprecated {{cssxref("clip")}} property, written `rect(top, right, bottom, left)` with every edge measured from the top or the left of the box. New code uses {{cssxref("clip-path")}} with a {{cssxref("<basic-shape>")}}.
  values:
    <top> | <bottom>: The top and bottom of the visible area, both measured down from the top of the border box.
    <right> | <left>: The right and left of the visible area, both measured from the left of the border box.
    <length>: A distance, which can be negative. Percentages are not allowed.
    auto: Puts that edge on the border box's own edge.
  examples:
    - "clip: rect(10px, 120px, 80px, 20px)"
    - "clip: rect(auto, 80px, auto, auto)"
    - "clip: rect(0, 0, 0, 0) /* hides it all */"
  demo:
    stage: tile
    css: |-
      .frame { position: relative; }
      .subject { position: absolute; }
    choices:
      - "clip: rect(10px, 120px, 80px, 20px)"
      - "clip: rect(auto, 80px, auto, auto)"
      - "clip: rect(40px, auto, 90px, auto)"
shape-box:
  syntax: <visual-box> | margin-box | half-border-box
  spec: https://drafts.csswg.org/css-shapes-1/#typedef-shape-box
  values:
    margin-box: The box out to the outer edge of the margins, with corners that follow {{cssxref("border-radius")}}.
    half-border-box: The box that runs along the middle of the border. It is meant for {{cssxref("border-shape")}}, and other properties may reject it.
shape-command:
  syntax: <move-command> | <line-command> | close | <horizontal-line-command> | <vertical-line-command> | <curve-command> | <smooth-command> | <arc-command>
  spec: https://drafts.csswg.org/css-shapes-1/#typedef-shape-command
  values:
    close: Draws a straight line back to where the current subpath began.
side-or-corner:
  syntax: "[left | right] || [top | bottom]"
  spec: https://drafts.csswg.org/css-images-4/#typedef-side-or-corner
  values:
    top | right | bottom | left: The side where the gradient ends. A horizontal and a vertical keyword together name a corner.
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
  values:
    <keyframes-name>: The name of the {{cssxref("@keyframes")}} rule to run. A name that is also one of the shorthand's keywords is read as that keyword first.
    none: Runs no animation.
    <'animation-duration'>: The first time given is the length of one cycle. Without it, a time-based animation takes no time.
    <easing-function>: The pace between each pair of keyframes. The default is `ease`.
    <'animation-delay-start'>: The second time given is the wait before starting. A negative one starts partway through.
    <single-animation-iteration-count>: How many times it plays. The default is once.
    <single-animation-direction>: Which way each cycle runs.
    <single-animation-fill-mode>: Whether its styles apply before it starts and after it ends.
    <single-animation-play-state>: Whether it is running or paused.
    <single-animation-timeline>: 'Proposed: the timeline that drives it. Browsers only reset {{cssxref("animation-timeline")}} here, so declare that after the shorthand.'
single-animation-composition:
  syntax: replace | add | accumulate
  spec: https://drafts.csswg.org/css-animations-2/#typedef-single-animation-composition
  values:
    replace: Uses the keyframe's value in place of the property's underlying value.
    add: Applies the keyframe's value on top of the underlying one. Lists are joined, so `scale(2)` and `scale(3)` give `scale(2) scale(3)`.
    accumulate: Merges the two values, so `blur(2px)` and `blur(3px)` give `blur(5px)`, and `scale(2)` and `scale(3)` give `scale(4)`.
single-animation-direction:
  syntax: normal | reverse | alternate | alternate-reverse
  spec: https://drafts.csswg.org/css-animations-1/#typedef-single-animation-direction
  values:
    normal: Plays every cycle forward, jumping back to the start between them.
    reverse: Plays every cycle backward. The easing is reversed too, so `ease-in` looks like `ease-out`.
    alternate: Plays forward, then backward, and so on. Each way counts as one iteration.
    alternate-reverse: Plays backward, then forward, and so on.
single-animation-fill-mode:
  syntax: none | forwards | backwards | both
  spec: https://drafts.csswg.org/css-animations-1/#typedef-single-animation-fill-mode
  values:
    none: Applies the keyframes only while the animation runs, so the element snaps back when it ends.
    forwards: Keeps the values that the animation ended on.
    backwards: Applies the animation's starting values during its delay.
    both: Applies the starting values during the delay and keeps the final ones afterward.
single-animation-iteration-count:
  syntax: infinite | <number [0,∞]>
  spec: https://drafts.csswg.org/css-animations-1/#typedef-single-animation-iteration-count
  values:
    infinite: Repeats without end.
    <number>: Plays this many cycles. A fraction stops partway through one, and negative numbers are invalid.
single-animation-play-state:
  syntax: running | paused
  spec: https://drafts.csswg.org/css-animations-1/#typedef-single-animation-play-state
  values:
    running: Lets the animation play, from wherever it was paused.
    paused: Holds the animation where it is. A delay stops counting down too.
single-animation-timeline:
  syntax: auto | none | <dashed-ident> | <scroll()> | <view()>
  spec: https://drafts.csswg.org/css-animations-2/#typedef-single-animation-timeline
  values:
    auto: Uses the document's timeline, so the animation advances with time.
    <dashed-ident>: Uses the timeline with this name, as set by {{cssxref("scroll-timeline-name")}} or {{cssxref("view-timeline-name")}}.
    none: Uses no timeline, so the animation does not advance.
single-transition:
  syntax: "[ none | <single-transition-property> ] || <time> || <easing-function> || <time> || <transition-behavior-value>"
  spec: https://drafts.csswg.org/css-transitions-2/#single-transition
  values:
    <single-transition-property>: The property to transition. The default is `all`.
    <time>: The first time is the duration, and the second the delay. Both are `0s` by default.
    <easing-function>: The pace of the change. The default is `ease`.
    <transition-behavior-value>: Whether properties that cannot change gradually, such as `display`, take part.
    none: Transitions nothing. It cannot be part of a longer list.
  proseRules:
    - only: "[ none | <single-transition-property> ] || <time [0s,∞]> || <easing-function> || <time> || <transition-behavior-value>"
      text: "One of two times is the duration, which may not be negative."
single-transition-property:
  syntax: all | <custom-ident>
  spec: https://drafts.csswg.org/css-transitions-1/#single-transition-property
  values:
    <custom-ident>: The name of a property. A shorthand stands for all of its longhands.
    all: Transitions every property that can be animated, including those that you did not mean to.
  proseRules:
    - term: <custom-ident>
      not: none
size-feature:
  syntax: <mf-plain> | <mf-boolean> | <mf-range>
  spec: https://drafts.csswg.org/css-conditional-5/#typedef-size-feature
  keep:
    syntax: mdn-data has a whole query list here; it is written like a media feature.
  proseRules:
    - not: "[ scrollable | scrolled | snapped | stuck | fallback ] <any-value>?"
      text: "Features of the scroll state go in `scroll-state()`, and `fallback` in `anchored()`."
size-keyword:
  for: [calc-size()]
  spec: https://drafts.csswg.org/css-values-5/#typedef-calc-size-size-keyword
  syntax: auto | min-content | max-content | fit-content | stretch | content
  keep:
    syntax: The specification defines it in prose.
  values:
    auto: The size that `auto` would give in this property.
    min-content | max-content | fit-content: The size that this keyword would give from the box's content.
    stretch: The size at which the box fills its containing block.
    content: The content-based size of a flex item. It is valid only in {{cssxref("flex-basis")}}.
slash-separated-border-radius-syntax:
  syntax: <length-percentage [0,∞]> [ / <length-percentage [0,∞]> ]?
  spec: https://drafts.csswg.org/css-borders-4/#typedef-slash-separated-border-radius-syntax
smooth-command:
  for: [shape()]
  syntax: smooth [ [ to <position> [ with <control-point> ]? ] | [ by <coordinate-pair> [ with <relative-control-point> ]? ] ]
  spec: https://drafts.csswg.org/css-shapes-1/#typedef-shape-smooth-command
  values:
    smooth: Draws a curve that continues the one before it without a kink, by mirroring that curve's last control point.
    to | by: Gives the end point as a position in the reference box, or as a distance from where the curve starts.
    with: Adds a second control point, which makes the curve cubic. Without it, the curve is quadratic.
source-size:
  syntax: <media-condition> <source-size-value> | auto
  spec: https://html.spec.whatwg.org/multipage/images.html#source-size
  values:
    <media-condition>: The condition under which the size that follows applies. The first match in the list wins.
    auto: Uses the image's width as laid out. It must come first, and needs `loading="lazy"`.
source-size-list:
  syntax: <source-size>#? , <source-size-value>
  spec: https://html.spec.whatwg.org/multipage/images.html#source-size-list
source-size-value:
  syntax: <length> | auto
  spec: https://html.spec.whatwg.org/multipage/images.html#source-size-value
  values:
    <length>: The width that the image will be shown at. Percentages are not allowed.
    auto: Uses the image's width as laid out. It needs `loading="lazy"`.
spacing-trim:
  syntax: space-all | normal | space-first | trim-start | trim-both | trim-all
  spec: https://drafts.csswg.org/css-text-4/#typedef-spacing-trim
  values:
    normal: Closes up the blank halves of full-width punctuation marks that are next to each other, and trims a closing mark at the end of a line if it would not fit otherwise.
    space-all: Keeps all full-width punctuation at its full width.
    trim-start: Works like `normal`, and also trims an opening mark at the start of every line.
    space-first: Works like `trim-start`, except on the first line and after a forced break, where the opening mark keeps its space.
    trim-both: "Proposed: works like `trim-start`, and also always trims a closing mark at the end of a line."
    trim-all: "Proposed: sets full-width punctuation at half width wherever it is."
spread-shadow:
  syntax: <'box-shadow-color'>? && [ [ none | <length>{2} ] [ <'box-shadow-blur'> <'box-shadow-spread'>? ]? ] && <'box-shadow-position'>?
  spec: https://drafts.csswg.org/css-borders-4/#typedef-spread-shadow
  values:
    <length>: The horizontal and then the vertical offset. Positive values move the shadow right and down.
    <'box-shadow-blur'>: The third length is the blur radius, which cannot be negative. The default, `0`, gives a sharp edge.
    <'box-shadow-spread'>: The fourth length grows the shadow on every side, or shrinks it if negative.
    <'box-shadow-color'>: The shadow's color. The default is `currentColor`.
    <'box-shadow-position'>: With `inset`, the shadow is drawn inside the box, above its background. Otherwise it is drawn only outside the box.
    none: Draws no shadow. Browsers accept it only as the whole value.
step-easing-function:
  syntax: step-start | step-end | <steps()>
  spec: https://drafts.csswg.org/css-easing-2/#typedef-step-easing-function
  values:
    step-start: Jumps to the end value at once. It equals `steps(1, start)`.
    step-end: Holds the start value, and jumps when the time is up. It equals `steps(1, end)`.
step-position:
  syntax: jump-start | jump-end | jump-none | jump-both | start | end
  spec: https://drafts.csswg.org/css-easing-2/#typedef-step-position
  values:
    jump-end | end: Jumps at the end of each step, so the final value is reached only when the time is up. This is the default.
    jump-start | start: Jumps at the start of each step, so the starting value is skipped.
    jump-none: Holds both the starting and the final value for one step each. It needs at least two steps.
    jump-both: Jumps at the very start and at the very end, so only the values between are held.
string:
  groups: [CSS Types]
  spec: https://drafts.csswg.org/css-values-4/#string-value
  mdn: Web/CSS/Reference/Values/string
  summary: Text in single or double quotes. A backslash escapes a quote, or starts a character's hexadecimal code, such as `\2192` for → or `\A` for a line break. HTML entities such as `&amp;` are not decoded.
  terms: [escape characters, unicode escape, quoted text, line break in content]
  examples:
    - 'content: "New"'
    - "content: 'Say \"hello\"'"
    - 'content: "Next \2192" /* an arrow */'
    - 'content: "\201C" "Quoted" "\201D" /* curly quotes */'
  demo:
    stage: text
    target: .subject::after
    html: <p class="subject"></p>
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
  syntax: <ident>
  keep:
    syntax: The specification gives this in prose.
style-feature-plain:
  syntax: "<style-feature-name> : <style-feature-value>"
  spec: https://drafts.csswg.org/css-conditional-5/#typedef-style-feature-plain
style-feature-value:
  spec: https://drafts.csswg.org/css-conditional-5/#typedef-style-feature-value
  syntax: <declaration-value>? [ '!' important ]?
  keep:
    syntax: The specification gives this in prose.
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
  syntax: <dashed-ident>
  keep:
    syntax: The specification gives this in prose.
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
  values:
    child: "Proposed: paints with the element's last child that is a gradient or pattern."
    child(): "Proposed: paints with the gradient or pattern child that has this number, counting from 1."
symbol:
  syntax: <string> | <image> | <custom-ident>
  spec: https://drafts.csswg.org/css-counter-styles-3/#typedef-symbol
symbolic-glyph:
  syntax: disc | circle | square | disclosure-open | disclosure-closed
  spec: https://drafts.csswg.org/css-counter-styles-3/#typedef-symbolic-glyph
  values:
    disc | circle | square: "Proposed: the filled circle, hollow circle or filled square of a list bullet."
    disclosure-open | disclosure-closed: "Proposed: the triangle of an open, or a closed, `<details>` element."
symbols-type:
  syntax: cyclic | numeric | alphabetic | symbolic | fixed
  spec: https://drafts.csswg.org/css-counter-styles-3/#typedef-symbols-type
  values:
    cyclic: "Goes through the symbols again and again: a, b, a, b."
    symbolic: "Goes through the symbols, then doubles them, then triples them: a, b, aa, bb. This is the default."
    fixed: "Uses each symbol once, and then ordinary numbers: a, b, 3, 4."
    alphabetic: "Counts like spreadsheet columns: a, b, aa, ab. It needs at least two symbols."
    numeric: "Uses the symbols as digits, the first being zero: b, ba, bb, baa. It needs at least two symbols."
syntax:
  syntax: "'*' | <syntax-component> [ <syntax-combinator> <syntax-component> ]* | <syntax-string>"
  spec: https://drafts.csswg.org/css-values-5/#typedef-syntax
syntax-combinator:
  syntax: "'|'"
  spec: https://drafts.csswg.org/css-values-5/#typedef-syntax-combinator
syntax-component:
  syntax: <syntax-single-component> <syntax-multiplier>? | '<' transform-list '>'
  spec: https://drafts.csswg.org/css-values-5/#typedef-syntax-component
  values:
    <syntax-single-component>: A type in angle brackets, such as `<length>`, or a keyword to accept as written.
    <syntax-multiplier>: "Accepts a list: `+` for one separated by spaces, and `#` for one separated by commas."
    transform-list: Accepts one or more transform functions. It cannot take a multiplier.
  proseRules:
    - unspaced: true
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
  values:
    length | percentage | length-percentage: Accepts a length, a percentage, or either, including a `calc()` that mixes them.
    number | integer: Accepts any number without a unit, or only a whole one.
    color: Accepts any {{cssxref("<color>")}}.
    angle | time | resolution: Accepts a number with a unit of that kind, such as `45deg`, `2s` or `2x`.
    image | url: Accepts any {{cssxref("<image>")}}, or a {{cssxref("<url>")}}.
    string: Accepts text in quotes.
    custom-ident: Accepts an unquoted name.
    transform-function: Accepts one transform, such as `rotate(45deg)`.
system-color:
  syntax: AccentColor | AccentColorText | ActiveText | ButtonBorder | ButtonFace | ButtonText | Canvas | CanvasText | Field | FieldText | GrayText | Highlight | HighlightText | LinkText | Mark | MarkText | SelectedItem | SelectedItemText | VisitedText | <deprecated-color>
  spec: https://drafts.csswg.org/css-color-4/#typedef-system-color
  values:
    Canvas | CanvasText: The page's default background, and the text on it.
    LinkText | VisitedText | ActiveText: The text of a link that is unvisited, visited or being pressed.
    ButtonFace | ButtonText | ButtonBorder: The background, text and border of a button.
    Field | FieldText: The background and text of an input field.
    Highlight | HighlightText: The background and text of a text selection.
    SelectedItem | SelectedItemText: The background and text of a selected item, such as an option in a list.
    AccentColor | AccentColorText: The accent of controls such as a checked checkbox, and the text on it.
    Mark | MarkText: The background and text of marked text, as in `<mark>`.
    GrayText: Disabled text, which is not always gray.
    <deprecated-color>: Names for parts of old desktop themes, which now map to the other system colors.
system-font-family-name:
  syntax: caption | icon | menu | message-box | small-caption | status-bar
  spec: https://drafts.csswg.org/css-fonts-4/#system-font-family-name-value
  values:
    caption: The system's font for labeled controls, such as buttons.
    icon: The system's font for the labels of icons.
    menu: The system's font for menus.
    message-box: The system's font for dialog boxes.
    small-caption: The system's font for the labels of small controls.
    status-bar: The system's font for status bars.
target:
  syntax: <target-counter()> | <target-counters()> | <target-text()>
  spec: https://drafts.csswg.org/css-content-3/#typedef-target
target-contrast:
  syntax: <wcag2>
  spec: https://drafts.csswg.org/css-color-6/#typedef-target-contrast
target-name:
  spec: https://drafts.csswg.org/css-ui-4/#typedef-target-name
  syntax: <string>
  keep:
    syntax: The specification gives this in prose.
text-edge:
  syntax: "[ text | ideographic | ideographic-ink ] | [ text | ideographic | ideographic-ink | cap | ex ] [ text | ideographic | ideographic-ink | alphabetic ]"
  groups: [CSS Types, CSS Inline]
  spec: https://drafts.csswg.org/css-inline-3/#typedef-text-edge
  mdn: Web/CSS/Reference/Values/text-edge
  summary: The font measurements that count as the top and bottom of a horizontal line of text, such as the height of capitals and the baseline. {{cssxref("text-box-edge")}} uses them to say how far {{cssxref("text-box-trim")}} cuts; with two keywords, the top edge comes first.
  values:
    text: The font's ascent at the top, or its descent at the bottom, which leaves room for accents and descenders.
    cap: The top of the capital letters.
    ex: The top of short lowercase letters, such as x.
    alphabetic: The baseline, as the bottom edge. Descenders hang below it.
    ideographic: The edge of the square that Chinese, Japanese and Korean characters are designed in.
    ideographic-ink: The edge of the area that the strokes of those characters typically fill, a little inside that square.
  examples:
    - "text-box-edge: cap alphabetic"
    - "text-box-edge: ex alphabetic"
    - "text-box-edge: cap text"
    - "text-box-edge: text"
  demo:
    stage: text
    html: <p class="subject">Typography</p>
    css: ".subject { background: var(--tint); font-size: 48px; text-box-trim: trim-both; }"
time:
  groups: [CSS Types]
  spec: https://drafts.csswg.org/css-values-4/#time-value
  mdn: Web/CSS/Reference/Values/time
  summary: "A duration, in seconds (`s`) or milliseconds (`ms`), for transitions and animations. Unlike a length, it needs its unit even when it is zero: write `0s`."
  terms: [seconds, milliseconds, ms]
  examples:
    - "transition-duration: 1s"
    - "transition-duration: 500ms"
    - "transition-duration: 2.5s"
    - "transition-duration: 0s"
  demo: transition
time-percentage:
  syntax: "[ <time> | <percentage> ]"
  groups: [CSS Types]
  spec: https://drafts.csswg.org/css-values-4/#typedef-time-percentage
  mdn: Web/CSS/Reference/Values/time-percentage
  summary: 'A time in `s` or `ms`, or a percentage that stands for one, so that the two can be mixed in {{cssxref("calc()")}}. The durations and delays of transitions and animations do not take it: they accept no percentages.'
  values:
    <time>: A duration in `s` or `ms`.
    <percentage>: A share of a duration that the property defines.
timeline-range-center-subject:
  spec: https://drafts.csswg.org/pointer-animations-1/#typedef-timeline-range-center-subject
timeline-range-name:
  syntax: cover | contain | entry | exit | entry-crossing | exit-crossing | scroll
  spec: https://drafts.csswg.org/scroll-animations-1/#typedef-timeline-range-name
  mdn: Web/CSS/Reference/Values/timeline-range-name
  summary: A named part of an element's journey through the scrollport, such as while it enters or while it is fully in view. It ties {{cssxref("animation-range")}}, a timeline trigger or a keyframe to that part of a view timeline.
  values:
    cover: The whole journey, from when the element first touches the scrollport until it has completely left.
    contain: While the element is completely inside the scrollport or, if it is the larger of the two, completely covers it.
    entry: "While the element comes in: from the start of `cover` to the start of `contain`."
    exit: "While the element goes out: from the end of `contain` to the end of `cover`."
    entry-crossing: While the element crosses the edge where it comes in. It differs from `entry` only if the element is larger than the scrollport.
    exit-crossing: While the element crosses the edge where it goes out. It differs from `exit` only if the element is larger than the scrollport.
    scroll: The scroll container's whole range, from its first scroll position to its last, wherever the element is in it.
  examples:
    - "animation-range: cover"
    - "animation-range: contain"
    - "animation-range: entry"
    - "animation-range: exit"
    - "animation-range: entry 50% cover 50%"
  demo:
    stage: scroller
    target: .slide
    hint: Scroll the box. Each slide grows during the chosen part of its journey.
    css: |-
      .slide { animation: appear linear both; animation-timeline: view(); }
      @keyframes appear { from { opacity: 0.15; scale: 0.3; } }
  keep:
    syntax: The specification lists the names in prose, and browsers ship scroll too.
top:
  spec: https://drafts.csswg.org/css2/#value-def-top
  syntax: <length> | auto
  keep:
    syntax: The specification defines it in prose.
  values:
    <length>: The distance from the top of the border box down to the top of the visible area.
    auto: Clips at the top edge of the border box.
track-breadth:
  syntax: <length-percentage [0,∞]> | <flex [0,∞]> | min-content | max-content | auto
  spec: https://drafts.csswg.org/css-grid-2/#typedef-track-breadth
  values:
    <flex>: A share of the leftover space, such as `1fr`. Outside {{cssxref("minmax()")}}, the track still does not shrink below its content's minimum.
    <length-percentage>: A fixed size, or a percentage of the grid container's content box. Gaps are not subtracted first.
    auto: Fits the track to its items, and by default stretches it into any space that is left.
    min-content: The size of the largest item when its content wraps wherever it can.
    max-content: The size of the largest item when its content does not wrap.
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
  summary: 'One step of a {{cssxref("transform")}}, which moves, turns, scales or slants an element without affecting the layout around it. Order matters in a list: each function also changes the axes that those after it use.'
  examples:
    - "transform: translate(40px, 20px)"
    - "transform: rotate(20deg)"
    - "transform: scale(1.3)"
    - "transform: skewX(-15deg)"
    - "transform: rotate(45deg) translateX(50px) /* moves along the turned axis */"
    - "transform: perspective(300px) rotateY(45deg)"
  demo: tile
  proseRules:
    - also: <transform-mix()> | <transform-interpolate()>
transform-list:
  syntax: <transform-function>+
  spec: https://drafts.csswg.org/css-transforms-1/#typedef-transform-list
transition-behavior-value:
  syntax: normal | allow-discrete
  spec: https://drafts.csswg.org/css-transitions-2/#typedef-transition-behavior-value
  values:
    normal: Starts no transition for a property that cannot change gradually, so it changes at once.
    allow-discrete: Lets such a property transition, by flipping halfway through. To or from `none`, `display` keeps the element visible for the whole time.
try-size:
  syntax: most-width | most-height | most-block-size | most-inline-size
  spec: https://drafts.csswg.org/css-anchor-position-1/#typedef-try-size
  values:
    most-width | most-height: Tries first the position that gives the element the most horizontal, or vertical, room.
    most-block-size | most-inline-size: "Tries first the position with the most room on the containing block's block or inline axis: height and width in horizontal text."
try-tactic:
  for: [position-try-fallbacks]
  syntax: flip-block || flip-inline || flip-start || flip-x || flip-y
  spec: https://drafts.csswg.org/css-anchor-position-1/#typedef-position-try-fallbacks-try-tactic
  values:
    flip-block: "Mirrors the position on the block axis: in horizontal text, from above the anchor to below it, or back."
    flip-inline: "Mirrors the position on the inline axis: in horizontal text, from the left of the anchor to its right, or back."
    flip-x | flip-y: Swaps left and right, or top and bottom, in any writing mode.
    flip-start: Swaps the two axes, so that in English above becomes left and below becomes right. Widths and heights are swapped too.
type:
  syntax: "'<' [ number | string ] '>'"
  spec: https://drafts.csswg.org/css-forms-1/#typedef-type
  compat: []
  values:
    number | string: "Proposed: written in angle brackets, reads the control's value as a number or as text."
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
  summary: The address of a file, such as an image or a font, or of an SVG element in the page, written with {{cssxref("url()")}}. A relative address is resolved against the style sheet that it is in, not against the page.
  examples:
    - 'background-image: url("landscape.svg")'
    - 'mask-image: url("star.svg")'
    - 'filter: url("#shadow") /* an SVG filter in the page */'
url-modifier:
  spec: https://drafts.csswg.org/css-values-4/#typedef-url-modifier
  syntax: <request-url-modifier>
  keep:
    syntax: The specification gives this in prose.
  proseRules:
    - also: <param()>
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
  values:
    vline: Draws a vertical line, as in `vline to 100%`.
    to | by: Gives the end as a distance from the top of the reference box, or from where the line starts. Percentages are of the box's height.
    top | center | bottom: Ends the line at the top edge, the middle or the bottom edge of the box.
    y-start | y-end: Ends the line at the box's vertical start or end edge.
view-transition-type:
  syntax: <custom-ident>
  spec: https://drafts.csswg.org/css-view-transitions-2/#typedef-view-transition-type
  proseRules:
    - term: <custom-ident>
      not: none
visual-box:
  syntax: content-box | padding-box | border-box
  spec: https://drafts.csswg.org/css-box-4/#typedef-visual-box
  values:
    border-box: The box out to the outer edge of the border.
    padding-box: The box inside the border, including the padding.
    content-box: The box inside the padding, where the content goes.
voice-family-name:
  for: [voice-family]
  spec: https://drafts.csswg.org/css-speech-1/#typedef-voice-family-voice-family-name
  syntax: <string> | <custom-ident>+
  keep:
    syntax: The specification gives this in prose.
wcag2:
  syntax: wcag2 | wcag2([<number> | [ aa | aaa ] && large? ])
  spec: https://drafts.csswg.org/css-color-6/#typedef-wcag2
  values:
    wcag2: "Proposed: measures contrast by the luminance ratio of WCAG 2."
    <number>: "Proposed: the contrast ratio to reach, such as `4.5`."
    aa | aaa: "Proposed: asks for a ratio of 4.5, or of 7."
    large: "Proposed: uses the lower ratios for large text: 3 for `aa`, and 4.5 for `aaa`."
whitespace-token:
  spec: https://drafts.csswg.org/css-syntax-3/#typedef-whitespace-token
whole-value:
  spec: https://drafts.csswg.org/css-values-5/#whole-value
  syntax: <declaration-value>
  keep:
    syntax: The specification gives this in prose.
wq-name:
  syntax: <ns-prefix>? <ident-token>
  spec: https://drafts.csswg.org/selectors-4/#typedef-wq-name
  proseRules:
    - unspaced: true
xyz-params:
  syntax: <xyz-space> [ <number> | <percentage> | none ]{3}
  spec: https://drafts.csswg.org/css-color-5/#typedef-xyz-params
  values:
    <number> | <percentage>: The X, Y and Z coordinates, where `100%` is 1. Y is the luminance, which is 1 for white.
    none: Marks a coordinate as missing. It renders as zero, but takes the other color's value when colors are mixed.
xyz-space:
  syntax: xyz | xyz-d50 | xyz-d65
  spec: https://drafts.csswg.org/css-color-4/#typedef-xyz-space
  values:
    xyz | xyz-d65: CIE XYZ, which can express every visible color, with the D65 white that sRGB uses.
    xyz-d50: CIE XYZ with the warmer D50 white that Lab and print profiles use.
zero:
  spec: https://drafts.csswg.org/css-values-4/#zero-value
"{-token":
  spec: https://drafts.csswg.org/css-syntax-3/#tokendef-open-curly
"}-token":
  spec: https://drafts.csswg.org/css-syntax-3/#tokendef-close-curly
