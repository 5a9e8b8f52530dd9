-webkit-image-set():
  spec: https://drafts.csswg.org/css-images-4/#funcdef--webkit-image-set
  summary: Chooses among versions of an image by screen density, under the prefixed name that WebKit and Blink first used. Browsers treat it as {{cssxref("image-set()")}}, which is the name to write today.
abs():
  syntax: abs( <calc-sum> )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-4/#funcdef-abs
  mdn: Web/CSS/Reference/Values/abs
  compat: [css.types.abs]
  summary: "Gives a value without its sign, and keeps its unit: `abs(-20px)` is `20px`."
  terms: [absolute value]
  values:
    <calc-sum>: A number, dimension or percentage. Percentages are resolved before the sign is removed.
  examples: ["width: abs(-120px)", "width: abs(50% - 320px)", "width: abs(100px - 340px)"]
  demo:
    stage: box
    hint: The ruler is the containing block, 280px wide, with a line every 20px.
    html: <div class="frame"><div class="subject"></div></div>
    css: |-
      .frame { padding-block: 40px; background: repeating-linear-gradient(to right, var(--line) 0 1px, var(--soft) 0 20px); }
      .subject { height: 60px; background: var(--blue); }
acos():
  syntax: acos( <calc-sum> )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-4/#funcdef-acos
  mdn: Web/CSS/Reference/Values/acos
  compat: [css.types.acos]
  summary: Gives the angle whose cosine is a number, from `0deg` to `180deg`. It is the inverse of {{cssxref("cos()")}}.
  terms: [arccosine]
  values:
    <calc-sum>: A number from -1 to 1. Any other gives `NaN`.
  examples:
    - "rotate: acos(0.5) /* 60deg */"
    - "rotate: acos(0) /* 90deg */"
    - "rotate: acos(-1) /* 180deg */"
  demo:
    stage: tile
    hint: Before it is turned, the arrow points to the right.
    html: <div class="frame"><div class="subject"></div></div>
    css: |-
      .frame { display: grid; place-content: center; width: 200px; height: 200px; border-radius: 50%; }
      .subject { width: 180px; height: 60px; clip-path: polygon(0 35%, 70% 35%, 70% 0, 100% 50%, 70% 100%, 70% 65%, 0 65%); }
alpha():
  syntax: alpha(from <color> / [<alpha-value> | none])
  groups: [CSS Color]
  spec: https://drafts.csswg.org/css-color-5/#funcdef-alpha
  mdn: Web/CSS/Reference/Values/color_value/alpha
  compat: [css.types.color.alpha]
  summary: Changes a color's opacity and leaves the rest of it alone, as in `alpha(from var(--brand) / 50%)`. It saves spelling out the channels of a relative color.
  terms: [add opacity to a color, color variable with opacity]
  values:
    from: Introduces the color to start from.
    <alpha-value>: The new opacity, from 0 to 1 or as a percentage. It replaces the old one, which a calculation can use as `alpha`.
    none: Marks the opacity as missing. It renders as zero, but takes the other color's value when colors are mixed.
  examples:
    - "background-color: alpha(from teal / 50%)"
    - "background-color: alpha(from currentColor / 0.15)"
    - "background-color: alpha(from #dc143cc0 / calc(alpha / 2))"
  demo:
    stage: box
    html: <div class="subject"></div>
    css: ".scene { background: repeating-conic-gradient(var(--soft) 0 25%, var(--paper) 0 50%) 0 0 / 30px 30px; }"
  proseRules:
    - channels: alpha
anchor():
  syntax: anchor( [ <anchor-name>? && <anchor-side> ] , <length-percentage>? )
  groups: [CSS Anchor Positioning]
  spec: https://drafts.csswg.org/css-anchor-position-1/#funcdef-anchor
  mdn: Web/CSS/Reference/Values/anchor
  compat: [css.types.anchor]
  summary: "Gives the position of an anchor's edge for an inset property, so `top: anchor(bottom)` puts an element just below its anchor. The element must be absolutely or fixed positioned."
  terms: [attach to element, position relative to another element]
  values:
    <anchor-side>: Which edge of the anchor, or point along it, to line up with.
    <anchor-name>: The anchor, as named by {{cssxref("anchor-name")}}. Without it, the one from {{cssxref("position-anchor")}} is used.
    <length-percentage>: The fallback, for when there is no such anchor or the side is on the wrong axis. Without one, the property then acts as `auto`.
  examples:
    - "top: anchor(bottom)"
    - "bottom: anchor(top)"
    - "top: calc(anchor(bottom) + 12px)"
    - "left: anchor(--button right, 0px)"
  demo:
    stage: anchor
    choices:
      - "top: anchor(bottom); left: anchor(left)"
      - "bottom: anchor(top); left: anchor(center)"
      - "top: anchor(top); left: calc(anchor(right) + 12px)"
      - "top: anchor(bottom); right: anchor(--pin left)"
  keep:
    syntax: Without the brackets, the name could come only first or after the fallback.
  proseRules:
    - actsAs: <length>
anchor-size():
  syntax: anchor-size( [ <anchor-name> || <anchor-size> ]? , <length-percentage>? )
  groups: [CSS Anchor Positioning]
  spec: https://drafts.csswg.org/css-anchor-position-1/#funcdef-anchor-size
  mdn: Web/CSS/Reference/Values/anchor-size
  compat: [css.types.anchor-size]
  summary: Gives the width or height of an anchor, so that a menu can be as wide as its button. It works in the size, inset and margin properties of an absolutely or fixed positioned element.
  terms: [match anchor width, dropdown same width as button]
  values:
    <anchor-size>: Which dimension to measure. Without it, the one on the property's own axis is used.
    <anchor-name>: The anchor, as named by {{cssxref("anchor-name")}}. Without it, the one from {{cssxref("position-anchor")}} is used.
    <length-percentage>: The fallback, for when there is no such anchor.
  examples:
    - "width: anchor-size(width)"
    - "width: calc(anchor-size(width) * 1.5)"
    - "width: anchor-size(height)"
    - "min-width: anchor-size(--button width, 10rem)"
  demo:
    stage: anchor
    css: ".subject { position-area: bottom; margin-top: 6px; }"
    choices:
      - "width: anchor-size(width)"
      - "width: calc(anchor-size(width) * 2)"
      - "height: anchor-size(height)"
      - "width: anchor-size(--missing width, 9rem)"
  proseRules:
    - actsAs: <length>
asin():
  syntax: asin( <calc-sum> )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-4/#funcdef-asin
  mdn: Web/CSS/Reference/Values/asin
  compat: [css.types.asin]
  summary: Gives the angle whose sine is a number, from `-90deg` to `90deg`. It is the inverse of {{cssxref("sin()")}}.
  terms: [arcsine]
  values:
    <calc-sum>: A number from -1 to 1. Any other gives `NaN`.
  examples:
    - "rotate: asin(0.5) /* 30deg */"
    - "rotate: asin(1) /* 90deg */"
    - "rotate: asin(-0.5) /* -30deg */"
  demo:
    stage: tile
    hint: Before it is turned, the arrow points to the right.
    html: <div class="frame"><div class="subject"></div></div>
    css: |-
      .frame { display: grid; place-content: center; width: 200px; height: 200px; border-radius: 50%; }
      .subject { width: 180px; height: 60px; clip-path: polygon(0 35%, 70% 35%, 70% 0, 100% 50%, 70% 100%, 70% 65%, 0 65%); }
atan():
  syntax: atan( <calc-sum> )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-4/#funcdef-atan
  mdn: Web/CSS/Reference/Values/atan
  compat: [css.types.atan]
  summary: Gives the angle of a slope, from `-90deg` to `90deg`. It is the inverse of {{cssxref("tan()")}}; {{cssxref("atan2()")}} can also tell opposite directions apart.
  terms: [arctangent]
  values:
    <calc-sum>: "Any number: the rise divided by the run."
  examples:
    - "rotate: atan(1) /* 45deg */"
    - "rotate: atan(9 / 16) /* the diagonal of a 16:9 box */"
    - "rotate: atan(-0.25)"
  demo:
    stage: tile
    hint: Before it is turned, the arrow points to the right.
    html: <div class="frame"><div class="subject"></div></div>
    css: |-
      .frame { display: grid; place-content: center; width: 200px; height: 200px; border-radius: 50%; }
      .subject { width: 180px; height: 60px; clip-path: polygon(0 35%, 70% 35%, 70% 0, 100% 50%, 70% 100%, 70% 65%, 0 65%); }
atan2():
  syntax: atan2( <calc-sum>, <calc-sum> )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-4/#funcdef-atan2
  mdn: Web/CSS/Reference/Values/atan2
  compat: [css.types.atan2]
  summary: Gives the angle from the positive x-axis to a point, between `-180deg` and `180deg`, for aiming one thing at another. The y coordinate comes first.
  values:
    <calc-sum>: The point's y, and then its x. They can be numbers, dimensions or percentages, but must be of the same type.
  examples:
    - "rotate: atan2(1, 1) /* 45deg */"
    - "rotate: atan2(-30px, 120px)"
    - "rotate: atan2(1, -1) /* 135deg */"
  demo:
    stage: tile
    hint: Before it is turned, the arrow points to the right.
    html: <div class="frame"><div class="subject"></div></div>
    css: |-
      .frame { display: grid; place-content: center; width: 200px; height: 200px; border-radius: 50%; }
      .subject { width: 180px; height: 60px; clip-path: polygon(0 35%, 70% 35%, 70% 0, 100% 50%, 70% 100%, 70% 65%, 0 65%); }
attr():
  syntax: attr( <attr-name> <attr-type>? , <declaration-value>?)
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-5/#funcdef-attr
  mdn: Web/CSS/Reference/Values/attr
  compat: [css.types.attr]
  summary: "Inserts the value of one of the element's attributes: as text for {{cssxref(\"content\")}}, or, with a type or unit, as a color, length or other value for any property. What it reads can never be used as a URL."
  terms: [data attribute value, read html attribute, show attribute as text]
  values:
    <attr-name>: The attribute to read. On a pseudo-element, it is read from the element that the pseudo-element belongs to.
    <attr-type>: How to parse the attribute. Without it, the result is a string.
    <declaration-value>: The fallback, for when the attribute is missing or does not parse as the type.
  examples:
    - "content: attr(data-label)"
    - 'content: attr(data-note, "No note")'
    - "width: attr(data-size px, 100px)"
    - "background-color: attr(data-color type(<color>), gray)"
  demo:
    stage: box
    target: .subject::after
    hint: The box has data-label="Ferry", data-size="160" and data-color="tomato", but no data-note.
    html: <div class="subject" data-label="Ferry" data-size="160" data-color="tomato"></div>
    css: ".subject::after { content: attr(data-label); padding: 8px; border: 2px solid; }"
  proseRules:
    - term: <syntax-type-name>
      not: url
blur():
  for: [filter]
  syntax: blur( <length>? )
  groups: [Filter Effects]
  spec: https://drafts.csswg.org/filter-effects-1/#funcdef-filter-blur
  mdn: Web/CSS/Reference/Values/filter-function/blur
  compat: [css.types.filter-function.blur]
  summary: Blurs an element, or with {{cssxref("backdrop-filter")}} what is behind it. In {{cssxref("filter")}}, the edges fade out and spread beyond the box.
  terms: [gaussian blur, blur image, blurry, layer blur, out of focus]
  values:
    <length>: The standard deviation of the blur, so it looks twice as soft as a `box-shadow` blur of the same length. The default is `0`, and it cannot be negative.
  examples: ["filter: blur(4px)", "filter: blur(1px)", "filter: blur(12px)"]
  demo: image
  proseRules:
    - term: <length>
      range: [0, ∞]
brightness():
  for: [filter]
  syntax: brightness( [ <number> | <percentage> ]? )
  groups: [Filter Effects]
  spec: https://drafts.csswg.org/filter-effects-1/#funcdef-filter-brightness
  mdn: Web/CSS/Reference/Values/filter-function/brightness
  compat: [css.types.filter-function.brightness]
  summary: Darkens or lightens an element by multiplying its color channels. Black stays black however high the amount is.
  terms: [darken image, lighten image, dim]
  values:
    <number> | <percentage>: "The multiplier: `0` is black, `1` or `100%` (the default) changes nothing, and more is brighter. It cannot be negative."
  examples:
    - "filter: brightness(0.6)"
    - "filter: brightness(140%)"
    - "filter: brightness(0) /* a black silhouette */"
  demo:
    stage: image
    choices:
      - "filter: brightness(0.6)"
      - "filter: brightness(140%)"
      - "filter: brightness(0.3)"
      - "filter: brightness(1) /* unchanged */"
  proseRules:
    - term: <number> | <percentage>
      range: [0, ∞]
calc():
  syntax: calc( <calc-sum> )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-4/#funcdef-calc
  mdn: Web/CSS/Reference/Values/calc
  compat: [css.types.calc]
  summary: Does arithmetic on values, even with mixed units, as in `calc(100% - 2rem)`. The `+` and `-` operators need a space on both sides, and a zero that is added to a length needs a unit.
  terms:
    - math
    - arithmetic
    - subtract pixels from percent
    - calculate
    - 100% minus pixels
    - mix units
    - add a unit to a number
  values:
    <calc-sum>: An expression with `+`, `-`, `*`, `/` and parentheses. What is added or subtracted must be of compatible types, and a result outside the property's range is clamped to it.
  examples:
    - "width: calc(100% - 2rem)"
    - "width: calc(100% / 3)"
    - "width: calc(2 * (40px + 1em))"
    - "width: calc(var(--count, 4) * 50px) /* turns a number into a length */"
  demo:
    stage: box
    hint: The ruler is the containing block, 280px wide, with a line every 20px.
    html: <div class="frame"><div class="subject"></div></div>
    css: |-
      .frame { padding-block: 40px; background: repeating-linear-gradient(to right, var(--line) 0 1px, var(--soft) 0 20px); }
      .subject { height: 60px; background: var(--blue); }
calc-interpolate():
  syntax: "calc-interpolate( [ <progress-source> && [ by <easing-function> ]? && <easing-function>? ] , <input-position>{1,2} : <calc-sum> , [ <easing-function>? , <input-position>{1,2} : <calc-sum> ]#? )"
  spec: https://drafts.csswg.org/css-values-5/#funcdef-calc-interpolate
  summary: Would pick a number or dimension from a series of stops, with easing between them, by a progress value such as the viewport's width.
calc-mix():
  syntax: calc-mix( [ <calc-sum> <percentage [0,100]>? ]# )
  spec: https://drafts.csswg.org/css-values-5/#funcdef-calc-mix
  summary: Would give the weighted average of several numbers or dimensions, as {{cssxref("color-mix()")}} does for colors.
calc-size():
  syntax: calc-size( <calc-size-basis>, <calc-sum> )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-5/#funcdef-calc-size
  mdn: Web/CSS/Reference/Values/calc-size
  compat: [css.types.calc-size]
  summary: Does arithmetic on a size such as `auto` or `max-content`, which {{cssxref("calc()")}} cannot. A size written with it can also be animated to and from a length; {{cssxref("interpolate-size")}} allows that for the plain keywords.
  terms: [calc with auto]
  values:
    <calc-size-basis>: The one size that the calculation is based on.
    <calc-sum>: The calculation, in which the keyword `size` stands for the basis.
  examples:
    - "width: calc-size(max-content, size + 3rem)"
    - "width: calc-size(auto, size / 2)"
    - "width: calc-size(fit-content, round(up, size, 100px))"
    - "height: calc-size(auto, size) /* can be animated from 0 */"
  demo:
    stage: flow
    choices:
      - "width: calc-size(max-content, size + 6rem)"
      - "width: calc-size(auto, size * 0.75)"
      - "width: calc-size(fit-content, round(up, size, 100px))"
      - "height: calc-size(auto, size * 3)"
change():
  syntax: change()
  spec: https://drafts.csswg.org/animation-triggers-1/#funcdef-change
  summary: Would set off an animation trigger on a `change` event, when the user commits a new value to a form control. It is a value of {{cssxref("event-trigger-source")}}.
circle():
  for: [<basic-shape>]
  syntax: circle( [ <length-percentage [0,∞]> | <radial-extent> ]? [ at <position> ]? )
  groups: [CSS Shapes]
  spec: https://drafts.csswg.org/css-shapes-1/#funcdef-basic-shape-circle
  mdn: Web/CSS/Reference/Values/basic-shape/circle
  compat: [css.types.basic-shape.circle]
  keep:
    syntax: The draft borrows <radial-size> from gradients and widens it only in prose.
  summary: Describes a circle by its radius and center, for clipping, wrapping text or motion. With no arguments, it is the largest centered circle that fits the box.
  terms: [clip to circle, circular reveal]
  values:
    <length-percentage>: The radius. A percentage is of the box's diagonal divided by √2, which for a square is its side.
    <radial-extent>: Takes the radius from the box; the default is `closest-side`. Not every browser has the corner keywords here.
    at: Places the center. The default is the center of the box, though a motion path uses {{cssxref("offset-position")}} if that is set.
  examples:
    - "clip-path: circle()"
    - "clip-path: circle(40px)"
    - "clip-path: circle(70% at 0 0)"
    - "clip-path: circle(farthest-side)"
  demo: image
clamp():
  syntax: clamp( [ <calc-sum> | none ], <calc-sum>, [ <calc-sum> | none ] )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-4/#funcdef-clamp
  mdn: Web/CSS/Reference/Values/clamp
  compat: [css.types.clamp]
  summary: Keeps a value between a minimum and a maximum, as in `clamp(1rem, 0.5rem + 2vw, 2rem)` for text that grows with the viewport. If the minimum is greater than the maximum, the minimum wins.
  terms:
    - fluid typography
    - responsive font size
    - fluid spacing
    - between min and max
    - scale text with viewport
  values:
    <calc-sum>: The minimum, the preferred value and the maximum, in that order. For font sizes, include `rem` in the preferred value so that it still responds to zoom.
    none: Leaves out the minimum or the maximum.
  examples:
    - "width: clamp(6rem, 50%, 12rem)"
    - "width: clamp(6rem, 90%, 12rem)"
    - "width: clamp(6rem, 10%, none)"
    - "font-size: clamp(1rem, 0.5rem + 2vw, 2rem)"
  demo:
    stage: box
    hint: The ruler is the containing block, 280px wide, with a line every 20px.
    html: <div class="frame"><div class="subject"></div></div>
    css: |-
      .frame { padding-block: 40px; background: repeating-linear-gradient(to right, var(--line) 0 1px, var(--soft) 0 20px); }
      .subject { height: 60px; background: var(--blue); }
    choices:
      - "width: clamp(6rem, 50%, 12rem)"
      - "width: clamp(6rem, 90%, 12rem)"
      - "width: clamp(6rem, 10%, 12rem)"
      - "width: clamp(6rem, 90%, none)"
click():
  syntax: click()
  spec: https://drafts.csswg.org/animation-triggers-1/#funcdef-click
  summary: Would set off an animation trigger when the element gets a `click` event. It is a value of {{cssxref("event-trigger-source")}}.
color():
  syntax: color( [from <color>]? <colorspace-params> [ / [ <alpha-value> | none ] ]? )
  groups: [CSS Color]
  spec: https://drafts.csswg.org/css-color-5/#funcdef-color
  mdn: Web/CSS/Reference/Values/color_value/color
  compat: [css.types.color.color]
  summary: Makes a color from its channels in a named color space, such as `display-p3` for colors more vivid than sRGB has. Channels run from 0 to 1, not to 255.
  terms: [display p3, wide gamut]
  values:
    <colorspace-params>: The name of the space, followed by its channels.
    <alpha-value>: The opacity, after a `/`, from 0 to 1 or as a percentage.
    from: Starts from another color, converted to this space. Its channels are `r`, `g` and `b`, or `x`, `y` and `z`, and `alpha`.
    none: Marks the opacity as missing. It renders as zero, but takes the other color's value when colors are mixed.
  examples:
    - "background-color: color(display-p3 1 0.2 0.1)"
    - "background-color: color(srgb 0 0.5 0.5)"
    - "background-color: color(rec2020 0.3 0.4 0.9 / 50%)"
    - "background-color: color(from gold srgb r calc(g * 0.7) b)"
  demo:
    stage: box
    html: <div class="subject"></div>
    css: ".scene { background: repeating-conic-gradient(var(--soft) 0 25%, var(--paper) 0 50%) 0 0 / 30px 30px; }"
  proseRules:
    - channels: r | g | b | alpha
      space: <predefined-rgb>
    - channels: x | y | z | alpha
      space: <xyz-space>
    - channels: <ident>
      space: <dashed-ident>
      text: "In a relative color in a custom space, the profile's components and `alpha` are numbers."
color-interpolate():
  syntax: "color-interpolate( [ <progress-source> && [ by <easing-function> ]? && <easing-function>? && <color-interpolation-method>? ] , <input-position>{1,2} : <color>, [ [ <easing-function> || <color-interpolation-method> ]?, <input-position>{1,2} : <color> ]#? )"
  spec: https://drafts.csswg.org/css-values-5/#funcdef-color-interpolate
  summary: Would pick a color from a series of stops by a progress value, like sampling a gradient at one point.
color-layers():
  syntax: color-layers([ <blend-mode>, ]? <color># )
  spec: https://drafts.csswg.org/css-color-6/#funcdef-color-layers
  summary: Would stack translucent colors, the first on top, and give the one color that results, optionally with a blend mode.
color-mix():
  syntax: color-mix( <color-interpolation-method>? , [ <color> && <percentage [0,100]>? ]#)
  groups: [CSS Color]
  spec: https://drafts.csswg.org/css-color-5/#funcdef-color-mix
  mdn: Web/CSS/Reference/Values/color_value/color-mix
  compat: [css.types.color.color-mix]
  summary: Mixes colors in the given proportions, for tints, shades and translucent versions of a base color. The result depends on the color space that they are mixed in.
  terms:
    - lighten color
    - darken color
    - tint
    - shade
    - blend colors
    - mix colors
    - sass darken
  values:
    <color>: The colors to mix. Not every browser takes more than two.
    <percentage>: That color's share; colors without one split what is left. Shares that total more than 100% are scaled down, and a total below 100% makes the result partly transparent.
    <color-interpolation-method>: The color space to mix in. The default is `in oklab`, but older browsers need it written out.
  examples:
    - "background-color: color-mix(in oklab, teal, white)"
    - "background-color: color-mix(in oklab, tomato, black 30%)"
    - "background-color: color-mix(in srgb, crimson 25%, transparent)"
    - "background-color: color-mix(in srgb, royalblue, gold)"
    - "background-color: color-mix(in oklch, royalblue, gold)"
  demo:
    stage: box
    html: <div class="subject"></div>
    css: ".scene { background: repeating-conic-gradient(var(--soft) 0 25%, var(--paper) 0 50%) 0 0 / 30px 30px; }"
conic-gradient():
  syntax: conic-gradient( [ <conic-gradient-syntax> ] )
  groups: [CSS Images]
  spec: https://drafts.csswg.org/css-images-4/#funcdef-conic-gradient
  mdn: Web/CSS/Reference/Values/gradient/conic-gradient
  compat: [css.types.gradient.conic-gradient]
  summary: Makes an image whose colors sweep clockwise around a point, starting at the top, as in a pie chart or a color wheel. Repeat the first color at the end to avoid a seam.
  terms:
    - pie chart
    - color wheel
    - angular gradient
    - progress ring
    - donut chart
    - sweep gradient
  values:
    <conic-gradient-syntax>: An optional starting angle, center and color space, and then the color stops.
  examples:
    - "background-image: conic-gradient(teal, gold)"
    - "background-image: conic-gradient(teal 40%, gold 0 75%, tomato 0) /* a pie chart */"
    - "background-image: conic-gradient(from 90deg at 30% 50%, royalblue, gold, royalblue)"
    - "background-image: conic-gradient(in hsl longer hue, red, red) /* a color wheel */"
  demo:
    stage: box
    html: <div class="subject"></div>
    css: ".subject { width: 280px; height: 200px; border-radius: 8px; }"
content():
  syntax: content( [ text | before | after | first-letter | marker ]? )
  spec: https://drafts.csswg.org/css-content-3/#funcdef-content
  summary: Would copy an element's text, or that of its marker, first letter, `::before` or `::after`, for use in running headers and bookmarks. It is meant for paged media.
contrast():
  for: [filter]
  syntax: contrast( [ <number> | <percentage> ]? )
  groups: [Filter Effects]
  spec: https://drafts.csswg.org/filter-effects-1/#funcdef-filter-contrast
  mdn: Web/CSS/Reference/Values/filter-function/contrast
  compat: [css.types.filter-function.contrast]
  summary: Pushes an element's colors away from middle gray, or pulls them toward it.
  values:
    <number> | <percentage>: "The amount: `0` is flat gray, `1` or `100%` (the default) changes nothing, and more adds contrast. It cannot be negative."
  examples: ["filter: contrast(1.8)", "filter: contrast(50%)", "filter: contrast(5)"]
  demo: image
  proseRules:
    - term: <number> | <percentage>
      range: [0, ∞]
contrast-color():
  syntax: contrast-color( <color> )
  spec: https://drafts.csswg.org/css-color-5/#funcdef-contrast-color
  mdn: Web/CSS/Reference/Values/color_value/contrast-color
  compat: [css.types.color.contrast-color]
  keep:
    syntax: Level 6 has placeholder keywords; engines ship level 5.
    spec: Level 6 has placeholder keywords; engines ship level 5.
  summary: Gives black or white, whichever contrasts more with a color, for text on a background that you do not know in advance. On midtones, even the better of the two can be hard to read.
  terms:
    - automatic text color
    - black or white text
    - readable text color
    - text color from background
  values:
    <color>: The background that the result will be seen against.
  examples:
    - "color: contrast-color(gold) /* black */"
    - "color: contrast-color(rebeccapurple) /* white */"
    - "color: contrast-color(var(--background))"
  demo:
    stage: box
    css: ".subject { font-size: 28px; }"
    choices:
      - "background: gold; color: contrast-color(gold)"
      - "background: rebeccapurple; color: contrast-color(rebeccapurple)"
      - "background: tomato; color: contrast-color(tomato)"
      - "background: teal; color: contrast-color(teal)"
control-value():
  syntax: control-value( <type>? )
  spec: https://drafts.csswg.org/css-forms-1/#funcdef-control-value
  summary: Would give a form control's current value as text or as a number, for example to show a slider's value in generated content.
cos():
  syntax: cos( <calc-sum> )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-4/#funcdef-cos
  mdn: Web/CSS/Reference/Values/cos
  compat: [css.types.cos]
  summary: Gives the cosine of an angle, a number from -1 to 1. Multiplied by a radius, it is the horizontal offset of a point on a circle.
  terms: [cosine]
  values:
    <calc-sum>: An angle, or a number, which is read as radians.
  examples:
    - "translate: calc(cos(60deg) * 100px)"
    - "translate: calc(cos(pi) * 100px)"
    - "translate: calc(cos(45deg) * 100px) calc(sin(45deg) * 100px) /* a point on a circle */"
  demo:
    stage: tile
    hint: The dot starts at the center of a circle with a radius of 100px.
    html: <div class="frame"><div class="subject"></div></div>
    css: |-
      .frame { display: grid; place-content: center; width: 200px; height: 200px; border-radius: 50%; }
      .subject { width: 32px; height: 32px; border-radius: 50%; }
counter():
  syntax: counter( <counter-name>, <counter-style>? )
  groups: [CSS Lists and Counters]
  spec: https://drafts.csswg.org/css-lists-3/#funcdef-counter
  mdn: Web/CSS/Reference/Values/counter
  compat: [css.types.counter]
  summary: Shows a counter's current value as text, for numbering headings, figures or steps in {{cssxref("content")}}. It does no counting, which is the job of {{cssxref("counter-increment")}}, and its result cannot be used in `calc()`.
  terms: [automatic numbering, numbered headings, figure numbers]
  values:
    <counter-name>: The counter to show; with nested ones of that name, the innermost. List items have `list-item` built in, and a counter that does not exist shows 0.
    <counter-style>: How to write the number, such as `upper-roman`. The default is `decimal`.
  examples:
    - 'content: counter(step) ". "'
    - 'content: counter(step, upper-roman) ". "'
    - 'content: counter(step, decimal-leading-zero) " "'
    - 'content: "Step " counter(step, upper-alpha) ": "'
  demo:
    stage: list
    target: li::before
    css: |-
      ul { padding: 0; list-style: none; counter-reset: step; }
      li { counter-increment: step; }
      li::before { font-weight: 700; }
  proseRules:
    - also: "counter( <counter-name> , none )"
counters():
  syntax: counters( <counter-name>, <string>, <counter-style>? )
  groups: [CSS Lists and Counters]
  spec: https://drafts.csswg.org/css-lists-3/#funcdef-counters
  mdn: Web/CSS/Reference/Values/counters
  compat: [css.types.counters]
  summary: Shows all the nested counters of one name, outermost first and joined by a string, for outline numbers such as 2.1.3. A new level starts wherever {{cssxref("counter-reset")}} makes that counter again.
  terms: [nested numbering, outline numbering, multilevel list]
  values:
    <counter-name>: The counter to show. `list-item` follows nested lists with no setup.
    <string>: The text between levels, such as `"."`. It is required.
    <counter-style>: How to write the numbers, at every level. The default is `decimal`.
  examples:
    - 'content: counters(list-item, ".") " "'
    - 'content: counters(list-item, "-", upper-alpha) " "'
    - 'content: "§" counters(list-item, ".", upper-roman) " "'
  demo:
    stage: list
    target: li::before
    html: <ol><li>Fruit<ol><li>Apples</li><li>Pears<ol><li>Bosc</li></ol></li></ol></li><li>Nuts</li></ol>
    css: |-
      ol { width: auto; padding-inline-start: 20px; list-style: none; }
      li { background: none; }
      li::before { color: var(--blue); font-weight: 700; }
  proseRules:
    - also: "counters( <counter-name> , <string> , none )"
cross-fade():
  syntax: cross-fade( <cf-image># )
  groups: [CSS Images]
  spec: https://drafts.csswg.org/css-images-4/#funcdef-cross-fade
  mdn: Web/CSS/Reference/Values/cross-fade
  compat: [css.types.image.cross-fade]
  summary: Blends images into one by giving each a share of the opacity. Browsers have an older form than the specification's, with exactly two images and one percentage, often only as `-webkit-cross-fade()`.
  values:
    <cf-image>: An image or a color, with an optional percentage for its share. Those without one split what is left of 100%.
  examples:
    - "background-image: cross-fade(url(\"landscape.svg\") 75%, url(\"tile.svg\")) /* the specification's form */"
    - "background-image: cross-fade(url(\"landscape.svg\"), teal 40%) /* the specification's form */"
cross-origin():
  for: [<request-url-modifier>]
  spec: https://drafts.csswg.org/css-values-5/#funcdef-request-url-modifier-cross-origin
  summary: Makes a {{cssxref("url()")}} load with CORS, like HTML's `crossorigin` attribute. With `anonymous`, credentials go only to the page's own origin; with `use-credentials`, to others too.
  examples:
    - 'background-image: url("https://cdn.example.com/photo.jpg" cross-origin(anonymous))'
    - 'background-image: url("https://cdn.example.com/photo.jpg" cross-origin(use-credentials))'
  compat: [css.types.url.cross-origin]
cubic-bezier():
  syntax: cubic-bezier( [ <number [0,1]>, <number> ]#{2} )
  groups: [CSS Easing Functions]
  spec: https://drafts.csswg.org/css-easing-2/#funcdef-cubic-bezier
  mdn: Web/CSS/Reference/Values/easing-function/cubic-bezier
  compat: [css.types.easing-function.cubic-bezier]
  summary: Defines a smooth easing curve by two control points, with time on the x-axis and progress on the y-axis. It can overshoot, but a bounce or a spring needs {{cssxref("linear()")}}.
  terms: [custom easing, overshoot, bezier curve, ease out back]
  values:
    <number>: The control points, as x1, y1, x2, y2. Each x must be from 0 to 1; a y outside that range can take the animation past its start or end.
  examples:
    - "transition-timing-function: cubic-bezier(0.2, 0, 0, 1) /* a quick start and a long settle */"
    - "transition-timing-function: cubic-bezier(0.3, 1.6, 0.6, 1) /* overshoots */"
    - "transition-timing-function: cubic-bezier(0.4, -0.6, 0.7, 1) /* pulls back first */"
  demo: transition
cycle():
  syntax: cycle( <whole-value># )
  spec: https://drafts.csswg.org/css-values-5/#funcdef-cycle
  summary: Would take the value that follows the inherited one in a list, so that nested elements alternate, as between italic and upright. Earlier drafts called it `toggle()`.
dblclick():
  syntax: dblclick()
  spec: https://drafts.csswg.org/animation-triggers-1/#funcdef-dblclick
  summary: Would set off an animation trigger when the element is double-clicked. It is a value of {{cssxref("event-trigger-source")}}.
device-cmyk():
  syntax: <legacy-device-cmyk-syntax> | <modern-device-cmyk-syntax>
  spec: https://drafts.csswg.org/css-color-5/#funcdef-device-cmyk
  summary: Would make a color from amounts of cyan, magenta, yellow and black ink, for print. It is uncalibrated, so the result depends on the printer.
drop-shadow():
  for: [filter]
  syntax: drop-shadow( [ <color>? && <length>{2,3} ] )
  groups: [Filter Effects]
  spec: https://drafts.csswg.org/filter-effects-1/#funcdef-filter-drop-shadow
  mdn: Web/CSS/Reference/Values/filter-function/drop-shadow
  compat: [css.types.filter-function.drop-shadow]
  summary: Casts a shadow in the shape of what an element paints, so it follows the outline of a transparent image or an icon. Unlike {{cssxref("box-shadow")}}, it has no spread and no `inset`.
  terms:
    - png shadow
    - svg shadow
    - shadow around shape
    - icon shadow
    - shadow with clip-path
  values:
    <length>: The horizontal and vertical offsets, and then an optional blur. That is a standard deviation, so it looks twice as soft as the same length in `box-shadow`.
    <color>: The shadow's color. The default is `currentColor`.
  examples:
    - "filter: drop-shadow(4px 6px 4px #0008)"
    - "filter: drop-shadow(8px 8px teal)"
    - "filter: drop-shadow(0 0 10px tomato) /* a glow */"
  demo:
    stage: image
    html: <img class="subject" src="star.svg" alt="A gold star">
    css: |-
      .scene { background: light-dark(white, #687182); }
      .subject { width: 180px; }
  proseRules:
    - only: "drop-shadow( <color>? && [ <length>{2} <length [0,∞]>? ] )"
      text: "The third length, the blur, may not be negative."
dynamic-range-limit-mix():
  syntax: dynamic-range-limit-mix( [ <'dynamic-range-limit'> && <percentage [0,100]> ]# )
  spec: https://drafts.csswg.org/css-color-hdr-1/#funcdef-dynamic-range-limit-mix
  mdn: Web/CSS/Reference/Values/dynamic-range-limit-mix
  compat: [css.types.dynamic-range-limit-mix]
  summary: Sets a brightness limit for HDR content that lies between the keywords of {{cssxref("dynamic-range-limit")}}. It makes a difference only on an HDR screen.
  values:
    <'dynamic-range-limit'>: "A limit to mix: `standard`, `constrained`, `no-limit` or another mix."
    <percentage>: That limit's weight, which is required. Weights are scaled to total 100%, and cannot all be zero.
  examples:
    - "dynamic-range-limit: dynamic-range-limit-mix(standard 70%, no-limit 30%)"
    - "dynamic-range-limit: dynamic-range-limit-mix(constrained 50%, no-limit 50%)"
element():
  syntax: element( <id-selector> )
  groups: [CSS Images]
  spec: https://drafts.csswg.org/css-images-4/#funcdef-element
  mdn: Web/CSS/Reference/Values/element
  compat: [css.types.image.element]
  summary: Would use a live picture of another element as an image, for reflections or thumbnails. Firefox has it as `-moz-element()`.
  values:
    <id-selector>: The ID of the element to draw, such as `#preview`.
ellipse():
  for: [<basic-shape>]
  syntax: ellipse( [ [ <length-percentage [0,∞]> | <radial-extent> ]{2} ]? [ at <position> ]? )
  groups: [CSS Shapes]
  spec: https://drafts.csswg.org/css-shapes-1/#funcdef-basic-shape-ellipse
  mdn: Web/CSS/Reference/Values/basic-shape/ellipse
  compat: [css.types.basic-shape.ellipse]
  keep:
    syntax: The draft borrows <radial-size> from gradients and widens it only in prose.
  summary: Describes an oval by its two radii and its center, for clipping, wrapping text or motion. With no arguments, it touches all four sides of the box.
  terms: [oval]
  values:
    <length-percentage>: The horizontal and then the vertical radius; give both or neither. Percentages are of the box's width and height.
    <radial-extent>: Takes a radius from the box; the default is `closest-side`. Not every browser has the corner keywords here.
    at: Places the center. The default is the center of the box, though a motion path uses {{cssxref("offset-position")}} if that is set.
  examples:
    - "clip-path: ellipse()"
    - "clip-path: ellipse(50% 25%)"
    - "clip-path: ellipse(75% 90% at 50% 0) /* a curved bottom edge */"
  demo: image
env():
  syntax: env( <custom-ident> <integer [0,∞]>*, <declaration-value>? )
  groups: [CSS Environment Variables]
  spec: https://drafts.csswg.org/css-env-1/#funcdef-env
  mdn: Web/CSS/Reference/Values/env
  compat: [css.types.env]
  summary: Inserts a value that the browser supplies, such as the space to leave clear of a phone's notch or home indicator. To reach into those areas, a page needs `viewport-fit=cover` in its viewport `<meta>` tag.
  terms:
    - safe area
    - notch
    - safe-area-inset
    - iphone home indicator
    - dynamic island
    - virtual keyboard height
  values:
    <custom-ident>: The variable's name, such as `safe-area-inset-top` (or `-right`, `-bottom`, `-left`), `keyboard-inset-height`, `titlebar-area-height` or `viewport-segment-width`.
    <integer>: Indexes, from 0, for a variable that has several values, such as the column and row of one half of a folding screen.
    <declaration-value>: The fallback, for when the variable does not exist. It is not used when the variable is zero.
  examples:
    - "padding-bottom: env(safe-area-inset-bottom)"
    - "padding-bottom: max(1rem, env(safe-area-inset-bottom))"
    - "height: env(titlebar-area-height, 3rem)"
    - "width: env(viewport-segment-width 0 0, 100%)"
exp():
  syntax: exp( <calc-sum> )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-4/#funcdef-exp
  mdn: Web/CSS/Reference/Values/exp
  compat: [css.types.exp]
  summary: Raises e, about 2.718, to the power of a number. It equals `pow(e, x)` and is the inverse of {{cssxref("log()")}}.
  terms: [exponential]
  values:
    <calc-sum>: The exponent, a plain number.
  examples:
    - "width: calc(80px * exp(0)) /* 80px */"
    - "width: calc(80px * exp(0.5))"
    - "width: calc(80px * exp(1))"
  demo:
    stage: box
    hint: The ruler is the containing block, 280px wide, with a line every 20px.
    html: <div class="frame"><div class="subject"></div></div>
    css: |-
      .frame { padding-block: 40px; background: repeating-linear-gradient(to right, var(--line) 0 1px, var(--soft) 0 20px); }
      .subject { height: 60px; background: var(--blue); }
fade():
  for: [text-overflow]
  syntax: fade( [ <length-percentage> ] )
  spec: https://drafts.csswg.org/css-overflow-4/#funcdef-text-overflow-fade
  summary: Would fade out the end of a line that overflows, over the given distance, in place of an ellipsis. Today, a gradient in {{cssxref("mask-image")}} gives a similar look.
filter():
  syntax: filter( [ <image> | <string> ], <filter-value-list> )
  spec: https://drafts.csswg.org/filter-effects-1/#funcdef-filter
  summary: Applies filters to an image before it is used, so that a background can be blurred or dimmed without affecting the element's content.
  values:
    <image> | <string>: The image, or its URL in quotes.
    <filter-value-list>: The filters to apply, in order, as in the {{cssxref("filter")}} property.
  examples:
    - '--blurred: filter(url("landscape.svg"), blur(4px))'
    - '--dimmed: filter(url("landscape.svg"), grayscale(1) brightness(0.6))'
  compat: [css.types.image.filter]
first-valid():
  syntax: first-valid( <declaration-value># )
  spec: https://drafts.csswg.org/css-values-5/#funcdef-first-valid
  summary: Would use the first of its arguments that the browser accepts as the property's whole value. That gives fallbacks even where {{cssxref("var()")}} defeats the habit of repeating a declaration.
fit-content():
  for: [grid-template-columns, grid-template-rows]
  syntax: fit-content( <length-percentage> )
  groups: [CSS Box Sizing, CSS Grid Layout]
  spec: https://drafts.csswg.org/css-grid-2/#funcdef-grid-template-columns-fit-content
  mdn: Web/CSS/Reference/Values/fit-content_function
  compat: [css.properties.grid-template-columns.fit-content]
  summary: Sizes a grid track to its content, up to a limit at which the content wraps. The track is never smaller than its content's minimum and, unlike an `auto` one, does not stretch.
  values:
    <length-percentage>: The limit. A percentage is of the grid container's content box.
  examples:
    - "grid-template-columns: fit-content(120px) 1fr"
    - "grid-template-columns: fit-content(75%) 1fr /* no wider than its content */"
    - "grid-template-columns: fit-content(10px) 1fr /* no narrower than its longest word */"
  demo:
    stage: grid
    html: <div class="frame subject"><div class="card">Apples and pears</div><div class="card other">Rest</div></div>
focusin():
  syntax: focusin()
  spec: https://drafts.csswg.org/animation-triggers-1/#funcdef-focusin
  summary: Would set off an animation trigger when the element receives focus. It is a value of {{cssxref("event-trigger-source")}}.
focusout():
  syntax: focusout()
  spec: https://drafts.csswg.org/animation-triggers-1/#funcdef-focusout
  summary: Would set off an animation trigger when the element loses focus. It is a value of {{cssxref("event-trigger-source")}}.
grayscale():
  for: [filter]
  syntax: grayscale( [ <number> | <percentage> ]? )
  groups: [Filter Effects]
  spec: https://drafts.csswg.org/filter-effects-1/#funcdef-filter-grayscale
  mdn: Web/CSS/Reference/Values/filter-function/grayscale
  compat: [css.types.filter-function.grayscale]
  summary: Drains the color from an element, part of the way or all the way to shades of gray.
  terms: [black and white image, greyscale, desaturate, gray out, monochrome image]
  values:
    <number> | <percentage>: The amount, from `0` (no change) to `1` or `100%` (fully gray), which is the default. More counts as 1.
  examples: ["filter: grayscale(1)", "filter: grayscale(60%)", "filter: grayscale(0)"]
  demo: image
  proseRules:
    - term: <number> | <percentage>
      range: [0, ∞]
hdr-color():
  syntax: color-hdr([ <color> && <number [0,∞]>? ]#{2})
  spec: https://drafts.csswg.org/css-color-hdr-1/#funcdef-hdr-color
  summary: "Would choose a color between two, by how much brighter than ordinary white the screen can go. Its name is unsettled: the draft calls it `hdr-color()` but writes `color-hdr()` in its grammar."
hsl():
  syntax: "[ <legacy-hsl-syntax> | <modern-hsl-syntax> ]"
  groups: [CSS Color]
  spec: https://drafts.csswg.org/css-color-4/#funcdef-hsl
  mdn: Web/CSS/Reference/Values/color_value/hsl
  compat: [css.types.color.hsl]
  summary: Makes an sRGB color from a hue, a saturation and a lightness. Equal lightness does not look equal across hues (yellow seems far brighter than blue), which {{cssxref("oklch()")}} corrects.
  terms: [hue saturation lightness, complementary color]
  values:
    <modern-hsl-syntax>: Channels separated by spaces, with any opacity after a `/`.
    <legacy-hsl-syntax>: Channels separated by commas, with any opacity as a fourth. Saturation and lightness need their percent signs, and `from` and `none` are not allowed.
  examples:
    - "background-color: hsl(180 100% 25%)"
    - "background-color: hsl(10 100% 65%)"
    - "background-color: hsl(270 50% 40% / 50%)"
    - "background-color: hsl(50, 100%, 50%) /* the older form */"
    - "background-color: hsl(from tomato calc(h + 180) s l) /* the opposite hue */"
  demo:
    stage: box
    html: <div class="subject"></div>
    css: ".scene { background: repeating-conic-gradient(var(--soft) 0 25%, var(--paper) 0 50%) 0 0 / 30px 30px; }"
  proseRules:
    - channels: h | s | l | alpha
hsla():
  syntax: "[ <legacy-hsla-syntax> | <modern-hsla-syntax> ]"
  groups: [CSS Color]
  spec: https://drafts.csswg.org/css-color-4/#funcdef-hsla
  mdn: Web/CSS/Reference/Values/color_value/hsl
  compat: [css.types.color.hsl]
  summary: 'Makes a color from a hue, a saturation, a lightness and an opacity. It is now just another name for {{cssxref("hsl()")}}: both take the same arguments.'
  values:
    <legacy-hsla-syntax>: The hue, the saturation and lightness as percentages, and then the opacity, separated by commas.
    <modern-hsla-syntax>: Channels separated by spaces, with any opacity after a `/`.
  examples:
    - "background-color: hsla(180, 100%, 25%, 0.5)"
    - "background-color: hsla(350, 80%, 45%, 0.25)"
    - "background-color: hsla(270 50% 40% / 80%)"
  demo:
    stage: box
    html: <div class="subject"></div>
    css: ".scene { background: repeating-conic-gradient(var(--soft) 0 25%, var(--paper) 0 50%) 0 0 / 30px 30px; }"
  proseRules:
    - channels: h | s | l | alpha
hue-rotate():
  for: [filter]
  syntax: hue-rotate( [ <angle> | <zero> ]? )
  groups: [Filter Effects]
  spec: https://drafts.csswg.org/filter-effects-1/#funcdef-filter-hue-rotate
  mdn: Web/CSS/Reference/Values/filter-function/hue-rotate
  compat: [css.types.filter-function.hue-rotate]
  summary: Shifts every color of an element around the color wheel, and leaves grays alone. It is an approximation in RGB, so vivid colors also change in saturation and lightness.
  terms: [shift hue, recolor image]
  values:
    <angle> | <zero>: How far to turn the hues. The default is `0deg`, and an animation can pass through more than a full turn.
  examples:
    - "filter: hue-rotate(90deg)"
    - "filter: hue-rotate(0.5turn)"
    - "filter: hue-rotate(-45deg)"
  demo: image
hwb():
  syntax: hwb([from <color>]? [<hue> | none] [<percentage> | <number> | none] [<percentage> | <number> | none] [ / [<alpha-value> | none] ]? )
  groups: [CSS Color]
  spec: https://drafts.csswg.org/css-color-5/#funcdef-hwb
  mdn: Web/CSS/Reference/Values/color_value/hwb
  compat: [css.types.color.hwb]
  summary: Makes an sRGB color from a pure hue and the amounts of white and black mixed into it, as with paint. It takes no commas.
  terms: [hue whiteness blackness]
  values:
    <hue>: 'The angle on the same wheel as in {{cssxref("hsl()")}}: 0 is red, 120 green and 240 blue.'
    <percentage> | <number>: Whiteness and then blackness, each from 0 to 100. If they add up to 100 or more, the color is gray.
    <alpha-value>: The opacity, after a `/`, from 0 to 1 or as a percentage.
    from: Starts from another color, whose channels can then be used as the numbers `h`, `w`, `b` and `alpha`.
    none: Marks a channel as missing. It renders as zero, but takes the other color's value when colors are mixed.
  examples:
    - "background-color: hwb(200 0% 0%)"
    - "background-color: hwb(200 60% 0%)"
    - "background-color: hwb(200 0% 50%)"
    - "background-color: hwb(10 20% 0% / 50%)"
  demo:
    stage: box
    html: <div class="subject"></div>
    css: ".scene { background: repeating-conic-gradient(var(--soft) 0 25%, var(--paper) 0 50%) 0 0 / 30px 30px; }"
  proseRules:
    - channels: h | w | b | alpha
hypot():
  syntax: hypot( <calc-sum># )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-4/#funcdef-hypot
  mdn: Web/CSS/Reference/Values/hypot
  compat: [css.types.hypot]
  summary: "Gives the square root of the sum of its arguments' squares: the diagonal of a rectangle, or the distance to a point. Unlike {{cssxref(\"sqrt()\")}} and {{cssxref(\"pow()\")}}, it takes lengths."
  terms: [hypotenuse, distance, diagonal]
  values:
    <calc-sum>: One or more values of the same type, which is also the type of the result.
  examples:
    - "width: hypot(60px, 80px) /* 100px */"
    - "width: hypot(160px, 120px) /* 200px */"
    - "width: hypot(1rem, 4rem, 8rem) /* 9rem */"
  demo:
    stage: box
    hint: The ruler is the containing block, 280px wide, with a line every 20px.
    html: <div class="frame"><div class="subject"></div></div>
    css: |-
      .frame { padding-block: 40px; background: repeating-linear-gradient(to right, var(--line) 0 1px, var(--soft) 0 20px); }
      .subject { height: 60px; background: var(--blue); }
ictcp():
  syntax: ictcp([from <color>]? [<percentage> | <number> | none] [<percentage> | <number> | none] [<percentage> | <number> | none] [ / [<alpha-value> | none] ]? )
  spec: https://drafts.csswg.org/css-color-hdr-1/#funcdef-ictcp
  summary: Would make a high dynamic range color in the ICtCp space of HDR television, from an intensity and two color axes, blue to yellow and green to red.
  proseRules:
    - channels: i | ct | cp | alpha
ident():
  syntax: ident( <ident-arg>+ )
  spec: https://drafts.csswg.org/css-values-5/#funcdef-ident
  summary: Would build a name from strings, integers and other names, such as a different `view-transition-name` for each item with `ident("card-" sibling-index())`.
if():
  syntax: if( [ <if-branch> ; ]* <if-branch> ;? )
  spec: https://drafts.csswg.org/css-values-5/#funcdef-if
  mdn: Web/CSS/Reference/Values/if
  compat: [css.types.if]
  summary: Chooses a value by style, media or support conditions, inside one declaration. The first branch that matches wins; if none does, the result is empty, which usually makes the property act as `unset`.
  terms: [conditional, if else, ternary]
  values:
    <if-branch>: A condition, a colon and a value; branches are separated by semicolons. Unlike in `@container`, `style()` here tests the element's own custom properties.
  examples:
    - "background-color: if(style(--status: error): crimson; else: teal)"
    - "background-color: if(media(width < 40rem): rebeccapurple; else: royalblue)"
    - "background-color: if(supports(color: oklch(0 0 0)): oklch(55% 0.15 150); else: green)"
  demo:
    stage: box
    css: ".subject { --status: error; color: white; }"
image():
  syntax: image( <image-tags>? [ <image-src>? , <color>? ]! )
  groups: [CSS Images]
  spec: https://drafts.csswg.org/css-images-5/#funcdef-image
  mdn: Web/CSS/Reference/Values/image/image
  summary: Makes an image of one solid color, as in `image(teal)`. Drafts also let it load a file with a fallback color, crop it to a fragment, or mirror it for right-to-left text.
  values:
    <color>: Alone, makes an image of this color with no size of its own. After a source, it is the fallback.
    <image-src>: "Proposed: the file's URL, which can end in `#xywh=` to crop it."
    <image-tags>: "Proposed: the direction of text that the image was drawn for."
  examples:
    - "background-image: image(teal)"
    - 'background-image: image(#0008), url("landscape.svg") /* darkens the picture */'
  demo:
    stage: box
    html: <div class="subject"></div>
    css: ".subject { width: 280px; height: 200px; border-radius: 8px; }"
    choices:
      - 'background: image(#0008), url("landscape.svg") center / cover /* darkens the picture */'
      - 'background: image(#ff634780), url("landscape.svg") center / cover /* tints it */'
      - "background: image(teal) center / 50% 50% no-repeat /* unlike a color, it can be sized */"
image-set():
  syntax: image-set( <image-set-option># )
  groups: [CSS Images]
  spec: https://drafts.csswg.org/css-images-4/#funcdef-image-set
  mdn: Web/CSS/Reference/Values/image/image-set
  compat: [css.types.image.image-set]
  summary: Offers several versions of an image, so that the browser downloads the one that suits the screen's density and the formats that it knows. It is CSS's `srcset`, but cannot choose by width.
  terms: [retina background, responsive background image, avif webp fallback]
  values:
    <image-set-option>: "An image or a quoted URL, with an optional resolution (`1x` by default) and `type()`. The resolution also sets a bitmap's natural size: a `2x` one is drawn at half its pixel dimensions."
  examples:
    - 'background-image: image-set("photo.jpg" 1x, "photo@2x.jpg" 2x)'
    - 'background-image: image-set("photo.avif" type("image/avif"), "photo.jpg" type("image/jpeg"))'
    - 'background-image: image-set(url("icon@3x.png") 3x) /* drawn at a third of its pixel size */'
  demo:
    stage: box
    hint: The tiled picture is 12 by 12 pixels. The resolution that it is declared at sets its size.
    html: <div class="subject"></div>
    css: ".subject { width: 240px; height: 240px; image-rendering: pixelated; }"
    choices:
      - 'background-image: image-set(url("pixels.png") 0.25x)'
      - 'background-image: image-set(url("pixels.png") 1x)'
      - 'background-image: image-set(url("pixels.png") type("image/unknown"), url("star.svg")) /* skips the unknown format */'
  proseRules:
    - without: <image-set()>
    - also: -webkit-image-set( <image-set-option># )
inherit():
  syntax: inherit( <custom-property-name>, <declaration-value>? )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-5/#funcdef-inherit
  summary: "Would give the value that a custom property has on the parent, so that an element can build on it, as in `--depth: calc(inherit(--depth, 0) + 1)`. It is not the `inherit` keyword."
  values:
    <custom-property-name>: The custom property to read from the parent.
    <declaration-value>: The fallback, for when the parent has no value for it.
  examples: ["--depth: calc(inherit(--depth, 0) + 1)"]
  keep:
    compat: The key that matches by name is the inherit keyword's, not this function's.
    mdn: The page that matches by name is the inherit keyword's, not this function's.
input():
  syntax: input()
  spec: https://drafts.csswg.org/animation-triggers-1/#funcdef-input
  summary: Would set off an animation trigger on an `input` event, at each edit of a form control's value. It is a value of {{cssxref("event-trigger-source")}}.
inset():
  for: [<basic-shape>]
  syntax: inset( <length-percentage>{1,4} [ round <'border-radius'> ]? )
  groups: [CSS Shapes]
  spec: https://drafts.csswg.org/css-shapes-1/#funcdef-basic-shape-inset
  mdn: Web/CSS/Reference/Values/basic-shape/inset
  compat: [css.types.basic-shape.inset]
  summary: Describes a rectangle by how far each side lies inside the box, optionally with rounded corners. Negative distances reach outside it, which lets a clip keep a shadow on one side.
  values:
    <length-percentage>: "One to four distances, in the order of `margin`: top, right, bottom, left. Percentages are of the box's height for top and bottom, and of its width for the sides."
    round: Rounds the corners by the radii that follow.
    <'border-radius'>: The corner radii, written as in {{cssxref("border-radius")}}.
  examples:
    - "clip-path: inset(20px)"
    - "clip-path: inset(0 50% 0 0) /* hides the right half */"
    - "clip-path: inset(10% 20% round 24px)"
  demo: image
  terms: [clip one side, wipe reveal]
integrity():
  for: [<request-url-modifier>]
  spec: https://drafts.csswg.org/css-values-5/#funcdef-request-url-modifier-integrity
  summary: Makes a {{cssxref("url()")}} fail to load unless the file matches a hash, like HTML's `integrity` attribute. A file from another origin also needs {{cssxref("cross-origin()")}}.
  examples:
    - 'background-image: url("logo.png" integrity("sha256-LPJNul+wow4m6DsqxbninhsWHlwfp0JecwQzYpOLmCQ="))'
  compat: [css.types.url.integrity]
interpolate():
  syntax: "interpolate( [ <progress-source> && [ by <easing-function> ]? && <easing-function>? ] , <input-position>{1,2} : <whole-value>, [ <easing-function>?, <input-position>{1,2} : <whole-value> ]#? ) | interpolate( <progress-source> && [ by <easing-function> ]? && <easing-function>? of <keyframes-name> )"
  spec: https://drafts.csswg.org/css-values-5/#funcdef-interpolate
  summary: Would compute a property's whole value from a series of stops, or from a `@keyframes` rule, at a given progress, without running an animation.
invert():
  for: [filter]
  syntax: invert( [ <number> | <percentage> ]? )
  groups: [Filter Effects]
  spec: https://drafts.csswg.org/filter-effects-1/#funcdef-filter-invert
  mdn: Web/CSS/Reference/Values/filter-function/invert
  compat: [css.types.filter-function.invert]
  summary: Turns an element's colors into their opposites, like a photographic negative. Transparency is not changed.
  terms: [negative, invert colors, make black icon white]
  values:
    <number> | <percentage>: The amount, from `0` (no change) to `1` or `100%` (fully inverted), which is the default. Halfway is flat gray.
  examples:
    - "filter: invert(1)"
    - "filter: invert(25%)"
    - "filter: invert(1) hue-rotate(180deg) /* swaps light and dark, roughly keeping hues */"
  demo: image
  proseRules:
    - term: <number> | <percentage>
      range: [0, ∞]
jzazbz():
  syntax: jzazbz([from <color>]? [<percentage> | <number> | none] [<percentage> | <number> | none] [<percentage> | <number> | none] [ / [<alpha-value> | none] ]? )
  spec: https://drafts.csswg.org/css-color-hdr-1/#funcdef-jzazbz
  summary: Would make a high dynamic range color from a lightness and two color axes in Jzazbz, a perceptual space designed for a wide range of brightness.
  proseRules:
    - channels: jz | az | bz | alpha
jzczhz():
  syntax: jzczhz([from <color>]? [<percentage> | <number> | none] [<percentage> | <number> | none] [<hue> | none] [ / [<alpha-value> | none] ]? )
  spec: https://drafts.csswg.org/css-color-hdr-1/#funcdef-jzczhz
  summary: Would make a high dynamic range color from a lightness, a chroma and a hue. It is the polar form of {{cssxref("jzazbz()")}}.
  proseRules:
    - channels: jz | cz | hz | alpha
keypress():
  for: [<event-function>]
  syntax: keypress( <string>? )
  spec: https://drafts.csswg.org/animation-triggers-1/#funcdef-event-function-keypress
  summary: Would set off an animation trigger when a key is pressed on the element. It is a value of {{cssxref("event-trigger-source")}}.
  values:
    <string>: The keys to respond to, as `KeyboardEvent.key` values separated by spaces. A single space means the space bar.
lab():
  syntax: lab([from <color>]? [<percentage> | <number> | none] [<percentage> | <number> | none] [<percentage> | <number> | none] [ / [<alpha-value> | none] ]? )
  groups: [CSS Color]
  spec: https://drafts.csswg.org/css-color-5/#funcdef-lab
  mdn: Web/CSS/Reference/Values/color_value/lab
  compat: [css.types.color.lab]
  summary: Makes a color from a perceived lightness and two axes, green to red and blue to yellow, in the CIE Lab space. It can reach colors outside sRGB; {{cssxref("oklab()")}} is a newer space that keeps hues steadier.
  values:
    <percentage> | <number>: Lightness from 0 to 100, then a (negative is green, positive red) and b (negative is blue, positive yellow). For a and b, `100%` is 125.
    <alpha-value>: The opacity, after a `/`, from 0 to 1 or as a percentage.
    from: Starts from another color, whose channels can then be used as the numbers `l`, `a`, `b` and `alpha`.
    none: Marks a channel as missing. It renders as zero, but takes the other color's value when colors are mixed.
  examples:
    - "background-color: lab(50 -30 -10)"
    - "background-color: lab(60 60 45)"
    - "background-color: lab(45% 20 -65 / 50%)"
    - "background-color: lab(from tomato l 0 0) /* a gray of the same lightness */"
  demo:
    stage: box
    html: <div class="subject"></div>
    css: ".scene { background: repeating-conic-gradient(var(--soft) 0 25%, var(--paper) 0 50%) 0 0 / 30px 30px; }"
  proseRules:
    - channels: l | a | b | alpha
layer():
  syntax: layer( <layer-name> )
  groups: [CSS Cascading and Inheritance]
  mdn: Web/CSS/Reference/At-rules/@import/layer_function
  keep:
    mdn: mdn-data has it under Values, where MDN does not.
  compat: [css.at-rules.import.layer]
  summary: Puts everything in an imported style sheet into a named cascade layer, as in `@import url("reset.css") layer(base)`. Unlayered rules then override its normal declarations, whatever their specificity.
  terms: [import into layer]
  values:
    <layer-name>: The layer's name, with dots for nested layers, such as `vendor.reset`. For an anonymous layer, write `layer` with no parentheses.
  examples:
    - '@import url("reset.css") layer(base);'
    - '@import url("widgets.css") layer(vendor.widgets);'
lch():
  syntax: lch([from <color>]? [<percentage> | <number> | none] [<percentage> | <number> | none] [<hue> | none] [ / [<alpha-value> | none] ]? )
  groups: [CSS Color]
  spec: https://drafts.csswg.org/css-color-5/#funcdef-lch
  mdn: Web/CSS/Reference/Values/color_value/lch
  compat: [css.types.color.lch]
  summary: Makes a color from a perceived lightness, a chroma and a hue, in the polar form of CIE Lab. Its blues turn purple as the chroma falls, which {{cssxref("oklch()")}} avoids.
  values:
    <percentage> | <number>: Lightness from 0 to 100, and then chroma from 0 (gray) upward, where `100%` is 150.
    <hue>: "The hue angle, which differs from that of `hsl()`: red is near 40, yellow 100, green 135 and blue 300."
    <alpha-value>: The opacity, after a `/`, from 0 to 1 or as a percentage.
    from: Starts from another color, whose channels can then be used as the numbers `l`, `c`, `h` and `alpha`.
    none: Marks a channel as missing. It renders as zero, but takes the other color's value when colors are mixed.
  examples:
    - "background-color: lch(60 70 40)"
    - "background-color: lch(60 70 135)"
    - "background-color: lch(45% 70 290 / 50%)"
    - "background-color: lch(from teal calc(l + 30) c h)"
  demo:
    stage: box
    html: <div class="subject"></div>
    css: ".scene { background: repeating-conic-gradient(var(--soft) 0 25%, var(--paper) 0 50%) 0 0 / 30px 30px; }"
  proseRules:
    - channels: l | c | h | alpha
leader():
  syntax: leader( <leader-type> )
  groups: [CSS Generated Content]
  spec: https://drafts.csswg.org/css-content-3/#funcdef-leader
  summary: Would fill the rest of a line with a repeated pattern, like the dots between a title and its page number in a table of contents.
light-dark():
  syntax: <light-dark-color> | <light-dark-image>
  groups: [CSS Color]
  spec: https://drafts.csswg.org/css-color-5/#funcdef-light-dark
  mdn: Web/CSS/Reference/Values/color_value/light-dark
  compat: [css.types.color.light-dark]
  summary: Gives the first of two colors or images in a light color scheme, and the second in a dark one. It follows the element's {{cssxref("color-scheme")}}, so it tracks the user's preference only once that is `light dark`.
  terms: [dark mode colors, theme colors, light and dark theme]
  values:
    <light-dark-color>: "Two colors: one for light, and then one for dark."
    <light-dark-image>: Two images, either of which can be `none`. This form is newer than the one for colors.
  examples:
    - "background-color: light-dark(gold, rebeccapurple)"
    - "background-color: light-dark(white, #222)"
    - "color: light-dark(crimson, pink)"
  demo:
    stage: box
    html: '<div><div class="subject light">color-scheme: light</div><div class="subject dark">color-scheme: dark</div></div>'
    css: |-
      .subject { width: 240px; height: 100px; margin: 12px; border: 1px solid var(--line); color: CanvasText; }
      .light { color-scheme: light; }
      .dark { color-scheme: dark; }
linear():
  syntax: linear( [ <number> && <percentage>{0,2} ]# )
  groups: [CSS Easing Functions]
  spec: https://drafts.csswg.org/css-easing-2/#funcdef-linear
  mdn: Web/CSS/Reference/Values/easing-function/linear
  compat: [css.types.easing-function.linear-function]
  summary: Defines an easing curve as points joined by straight lines. With enough points it can imitate a bounce, a spring or any other curve; the keyword `linear` is just `linear(0, 1)`.
  terms: [bounce easing, spring animation, elastic easing]
  values:
    <number>: The progress at this point, where 0 is the start value and 1 the end value. It can go beyond either.
    <percentage>: When the point is reached, as a share of the duration; points without one are spaced evenly. Two percentages hold the value between them.
  examples:
    - "transition-timing-function: linear(0, 0.8 20%, 1)"
    - "transition-timing-function: linear(0, 0.5 25% 75%, 1) /* pauses halfway */"
    - "transition-timing-function: linear(0, 0.25, 1 40%, 0.75, 1 75%, 0.93, 1) /* bounces */"
    - "transition-timing-function: linear(0, 1.1 30%, 0.9, 1.05, 0.98, 1) /* springs */"
  demo: transition
  proseRules:
    - not: "linear( <number> && <percentage>{0,2} )"
      text: It needs at least two stops.
linear-gradient():
  syntax: linear-gradient( [ <linear-gradient-syntax> ] )
  groups: [CSS Images]
  spec: https://drafts.csswg.org/css-images-3/#funcdef-linear-gradient
  mdn: Web/CSS/Reference/Values/gradient/linear-gradient
  compat: [css.types.gradient.linear-gradient]
  summary: Makes an image whose colors blend along a straight line, from top to bottom unless you give a direction. It is an image, so it goes in `background` or {{cssxref("background-image")}}, not in `background-color`.
  terms:
    - gradient background
    - fade between colors
    - gradient
    - two-color background
    - gradient overlay
    - hard color stop
  values:
    <linear-gradient-syntax>: An optional direction and color space, and then the color stops.
  examples:
    - "background-image: linear-gradient(teal, gold)"
    - "background-image: linear-gradient(to right, crimson, gold, teal)"
    - "background-image: linear-gradient(135deg, royalblue 30%, transparent)"
    - "background-image: linear-gradient(to right, teal 50%, gold 50%) /* a hard edge */"
    - "background-image: linear-gradient(to right in oklch longer hue, tomato, tomato)"
  demo:
    stage: box
    html: <div class="subject"></div>
    css: ".subject { width: 280px; height: 200px; border-radius: 8px; }"
log():
  syntax: log( <calc-sum>, <calc-sum>? )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-4/#funcdef-log
  mdn: Web/CSS/Reference/Values/log
  compat: [css.types.log]
  summary: Gives the logarithm of a number, for fitting a huge range of values onto a small scale. The base is e, not 10, unless you give another.
  terms: [logarithm]
  values:
    <calc-sum>: The number, and then optionally the base, both without units. Zero gives negative infinity, and a negative number `NaN`.
  examples:
    - "width: calc(50px * log(100, 10)) /* 100px */"
    - "width: calc(50px * log(16, 2)) /* 200px */"
    - "width: calc(50px * log(20))"
  demo:
    stage: box
    hint: The ruler is the containing block, 280px wide, with a line every 20px.
    html: <div class="frame"><div class="subject"></div></div>
    css: |-
      .frame { padding-block: 40px; background: repeating-linear-gradient(to right, var(--line) 0 1px, var(--soft) 0 20px); }
      .subject { height: 60px; background: var(--blue); }
matrix():
  for: [transform]
  syntax: matrix( <number>#{6} )
  groups: [CSS Transforms]
  spec: https://drafts.csswg.org/css-transforms-1/#funcdef-transform-matrix
  mdn: Web/CSS/Reference/Values/transform-function/matrix
  compat: [css.types.transform-function.matrix]
  summary: Expresses any combination of 2D moving, scaling, turning and slanting as six numbers. It is the form in which `getComputedStyle()` reports a 2D transform.
  values:
    <number>: The values a, b, c, d, tx and ty, which send the point (x, y) to (a·x + c·y + tx, b·x + d·y + ty). The last two are pixels, written without a unit.
  examples:
    - "transform: matrix(1, 0, 0, 1, 40, 20) /* translate(40px, 20px) */"
    - "transform: matrix(1.5, 0, 0, 0.75, 0, 0) /* scale(1.5, 0.75) */"
    - "transform: matrix(0.866, 0.5, -0.5, 0.866, 0, 0) /* rotate(30deg) */"
    - "transform: matrix(1, 0, 0.5, 1, 0, 0) /* a horizontal slant */"
  demo: tile
matrix3d():
  syntax: matrix3d( <number>#{16} )
  groups: [CSS Transforms]
  spec: https://drafts.csswg.org/css-transforms-2/#funcdef-matrix3d
  mdn: Web/CSS/Reference/Values/transform-function/matrix3d
  compat: [css.types.transform-function.matrix3d]
  summary: Expresses any 3D transform, including perspective, as a 4×4 matrix. It is mostly written by scripts, as from a `DOMMatrix`.
  values:
    <number>: The sixteen entries, column by column. The 13th to the 15th are the x, y and z translation, in pixels without a unit.
  examples:
    - "transform: matrix3d(1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1, 0, 40, 20, 0, 1) /* translate(40px, 20px) */"
    - "transform: matrix3d(1.4, 0, 0, 0, 0, 0.7, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1) /* scale(1.4, 0.7) */"
    - "transform: matrix3d(1, 0, 0, 0.003, 0, 1, 0, 0, 0, 0, 1, 0, 0, 0, 0, 1) /* the right side recedes */"
  demo: tile
max():
  syntax: max( <calc-sum># )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-4/#funcdef-max
  mdn: Web/CSS/Reference/Values/max
  compat: [css.types.max]
  summary: "Takes the largest of its arguments, which puts a lower limit on a value: `max(50%, 10rem)` is never less than `10rem`."
  terms: [lower limit, at least]
  values:
    <calc-sum>: The values to compare, separated by commas. They can mix units of one type, and can do arithmetic without `calc()`.
  examples:
    - "width: max(25%, 8rem)"
    - "width: max(80%, 8rem)"
    - "padding: max(1rem, env(safe-area-inset-bottom))"
  demo:
    stage: box
    hint: The ruler is the containing block, 280px wide, with a line every 20px.
    html: <div class="frame"><div class="subject"></div></div>
    css: |-
      .frame { padding-block: 40px; background: repeating-linear-gradient(to right, var(--line) 0 1px, var(--soft) 0 20px); }
      .subject { height: 60px; background: var(--blue); }
    choices:
      - "width: max(25%, 8rem)"
      - "width: max(80%, 8rem)"
      - "width: max(50%, 100% - 6rem)"
media():
  syntax: media( [ <mf-plain> | <mf-boolean> | <mf-range> ] )
  spec: https://drafts.csswg.org/css-conditional-5/#funcdef-media
  summary: Wraps a media feature so that it can be combined with other kinds of test, as in `media(width > 40rem)`. It is proposed for {{cssxref("@when")}}, and {{cssxref("if()")}} has the same notation.
min():
  syntax: min( <calc-sum># )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-4/#funcdef-min
  mdn: Web/CSS/Reference/Values/min
  compat: [css.types.min]
  summary: "Takes the smallest of its arguments, which puts an upper limit on a value: `min(100%, 40rem)` is never more than `40rem`."
  terms: [upper limit, cap a value]
  values:
    <calc-sum>: The values to compare, separated by commas. They can mix units of one type, and can do arithmetic without `calc()`.
  examples:
    - "width: min(100%, 12rem)"
    - "width: min(100% - 2rem, 60rem)"
    - "width: min(40%, 50vw, 200px)"
  demo:
    stage: box
    hint: The ruler is the containing block, 280px wide, with a line every 20px.
    html: <div class="frame"><div class="subject"></div></div>
    css: |-
      .frame { padding-block: 40px; background: repeating-linear-gradient(to right, var(--line) 0 1px, var(--soft) 0 20px); }
      .subject { height: 60px; background: var(--blue); }
minmax():
  for: [grid-template-columns, grid-template-rows]
  syntax: minmax(min, max)
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-grid-2/#funcdef-grid-template-columns-minmax
  mdn: Web/CSS/Reference/Values/minmax
  compat: [css.properties.grid-template-columns.minmax]
  summary: Lets a grid track's size vary between a minimum and a maximum; if they conflict, the minimum wins. `minmax(0, 1fr)` keeps columns equal where wide content would stretch a plain `1fr`.
  terms: [grid blowout, minimum column width, grid column overflows]
  values:
    min: "The smallest size: a length, a percentage, `min-content`, `max-content` or `auto`. It cannot be in `fr`."
    max: "The largest size: any of the same values, or a share of the leftover space in `fr`."
  examples:
    - "grid-template-columns: minmax(140px, 1fr) 1fr 1fr"
    - "grid-template-columns: minmax(40px, 80px) 1fr"
    - "grid-template-columns: repeat(3, minmax(0, 1fr))"
    - "grid-template-columns: repeat(auto-fit, minmax(60px, 1fr))"
  demo: grid
mod():
  syntax: mod( <calc-sum>, <calc-sum> )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-4/#funcdef-mod
  mdn: Web/CSS/Reference/Values/mod
  compat: [css.types.mod]
  summary: "Gives what is left after dividing one value by another, with the sign of the divisor: `mod(-7, 5)` is `3`. That suits values that wrap around; JavaScript's `%` behaves like {{cssxref(\"rem()\")}}."
  terms: [modulo]
  values:
    <calc-sum>: The value, and then the divisor, of the same type. A divisor of zero gives `NaN`.
  examples:
    - "rotate: mod(100deg, 90deg) /* 10deg */"
    - "rotate: mod(-20deg, 90deg) /* 70deg */"
    - "rotate: mod(20deg, -45deg) /* -25deg */"
  demo:
    stage: tile
    hint: Before it is turned, the arrow points to the right.
    html: <div class="frame"><div class="subject"></div></div>
    css: |-
      .frame { display: grid; place-content: center; width: 200px; height: 200px; border-radius: 50%; }
      .subject { width: 180px; height: 60px; clip-path: polygon(0 35%, 70% 35%, 70% 0, 100% 50%, 70% 100%, 70% 65%, 0 65%); }
oklab():
  syntax: oklab([from <color>]? [<percentage> | <number> | none] [<percentage> | <number> | none] [<percentage> | <number> | none] [ / [<alpha-value> | none] ]? )
  groups: [CSS Color]
  spec: https://drafts.csswg.org/css-color-5/#funcdef-oklab
  mdn: Web/CSS/Reference/Values/color_value/oklab
  compat: [css.types.color.oklab]
  summary: Makes a color from a perceived lightness and two axes, green to red and blue to yellow. Equal steps in it look about equal, so it is good for mixing; {{cssxref("oklch()")}} has the same colors and is easier to write by hand.
  values:
    <percentage> | <number>: Lightness from 0 to 1, then a (negative is green, positive red) and b (negative is blue, positive yellow). For a and b, `100%` is 0.4.
    <alpha-value>: The opacity, after a `/`, from 0 to 1 or as a percentage.
    from: Starts from another color, whose channels can then be used as the numbers `l`, `a`, `b` and `alpha`.
    none: Marks a channel as missing. It renders as zero, but takes the other color's value when colors are mixed.
  examples:
    - "background-color: oklab(0.55 -0.09 -0.02)"
    - "background-color: oklab(0.7 0.16 0.1)"
    - "background-color: oklab(55% 0 -0.19 / 50%)"
    - "background-color: oklab(from tomato l 0 0) /* a gray of the same lightness */"
  demo:
    stage: box
    html: <div class="subject"></div>
    css: ".scene { background: repeating-conic-gradient(var(--soft) 0 25%, var(--paper) 0 50%) 0 0 / 30px 30px; }"
  proseRules:
    - channels: l | a | b | alpha
oklch():
  syntax: oklch([from <color>]? [<percentage> | <number> | none] [<percentage> | <number> | none] [<hue> | none] [ / [<alpha-value> | none] ]? )
  groups: [CSS Color]
  spec: https://drafts.csswg.org/css-color-5/#funcdef-oklch
  mdn: Web/CSS/Reference/Values/color_value/oklch
  compat: [css.types.color.oklch]
  summary: Makes a color from a perceived lightness, a chroma and a hue. Colors of the same lightness look about equally light whatever their hue, which suits palettes, but a high chroma can lie beyond what the screen can show.
  terms: [relative color, perceptual color, color palette]
  values:
    <percentage> | <number>: Lightness from 0 to 1 (`100%`), and then chroma from 0 (gray) upward. For chroma, `100%` is 0.4, and sRGB ends at about 0.32.
    <hue>: "The hue angle, which differs from that of `hsl()`: red is near 30, yellow 110, green 140 and blue 265."
    <alpha-value>: The opacity, after a `/`, from 0 to 1 or as a percentage.
    from: Starts from another color, whose channels can then be used as the numbers `l`, `c`, `h` and `alpha`.
    none: Marks a channel as missing. It renders as zero, but takes the other color's value when colors are mixed.
  examples:
    - "background-color: oklch(70% 0.15 30)"
    - "background-color: oklch(70% 0.15 150)"
    - "background-color: oklch(70% 0.15 265)"
    - "background-color: oklch(0.5 0.2 305 / 50%)"
    - "background-color: oklch(from tomato calc(l - 0.2) c h) /* a darker tomato */"
  demo:
    stage: box
    html: <div class="subject"></div>
    css: ".scene { background: repeating-conic-gradient(var(--soft) 0 25%, var(--paper) 0 50%) 0 0 / 30px 30px; }"
  proseRules:
    - channels: l | c | h | alpha
opacity():
  for: [filter]
  syntax: opacity( [ <number> | <percentage> ]? )
  groups: [Filter Effects]
  spec: https://drafts.csswg.org/filter-effects-1/#funcdef-filter-opacity
  mdn: Web/CSS/Reference/Values/filter-function/opacity
  compat: [css.types.filter-function.opacity]
  summary: Makes an element translucent at one point in a chain of filters. On its own it looks the same as the {{cssxref("opacity")}} property, and the two multiply.
  values:
    <number> | <percentage>: The opacity, from `0` (invisible) to `1` or `100%` (no change), which is the default.
  examples:
    - "filter: opacity(50%)"
    - "filter: opacity(0.2)"
    - "filter: grayscale(1) opacity(0.6)"
  demo: image
  proseRules:
    - term: <number> | <percentage>
      range: [0, ∞]
paint():
  syntax: paint( <ident>, <declaration-value>? )
  groups: [CSS Houdini]
  spec: https://drafts.css-houdini.org/css-paint-api-1/#funcdef-paint
  mdn: Web/CSS/Reference/Values/image/paint
  compat: [css.types.image.paint]
  summary: "Makes an image by running a paint worklet: a script that draws on a canvas-like context whenever the box's size or chosen properties change. Load it with `CSS.paintWorklet.addModule()`, in a secure context."
  terms: [houdini, paint worklet]
  values:
    <ident>: The name that the worklet gave to `registerPaint()`.
    <declaration-value>: "Proposed: arguments for the worklet. In practice, pass them as custom properties listed in its `inputProperties`."
  examples: ["background-image: paint(checkerboard)", "mask-image: paint(ripple)"]
palette-mix():
  syntax: palette-mix( <color-interpolation-method>? , [ <'font-palette'> && <percentage [0,100]>? ]# )
  groups: [CSS Fonts]
  spec: https://drafts.csswg.org/css-fonts-4/#funcdef-palette-mix
  mdn: Web/CSS/Reference/Values/font-palette/palette-mix
  summary: Blends the palettes of a color font, color by color, to make a new one for {{cssxref("font-palette")}}. It is also what a transition between two palettes passes through.
  values:
    <'font-palette'>: 'A palette to mix: `normal`, `light`, `dark`, a name from {{cssxref("@font-palette-values")}} or another mix.'
    <percentage>: That palette's share, as in {{cssxref("color-mix()")}}.
    <color-interpolation-method>: The color space to mix in.
  examples:
    - "font-palette: palette-mix(in oklab, light, dark)"
    - "font-palette: palette-mix(in oklch, --warm 70%, normal)"
  compat: [css.properties.font-palette.palette-mix_function]
param():
  syntax: param( <param-spec> , <declaration-value>? )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-link-params-1/#funcdef-param
  mdn: Web/CSS/Reference/Values/param
  compat: [css.types.param]
  summary: Would pass a value, such as a color, into a linked SVG image, which reads it with {{cssxref("env()")}}. One icon file could then be recolored without being inlined.
path():
  for: [<basic-shape>]
  syntax: path( <'fill-rule'>? , <string> )
  groups: [CSS Shapes]
  spec: https://drafts.csswg.org/css-shapes-1/#funcdef-basic-shape-path
  mdn: Web/CSS/Reference/Values/basic-shape/path
  compat: [css.types.basic-shape.path]
  summary: Describes a shape with SVG path data. Its coordinates are pixels, or user units in SVG, so it does not scale with the box; {{cssxref("shape()")}} does.
  terms: [svg path]
  values:
    <string>: The path, in quotes, as in an SVG `d` attribute.
    <'fill-rule'>: 'What counts as inside where the path crosses or encloses itself: `nonzero`, the default, or `evenodd`. Leave it out in {{cssxref("d")}} and {{cssxref("offset-path")}}, where it can make the value invalid.'
  examples:
    - 'clip-path: path("M 80 0 L 160 110 H 0 Z")'
    - 'clip-path: path("M 0 0 H 160 V 80 Q 120 50 80 80 T 0 80 Z")'
    - 'clip-path: path(evenodd, "M 0 0 H 160 V 110 H 0 Z M 40 30 H 120 V 80 H 40 Z")'
  demo:
    stage: tile
    css: ".frame, .subject { width: 160px; height: 110px; }"
  proseRules:
    - term: <string>
      format: path-data
perspective():
  syntax: perspective( [ <length [0,∞]> | none ] )
  groups: [CSS Transforms]
  spec: https://drafts.csswg.org/css-transforms-2/#funcdef-perspective
  mdn: Web/CSS/Reference/Values/transform-function/perspective
  compat: [css.types.transform-function.perspective]
  summary: Gives depth to one element's 3D transform, so that nearer parts look larger. It must come before the functions that it should affect; the {{cssxref("perspective")}} property gives a parent's children one shared viewpoint.
  values:
    <length>: The distance from the viewer to the screen. The shorter it is, the stronger the effect; less than `1px` counts as `1px`.
    none: Applies no perspective, as if from infinitely far away.
  examples:
    - "transform: perspective(400px) rotateY(45deg)"
    - "transform: perspective(150px) rotateY(45deg)"
    - "transform: perspective(none) rotateY(45deg)"
  demo: tile
pointer():
  syntax: pointer( [ <pointer-source> || <pointer-axis> ]? )
  spec: https://drafts.csswg.org/pointer-animations-1/#funcdef-pointer
  summary: Would drive an animation by the pointer's position across an element. By default it would follow the inline axis of the element's own box.
pointerdown():
  syntax: pointerdown()
  spec: https://drafts.csswg.org/animation-triggers-1/#funcdef-pointerdown
  summary: Would set off an animation trigger when a mouse button, finger or pen is pressed on the element. It is a value of {{cssxref("event-trigger-source")}}.
pointerenter():
  syntax: pointerenter()
  spec: https://drafts.csswg.org/animation-triggers-1/#funcdef-pointerenter
  summary: Would set off an animation trigger when a pointer moves onto the element. It is a value of {{cssxref("event-trigger-source")}}.
pointerleave():
  syntax: pointerleave()
  spec: https://drafts.csswg.org/animation-triggers-1/#funcdef-pointerleave
  summary: Would set off an animation trigger when a pointer moves off the element. It is a value of {{cssxref("event-trigger-source")}}.
pointerup():
  syntax: pointerup()
  spec: https://drafts.csswg.org/animation-triggers-1/#funcdef-pointerup
  summary: Would set off an animation trigger when a mouse button, finger or pen is released over the element. It is a value of {{cssxref("event-trigger-source")}}.
polygon():
  for: [<basic-shape>]
  syntax: polygon( <'fill-rule'>? [ round <length> ]? , [<length-percentage> <length-percentage>]# )
  groups: [CSS Shapes]
  spec: https://drafts.csswg.org/css-shapes-1/#funcdef-basic-shape-polygon
  mdn: Web/CSS/Reference/Values/basic-shape/polygon
  compat: [css.types.basic-shape.polygon]
  summary: Describes a shape with straight sides by listing its corners; the last is joined to the first. Two polygons animate smoothly only if they have the same number of points.
  terms: [triangle, hexagon, diagonal edge, slanted section]
  values:
    <length-percentage>: Each point's distance from the left and then from the top, with commas between points. Percentages are of the box's width and height.
    <'fill-rule'>: "What counts as inside where the outline crosses itself: `nonzero`, the default, or `evenodd`, which leaves holes."
    round: Rounds every corner by the radius that follows.
  examples:
    - "clip-path: polygon(50% 0, 100% 100%, 0 100%)"
    - "clip-path: polygon(0 0, 100% 0, 100% 70%, 0 100%)"
    - "clip-path: polygon(25% 0, 75% 0, 100% 50%, 75% 100%, 25% 100%, 0 50%)"
    - "clip-path: polygon(evenodd, 50% 0, 80% 100%, 0 38%, 100% 38%, 20% 100%)"
    - "clip-path: polygon(round 12px, 50% 0, 100% 50%, 50% 100%, 0 50%)"
  demo: image
pow():
  syntax: pow( <calc-sum>, <calc-sum> )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-4/#funcdef-pow
  mdn: Web/CSS/Reference/Values/pow
  compat: [css.types.pow]
  summary: "Raises a number to a power, as for the steps of a type scale. It takes no units, so multiply the result by one: `calc(1rem * pow(1.25, 3))`."
  terms: [power, exponent, modular scale]
  values:
    <calc-sum>: The base, and then the exponent, both plain numbers. A negative base with a fractional exponent gives `NaN`.
  examples:
    - "font-size: calc(1rem * pow(1.25, 2))"
    - "font-size: calc(1rem * pow(1.25, 4))"
    - "font-size: calc(1rem * pow(1.25, -1))"
  demo:
    stage: text
    css: ".subject { font-size: 1rem; }"
progress():
  syntax: progress(no-clamp? <calc-sum>, <calc-sum>, <calc-sum>)
  spec: https://drafts.csswg.org/css-values-5/#funcdef-progress
  mdn: Web/CSS/Reference/Values/progress
  compat: [css.types.progress]
  summary: Gives how far a value lies between a start and an end, as a number from 0 to 1. It turns a length such as the viewport's width into a plain number for `opacity`, `scale` or another calculation.
  terms: [map range, normalize value, inverse lerp]
  values:
    <calc-sum>: The value, the start and the end, all of the same type. The result is (value − start) / (end − start).
    no-clamp: Lets the result go below 0 and above 1.
  examples:
    - "opacity: progress(5, 0, 10) /* 0.5 */"
    - "opacity: progress(120px, 100px, 200px) /* 0.2 */"
    - "opacity: progress(100vw, 20rem, 60rem)"
  demo:
    stage: tile
    choices:
      - "opacity: progress(5, 0, 10) /* 0.5 */"
      - "opacity: progress(120px, 100px, 200px) /* 0.2 */"
      - "opacity: progress(15, 0, 10) /* clamped to 1 */"
radial-gradient():
  syntax: radial-gradient( [ <radial-gradient-syntax> ] )
  groups: [CSS Images]
  spec: https://drafts.csswg.org/css-images-3/#funcdef-radial-gradient
  mdn: Web/CSS/Reference/Values/gradient/radial-gradient
  compat: [css.types.gradient.radial-gradient]
  summary: Makes an image whose colors spread out from a point, in circles or ellipses. By default it is an ellipse that starts at the center of the box and ends at its corners.
  terms: [circular gradient, spotlight, vignette, polka dots]
  values:
    <radial-gradient-syntax>: An optional shape, size, center and color space, and then the color stops.
  examples:
    - "background-image: radial-gradient(gold, crimson)"
    - "background-image: radial-gradient(circle closest-side, gold, crimson)"
    - "background-image: radial-gradient(circle at top left, gold, teal)"
    - "background-image: radial-gradient(circle 40px, tomato 98%, transparent) /* a dot */"
  demo:
    stage: box
    html: <div class="subject"></div>
    css: ".subject { width: 280px; height: 200px; border-radius: 8px; }"
random():
  syntax: random( <random-key>? , <calc-sum>, <calc-sum>, <calc-sum>? )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-5/#funcdef-random
  mdn: Web/CSS/Reference/Values/random
  compat: [css.types.random]
  summary: Picks a random value between a minimum and a maximum, to scatter positions, sizes or delays without a script. The value stays the same when styles are recomputed, and changes when the page is loaded again.
  terms: [random number, randomize]
  values:
    <calc-sum>: The minimum, the maximum and optionally a step, all of the same type. With a step, the result is the minimum plus a whole number of steps.
    <random-key>: Says which elements and properties share a draw. The default is `auto`.
  examples:
    - "rotate: random(-30deg, 30deg)"
    - "rotate: random(0deg, 315deg, 45deg) /* in steps of 45deg */"
    - "rotate: random(--tilt, -30deg, 30deg) /* the same for every element */"
    - "opacity: random(0.2, 1)"
  demo:
    stage: gaps
    target: .cell
    css: ".cell { background: var(--blue); color: var(--paper); }"
random-item():
  syntax: random-item( <random-key> , [ <declaration-value>? ]# )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-5/#funcdef-random-item
  mdn: Web/CSS/Reference/Values/random-item
  summary: Would pick one value from a list at random. Unlike {{cssxref("random()")}}, it can choose among colors, keywords or anything else, and its key cannot be left out.
  values:
    <random-key>: Says which elements and properties share a draw.
    <declaration-value>: The choices, each as likely as the others. Put braces around one that has commas in it.
  examples:
    - "background-color: random-item(auto, teal, tomato, gold)"
    - "font-family: random-item(--face, serif, {Arial, sans-serif})"
  compat: [css.types.random-item]
ray():
  syntax: ray( <angle> && <ray-size>? && contain? && [at <position>]? )
  groups: [Motion Path]
  spec: https://drafts.csswg.org/motion-1/#funcdef-ray
  mdn: Web/CSS/Reference/Values/ray
  compat: [css.types.ray]
  summary: Makes a straight motion path that leaves a point at an angle, for placing an element by direction and distance. It is a value of {{cssxref("offset-path")}}, and {{cssxref("offset-distance")}} moves the element along it.
  terms: [polar coordinates, position around a circle]
  values:
    <angle>: "The direction: `0deg` is up, and `90deg` is to the right."
    <ray-size>: What an `offset-distance` of `100%` means.
    contain: Shortens the ray by half of the element's width or height, whichever is larger, so that a round element stays inside at `100%`.
    at: Places the start in the containing block. Without it, the ray starts at {{cssxref("offset-position")}}, which by default is the center.
  examples:
    - "offset-path: ray(45deg)"
    - "offset-path: ray(180deg contain)"
    - "offset-path: ray(270deg sides)"
    - "offset-path: ray(110deg sides at top left)"
  demo:
    stage: path
    hint: The arrow is at the end of the ray, at an offset-distance of 100%.
    html: <div class="frame"><div class="subject"></div></div>
    css: ".subject { offset-distance: 100%; }"
rect():
  - for: [<basic-shape>]
    syntax: rect( [ <length-percentage> | auto ]{4} [ round <'border-radius'> ]? )
    groups: [CSS Shapes]
    spec: https://drafts.csswg.org/css-shapes-1/#funcdef-basic-shape-rect
    mdn: Web/CSS/Reference/Values/basic-shape/rect
    compat: [css.types.basic-shape.rect]
    summary: Describes a rectangle by where its four edges are, all measured from the top or the left of the box. {{cssxref("inset()")}} measures each edge from its own side instead.
    values:
      <length-percentage>: The top, right, bottom and left edges, with no commas. Top and bottom are measured from the top of the box, and right and left from its left.
      auto: Puts that edge on the box's own edge.
      round: Rounds the corners by the radii that follow.
      <'border-radius'>: The corner radii, written as in {{cssxref("border-radius")}}.
    examples:
      - "clip-path: rect(10px 120px 80px 20px)"
      - "clip-path: rect(auto 50% auto auto)"
      - "clip-path: rect(10% 90% 90% 10% round 24px)"
    demo: tile
  - for: [clip]
    syntax: rect( <top>, <right>, <bottom>, <left> ) | rect( <top> <right> <bottom> <left> )
    groups: [CSS Shapes]
    spec: https://drafts.csswg.org/css-masking-1/#funcdef-clip-rect
    mdn: Web/CSS/Reference/Values/shape
    compat: [css.types.shape.rect]
    keep:
      mdn: Upstream knows only the rect() of <basic-shape> by this name.
      compat: Upstream knows only the rect() of <basic-shape> by this name.
      syntax: The specification allows the form without commas in prose, and every engine takes it.
    summary: Gives the visible part of an absolutely positioned or fixed element for the deprecated {{cssxref("clip")}} property. Every edge is measured from the top or the left, and percentages are not allowed; new code uses {{cssxref("clip-path")}}.
    values:
      <top> | <bottom>: The top and bottom of the visible area, both measured down from the top of the border box.
      <right> | <left>: The right and left of the visible area, both measured from the left of the border box.
      <length>: A distance, which can be negative. Percentages are not allowed.
      auto: Puts that edge on the border box's own edge.
    examples:
      - "clip: rect(10px, 120px, 80px, 20px)"
      - "clip: rect(auto, 80px, auto, auto)"
      - "clip: rect(0, 0, 0, 0) /* hides it all */"
referrer-policy():
  for: [<request-url-modifier>]
  spec: https://drafts.csswg.org/css-values-5/#funcdef-request-url-modifier-referrer-policy
  summary: Chooses how much the `Referer` header reveals when a {{cssxref("url()")}} is fetched, like HTML's `referrerpolicy` attribute, and with the same keywords.
  examples:
    - 'background-image: url("https://cdn.example.com/photo.jpg" referrer-policy(no-referrer))'
    - 'background-image: url("https://cdn.example.com/photo.jpg" referrer-policy(origin))'
  compat: [css.types.url.referrer-policy]
rem():
  syntax: rem( <calc-sum>, <calc-sum> )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-4/#funcdef-rem
  mdn: Web/CSS/Reference/Values/rem
  compat: [css.types.rem]
  summary: "Gives what is left after dividing one value by another, with the sign of the first, like JavaScript's `%`: `rem(-7, 5)` is `-2`. It has nothing to do with the `rem` unit."
  terms: [remainder]
  values:
    <calc-sum>: The value, and then the divisor, of the same type. A divisor of zero gives `NaN`.
  examples:
    - "rotate: rem(100deg, 90deg) /* 10deg */"
    - "rotate: rem(-20deg, 90deg) /* -20deg */"
    - "rotate: rem(65deg, -45deg) /* 20deg */"
  demo:
    stage: tile
    hint: Before it is turned, the arrow points to the right.
    html: <div class="frame"><div class="subject"></div></div>
    css: |-
      .frame { display: grid; place-content: center; width: 200px; height: 200px; border-radius: 50%; }
      .subject { width: 180px; height: 60px; clip-path: polygon(0 35%, 70% 35%, 70% 0, 100% 50%, 70% 100%, 70% 65%, 0 65%); }
repeat():
  - for:
      - <auto-repeat-line-color>
      - <auto-repeat-line-style>
      - <auto-repeat-line-width>
      - <repeat-line-color>
      - <repeat-line-style>
      - <repeat-line-width>
    spec: https://drafts.csswg.org/css-gaps-1/#funcdef-repeat-line-color-repeat
    summary: Repeats colors, styles or widths for the lines in successive gaps, a number of times or, with `auto`, for all the gaps that the rest of the list leaves.
    examples:
      - "column-rule-color: repeat(2, teal), tomato"
      - "column-rule-width: 6px, repeat(auto, 1px)"
  - for: [<auto-repeat>, <fixed-repeat>, <track-repeat>]
    spec: https://drafts.csswg.org/css-grid-2/#funcdef-track-repeat-repeat
    summary: Repeats a pattern of grid tracks a number of times or, with `auto-fill` or `auto-fit`, as often as fits in the container.
    examples:
      - "grid-template-columns: repeat(3, 1fr)"
      - "grid-template-columns: repeat(auto-fill, 50px)"
      - "grid-template-columns: repeat(auto-fit, minmax(60px, 1fr))"
  # Upstream has only the scoped names above. This is the one that the function's page shows.
  - syntax: <track-repeat> | <auto-repeat> | <fixed-repeat> | <name-repeat>
    groups: [CSS Grid Layout]
    spec: https://drafts.csswg.org/css-grid-2/#repeat-notation
    mdn: Web/CSS/Reference/Values/repeat
    compat: [css.properties.grid-template-columns.repeat]
    summary: Repeats a pattern of grid tracks a number of times, or as often as fits. `repeat(auto-fit, minmax(12rem, 1fr))` makes a grid that changes its number of columns with no media queries.
    terms:
      - responsive grid
      - auto-fit
      - auto-fill
      - equal columns
      - grid without media queries
      - wrap grid items
    values:
      <track-repeat>: A count and the tracks to repeat, as in `repeat(3, 1fr)`. It cannot contain another `repeat()`.
      <auto-repeat>: Repeats as often as fits, and can be used once in a list. In a regular grid, each track needs a fixed minimum or maximum.
      <fixed-repeat>: A count and tracks that have a fixed minimum or maximum, the only kind that can stand beside an automatic repeat.
      <name-repeat>: Repeats only line names, after `subgrid`.
    examples:
      - "grid-template-columns: repeat(3, 1fr)"
      - "grid-template-columns: repeat(2, 40px 1fr)"
      - "grid-template-columns: repeat(auto-fill, minmax(40px, 1fr)) /* keeps empty columns */"
      - "grid-template-columns: repeat(auto-fit, minmax(40px, 1fr)) /* collapses them */"
    demo:
      stage: grid
      html: <div class="frame subject"><div class="card">1</div><div class="card">2</div><div class="card">3</div><div class="card">4</div></div>
repeating-conic-gradient():
  syntax: repeating-conic-gradient( [ <conic-gradient-syntax> ] )
  groups: [CSS Images]
  spec: https://drafts.csswg.org/css-images-4/#funcdef-repeating-conic-gradient
  mdn: Web/CSS/Reference/Values/gradient/repeating-conic-gradient
  compat: [css.types.gradient.repeating-conic-gradient]
  summary: Makes rays by repeating a conic gradient's stops around its center. The pattern closes without a seam only if its angle divides evenly into a full turn.
  terms: [sunburst, checkerboard, rays]
  values:
    <conic-gradient-syntax>: The same arguments as in {{cssxref("conic-gradient()")}}.
  examples:
    - "background: repeating-conic-gradient(gold 0 15deg, tomato 0 30deg)"
    - "background: repeating-conic-gradient(silver 0 25%, white 0 50%) 0 0 / 32px 32px /* a checkerboard */"
    - "background: repeating-conic-gradient(at 50% 100%, teal, gold 20deg)"
  demo:
    stage: box
    html: <div class="subject"></div>
    css: ".subject { width: 280px; height: 200px; border-radius: 8px; }"
repeating-linear-gradient():
  syntax: repeating-linear-gradient( [ <linear-gradient-syntax> ] )
  groups: [CSS Images]
  spec: https://drafts.csswg.org/css-images-4/#funcdef-repeating-linear-gradient
  mdn: Web/CSS/Reference/Values/gradient/repeating-linear-gradient
  compat: [css.types.gradient.repeating-linear-gradient]
  summary: Makes stripes by repeating a linear gradient's stops in both directions. The pattern is as long as the distance from the first stop to the last, so stops that run from 0% to 100% show no repetition.
  terms: [stripes, striped background, diagonal lines, hatching]
  values:
    <linear-gradient-syntax>: The same arguments as in {{cssxref("linear-gradient()")}}.
  examples:
    - "background-image: repeating-linear-gradient(45deg, teal 0 10px, gold 0 20px)"
    - "background-image: repeating-linear-gradient(transparent 0 19px, royalblue 0 20px) /* ruled paper */"
    - "background-image: repeating-linear-gradient(to right, crimson, gold 25%)"
  demo:
    stage: box
    html: <div class="subject"></div>
    css: ".subject { width: 280px; height: 200px; border-radius: 8px; }"
repeating-radial-gradient():
  syntax: repeating-radial-gradient( [ <radial-gradient-syntax> ] )
  groups: [CSS Images]
  spec: https://drafts.csswg.org/css-images-4/#funcdef-repeating-radial-gradient
  mdn: Web/CSS/Reference/Values/gradient/repeating-radial-gradient
  compat: [css.types.gradient.repeating-radial-gradient]
  summary: Makes rings by repeating a radial gradient's stops outward from its center. Each repeat is as wide as the distance from the first stop to the last.
  terms: [concentric circles, rings, ripples]
  values:
    <radial-gradient-syntax>: The same arguments as in {{cssxref("radial-gradient()")}}.
  examples:
    - "background-image: repeating-radial-gradient(circle, teal 0 10px, gold 0 20px)"
    - "background-image: repeating-radial-gradient(crimson, gold 20%)"
    - "background-image: repeating-radial-gradient(circle at 0 0, royalblue 0 4px, transparent 0 16px)"
  demo:
    stage: box
    html: <div class="subject"></div>
    css: ".subject { width: 280px; height: 200px; border-radius: 8px; }"
rgb():
  syntax: "[ <legacy-rgb-syntax> | <modern-rgb-syntax> ]"
  groups: [CSS Color]
  spec: https://drafts.csswg.org/css-color-4/#funcdef-rgb
  mdn: Web/CSS/Reference/Values/color_value/rgb
  compat: [css.types.color.rgb]
  summary: "Makes an sRGB color from amounts of red, green and blue, with an optional opacity: `rgb(0 128 128 / 50%)`. With `from`, it derives one from another color."
  terms: [red green blue]
  values:
    <modern-rgb-syntax>: Channels separated by spaces, with any opacity after a `/`.
    <legacy-rgb-syntax>: Channels separated by commas, with any opacity as a fourth. The three must be all numbers or all percentages, and `from` and `none` are not allowed.
  examples:
    - "background-color: rgb(0 128 128)"
    - "background-color: rgb(220 20 60 / 50%)"
    - "background-color: rgb(100% 84% 0%)"
    - "background-color: rgb(102, 51, 153) /* the older form */"
    - "background-color: rgb(from tomato b g r) /* swaps red and blue */"
  demo:
    stage: box
    html: <div class="subject"></div>
    css: ".scene { background: repeating-conic-gradient(var(--soft) 0 25%, var(--paper) 0 50%) 0 0 / 30px 30px; }"
  proseRules:
    - channels: r | g | b | alpha
rgba():
  syntax: "[ <legacy-rgba-syntax> | <modern-rgba-syntax> ]"
  groups: [CSS Color]
  spec: https://drafts.csswg.org/css-color-4/#funcdef-rgba
  mdn: Web/CSS/Reference/Values/color_value/rgb
  compat: [css.types.color.rgb]
  summary: 'Makes an sRGB color with an opacity. It is now just another name for {{cssxref("rgb()")}}: both take the same arguments, and the opacity is optional in both.'
  terms: [semi-transparent background, color with opacity]
  values:
    <legacy-rgba-syntax>: Red, green and blue, all from 0 to 255 or all percentages, and then the opacity, separated by commas.
    <modern-rgba-syntax>: Channels separated by spaces, with any opacity after a `/`.
  examples:
    - "background-color: rgba(0, 0, 0, 0.5)"
    - "background-color: rgba(220, 20, 60, 0.25)"
    - "background-color: rgba(0 128 128 / 80%)"
  demo:
    stage: box
    html: <div class="subject"></div>
    css: ".scene { background: repeating-conic-gradient(#ccc 0 25%, white 0 50%) 0 0 / 30px 30px; }"
  proseRules:
    - channels: r | g | b | alpha
rotate():
  for: [transform]
  syntax: rotate( [ <angle> | <zero> ] )
  groups: [CSS Transforms]
  spec: https://drafts.csswg.org/css-transforms-1/#funcdef-transform-rotate
  mdn: Web/CSS/Reference/Values/transform-function/rotate
  compat: [css.types.transform-function.rotate]
  summary: Turns an element in the plane of the screen, around its {{cssxref("transform-origin")}}, which for an HTML element is its center by default. The functions after it work along the turned axes.
  values:
    <angle> | <zero>: How far to turn clockwise, or counterclockwise if negative.
  examples:
    - "transform: rotate(20deg)"
    - "transform: rotate(-90deg)"
    - "transform: rotate(0.5turn)"
  demo: tile
rotate3d():
  syntax: rotate3d( <number> , <number> , <number> , [ <angle> | <zero> ] )
  groups: [CSS Transforms]
  spec: https://drafts.csswg.org/css-transforms-2/#funcdef-rotate3d
  mdn: Web/CSS/Reference/Values/transform-function/rotate3d
  compat: [css.types.transform-function.rotate3d]
  summary: Turns an element around any axis in space, which passes through its {{cssxref("transform-origin")}}. It is one turn around a slanted axis, not three turns around x, y and z.
  values:
    <number>: The x, y and z of the axis's direction. Only their proportions matter, and `0, 0, 0` turns nothing.
    <angle> | <zero>: How far to turn, clockwise as seen from the tip of the axis.
  examples:
    - "transform: perspective(400px) rotate3d(1, 1, 0, 50deg)"
    - "transform: perspective(400px) rotate3d(0, 1, 0, 50deg) /* rotateY(50deg) */"
    - "transform: perspective(400px) rotate3d(1, 1, 1, 60deg)"
  demo: tile
rotateX():
  syntax: rotateX( [ <angle> | <zero> ] )
  groups: [CSS Transforms]
  spec: https://drafts.csswg.org/css-transforms-2/#funcdef-rotatex
  mdn: Web/CSS/Reference/Values/transform-function/rotateX
  compat: [css.types.transform-function.rotateX]
  summary: Tips an element around its horizontal axis, like a flap. Without a {{cssxref("perspective")}}, it only looks shorter.
  values:
    <angle> | <zero>: How far to tip it. A positive angle moves the top away from the viewer.
  examples:
    - "transform: perspective(400px) rotateX(45deg)"
    - "transform: perspective(400px) rotateX(-45deg)"
    - "transform: rotateX(60deg)"
    - "transform: rotateX(180deg) /* shows its back */"
  demo: tile
rotateY():
  syntax: rotateY( [ <angle> | <zero> ] )
  groups: [CSS Transforms]
  spec: https://drafts.csswg.org/css-transforms-2/#funcdef-rotatey
  mdn: Web/CSS/Reference/Values/transform-function/rotateY
  compat: [css.types.transform-function.rotateY]
  summary: Swings an element around its vertical axis, like a door or a card being flipped. Without a {{cssxref("perspective")}}, it only looks narrower.
  values:
    <angle> | <zero>: How far to swing it. A positive angle moves the right side away from the viewer.
  examples:
    - "transform: perspective(400px) rotateY(45deg)"
    - "transform: perspective(400px) rotateY(-45deg)"
    - "transform: rotateY(60deg)"
    - "transform: rotateY(180deg) /* shows its back */"
  demo: tile
  terms: [3d flip, door swing]
rotateZ():
  syntax: rotateZ( [ <angle> | <zero> ] )
  groups: [CSS Transforms]
  spec: https://drafts.csswg.org/css-transforms-2/#funcdef-rotatez
  mdn: Web/CSS/Reference/Values/transform-function/rotateZ
  compat: [css.types.transform-function.rotateZ]
  summary: Turns an element around the axis that points at the viewer. It looks the same as {{cssxref("rotate()")}}, but counts as a 3D transform.
  values:
    <angle> | <zero>: How far to turn clockwise, or counterclockwise if negative.
  examples:
    - "transform: rotateZ(20deg)"
    - "transform: rotateZ(-0.25turn)"
    - "transform: rotateX(55deg) rotateZ(45deg) /* an isometric view */"
  demo: tile
round():
  syntax: round( <rounding-strategy>?, <calc-sum>, <calc-sum>? )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-4/#funcdef-round
  mdn: Web/CSS/Reference/Values/round
  compat: [css.types.round]
  summary: "Rounds a value to a multiple of a step, such as a width to a whole number of 40px tiles. There is no argument for decimal places: use a step such as `0.01`."
  terms: [floor, ceil, snap to grid, round number]
  values:
    <calc-sum>: The value, and then the step, of the same type. The step can be left out for plain numbers, and is then 1.
    <rounding-strategy>: Which way to round when the value lies between two multiples.
  examples:
    - "width: round(130px, 50px) /* 150px */"
    - "width: round(down, 130px, 50px) /* 100px */"
    - "width: round(up, 160px, 50px) /* 200px */"
    - "width: round(down, 100%, 60px) /* a whole number of 60px tiles */"
  demo:
    stage: box
    hint: The ruler is the containing block, 280px wide, with a line every 20px.
    html: <div class="frame"><div class="subject"></div></div>
    css: |-
      .frame { padding-block: 40px; background: repeating-linear-gradient(to right, var(--line) 0 1px, var(--soft) 0 20px); }
      .subject { height: 60px; background: var(--blue); }
running():
  syntax: running( <custom-ident> )
  spec: https://drafts.csswg.org/css-gcpm-3/#funcdef-running
  summary: Would take an element out of the flow, as a value of `position`, and keep it under a name so that it can be repeated in page margins as a header or footer.
saturate():
  for: [filter]
  syntax: saturate( [ <number> | <percentage> ]? )
  groups: [Filter Effects]
  spec: https://drafts.csswg.org/filter-effects-1/#funcdef-filter-saturate
  mdn: Web/CSS/Reference/Values/filter-function/saturate
  compat: [css.types.filter-function.saturate]
  summary: Makes an element's colors more vivid or more muted.
  terms: [saturation, vivid colors]
  values:
    <number> | <percentage>: "The amount: `0` is gray, `1` or `100%` (the default) changes nothing, and more is more vivid. It cannot be negative."
  examples: ["filter: saturate(2)", "filter: saturate(40%)", "filter: saturate(0)"]
  demo: image
  proseRules:
    - term: <number> | <percentage>
      range: [0, ∞]
scale():
  - syntax: scale( [ <number> | <percentage> ]#{1,2} )
    groups: [CSS Transforms]
    spec: https://drafts.csswg.org/css-transforms-2/#funcdef-scale
    mdn: Web/CSS/Reference/Values/transform-function/scale
    compat: [css.types.transform-function.scale]
    summary: Enlarges or shrinks an element, with its text and borders, around its {{cssxref("transform-origin")}}. The space that it takes in the layout does not change.
    values:
      <number> | <percentage>: One factor for both axes, or a horizontal and then a vertical one. `1` or `100%` changes nothing, and a negative one mirrors.
    examples:
      - "transform: scale(1.3)"
      - "transform: scale(50%)"
      - "transform: scale(1.5, 0.75)"
      - "transform: scale(-1, 1) /* a mirror image */"
    demo: tile
  - for: [transform]
    syntax: scale( [ <number> | <percentage> ]#{1,2} )
    groups: [CSS Transforms]
    spec: https://drafts.csswg.org/css-transforms-1/#funcdef-transform-scale
    mdn: Web/CSS/Reference/Values/transform-function/scale
    compat: [css.types.transform-function.scale]
    keep:
      syntax: Level 2 adds percentages, and every engine ships them.
    summary: Enlarges or shrinks an element, with its text and borders, around its {{cssxref("transform-origin")}}. The space that it takes in the layout does not change.
    values:
      <number> | <percentage>: One factor for both axes, or a horizontal and then a vertical one. `1` or `100%` changes nothing, and a negative one mirrors.
    examples:
      - "transform: scale(1.3)"
      - "transform: scale(50%)"
      - "transform: scale(1.5, 0.75)"
      - "transform: scale(-1, 1) /* a mirror image */"
scale3d():
  syntax: scale3d( [ <number> | <percentage> ]#{3} )
  groups: [CSS Transforms]
  spec: https://drafts.csswg.org/css-transforms-2/#funcdef-scale3d
  mdn: Web/CSS/Reference/Values/transform-function/scale3d
  compat: [css.types.transform-function.scale3d]
  summary: Resizes an element along its width, height and depth. An element is flat, so the third factor shows only on what has been moved or turned into depth.
  values:
    <number> | <percentage>: The factors for x, y and z, all required. `1` or `100%` changes nothing, and a negative one mirrors.
  examples:
    - "transform: scale3d(1.4, 0.7, 1)"
    - "transform: perspective(400px) scale3d(1, 1, 2) rotateY(45deg)"
    - "transform: perspective(400px) scale3d(0.6, 0.6, 0.6) rotateY(45deg)"
  demo: tile
scaleX():
  - syntax: scaleX( [ <number> | <percentage> ] )
    groups: [CSS Transforms]
    spec: https://drafts.csswg.org/css-transforms-2/#funcdef-scalex
    mdn: Web/CSS/Reference/Values/transform-function/scaleX
    compat: [css.types.transform-function.scaleX]
    summary: Stretches or squeezes an element horizontally, content and all. `scaleX(-1)` mirrors it from left to right.
    values:
      <number> | <percentage>: The factor for the width. `1` or `100%` changes nothing, and `0` makes it vanish.
    examples: ["transform: scaleX(1.5)", "transform: scaleX(50%)", "transform: scaleX(-1)"]
    demo: tile
  - for: [transform]
    syntax: scaleX( [ <number> | <percentage> ] )
    groups: [CSS Transforms]
    spec: https://drafts.csswg.org/css-transforms-1/#funcdef-transform-scalex
    mdn: Web/CSS/Reference/Values/transform-function/scaleX
    compat: [css.types.transform-function.scaleX]
    keep:
      syntax: Level 2 adds percentages, and every engine ships them.
    summary: Stretches or squeezes an element horizontally, content and all. `scaleX(-1)` mirrors it from left to right.
    values:
      <number> | <percentage>: The factor for the width. `1` or `100%` changes nothing, and `0` makes it vanish.
    examples: ["transform: scaleX(1.5)", "transform: scaleX(50%)", "transform: scaleX(-1)"]
scaleY():
  - syntax: scaleY( [ <number> | <percentage> ] )
    groups: [CSS Transforms]
    spec: https://drafts.csswg.org/css-transforms-2/#funcdef-scaley
    mdn: Web/CSS/Reference/Values/transform-function/scaleY
    compat: [css.types.transform-function.scaleY]
    summary: Stretches or squeezes an element vertically, content and all. `scaleY(-1)` flips it upside down, like a reflection in water.
    values:
      <number> | <percentage>: The factor for the height. `1` or `100%` changes nothing, and `0` makes it vanish.
    examples: ["transform: scaleY(1.5)", "transform: scaleY(50%)", "transform: scaleY(-1)"]
    demo: tile
  - for: [transform]
    syntax: scaleY( [ <number> | <percentage> ] )
    groups: [CSS Transforms]
    spec: https://drafts.csswg.org/css-transforms-1/#funcdef-transform-scaley
    mdn: Web/CSS/Reference/Values/transform-function/scaleY
    compat: [css.types.transform-function.scaleY]
    keep:
      syntax: Level 2 adds percentages, and every engine ships them.
    summary: Stretches or squeezes an element vertically, content and all. `scaleY(-1)` flips it upside down, like a reflection in water.
    values:
      <number> | <percentage>: The factor for the height. `1` or `100%` changes nothing, and `0` makes it vanish.
    examples: ["transform: scaleY(1.5)", "transform: scaleY(50%)", "transform: scaleY(-1)"]
scaleZ():
  syntax: scaleZ( [ <number> | <percentage> ] )
  groups: [CSS Transforms]
  spec: https://drafts.csswg.org/css-transforms-2/#funcdef-scalez
  mdn: Web/CSS/Reference/Values/transform-function/scaleZ
  compat: [css.types.transform-function.scaleZ]
  summary: Stretches or flattens depth. It does nothing to a flat element, but changes the effect of a `translateZ()` or a 3D rotation that follows it.
  values:
    <number> | <percentage>: The factor for the z-axis. `1` or `100%` changes nothing.
  examples:
    - "transform: perspective(400px) scaleZ(2) rotateY(45deg)"
    - "transform: perspective(400px) scaleZ(0.2) rotateY(45deg)"
    - "transform: perspective(400px) scaleZ(2) translateZ(50px)"
  demo: tile
scroll():
  syntax: scroll( [ <scroller> || <axis> ]? )
  groups: [Scroll-driven Animations]
  spec: https://drafts.csswg.org/scroll-animations-1/#funcdef-scroll
  mdn: Web/CSS/Reference/Values/animation-timeline/scroll
  summary: Drives an animation by how far a container has been scrolled, from 0% at the start to 100% at the end. Declare {{cssxref("animation-timeline")}} after the `animation` shorthand, which resets it.
  terms: [scroll progress bar, reading progress]
  values:
    <scroller>: Which scroll container to follow.
    <axis>: Which direction of scrolling to follow. If there is nothing to scroll that way, the animation has no effect.
  examples:
    - "animation-timeline: scroll()"
    - "animation-timeline: scroll(root)"
    - "animation-timeline: scroll(self inline)"
  compat: [css.properties.animation-timeline.scroll]
  demo:
    stage: scroller
    target: .bar
    hint: Scroll the box down and sideways, and watch the bar.
    html: <div class="scroller" tabindex="0"><div class="bar"></div><div class="sheet"></div></div>
    css: |-
      .scroller { display: block; }
      .sheet { width: 600px; height: 700px; background: url("tile.svg"); opacity: 0.3; }
      .bar { position: sticky; top: 0; left: 0; z-index: 1; height: 16px; background: var(--coral); transform-origin: left; animation: grow linear; }
      @keyframes grow { from { scale: 0.05 1; } }
    choices:
      - "animation-timeline: scroll()"
      - "animation-timeline: scroll(inline)"
sepia():
  for: [filter]
  syntax: sepia( [ <number> | <percentage> ]? )
  groups: [Filter Effects]
  spec: https://drafts.csswg.org/filter-effects-1/#funcdef-filter-sepia
  mdn: Web/CSS/Reference/Values/filter-function/sepia
  compat: [css.types.filter-function.sepia]
  summary: Tints an element in the warm browns of an old photograph.
  terms: [vintage photo, old photo]
  values:
    <number> | <percentage>: The amount, from `0` (no change) to `1` or `100%` (fully sepia), which is the default. More counts as 1.
  examples:
    - "filter: sepia(1)"
    - "filter: sepia(50%)"
    - "filter: sepia(1) hue-rotate(170deg) /* a blue tint */"
  demo: image
  proseRules:
    - term: <number> | <percentage>
      range: [0, ∞]
shape():
  for: [<basic-shape>]
  syntax: shape( <'fill-rule'>? from <position> , <shape-command># )
  spec: https://drafts.csswg.org/css-shapes-1/#funcdef-basic-shape-shape
  mdn: Web/CSS/Reference/Values/basic-shape/shape
  compat: [css.types.basic-shape.shape]
  summary: Describes a shape of lines, curves and arcs with commands written in CSS. Unlike {{cssxref("path()")}}, it takes percentages, any unit and `calc()`, so it can adapt to the size of the box.
  terms: [responsive path, wavy edge, curved clip]
  values:
    from: Gives the point where drawing starts.
    <shape-command>: "The steps, separated by commas: `line`, `hline`, `vline`, `curve`, `smooth`, `arc`, `move` or `close`. Each starts where the one before it ended."
    <'fill-rule'>: "What counts as inside where the outline crosses or encloses itself: `nonzero`, the default, or `evenodd`."
  examples:
    - "clip-path: shape(from 50% 0, line to 100% 100%, hline to 0, close)"
    - "clip-path: shape(from 0 0, hline to 100%, vline to 75%, curve to 50% 75% with 75% 45%, smooth to 0 75%, close)"
    - "clip-path: shape(from 0 100%, vline to 50%, arc to 100% 50% of 50% 50% cw, vline to 100%, close)"
  demo: image
sibling-count():
  syntax: sibling-count()
  spec: https://drafts.csswg.org/css-values-5/#funcdef-sibling-count
  mdn: Web/CSS/Reference/Values/sibling-count
  compat: [css.types.sibling-count]
  summary: "Gives the number of child elements that an element's parent has, the element itself included. Elements with `display: none` are counted too."
  terms: [number of children, count children]
  examples:
    - "width: calc(100% / sibling-count())"
    - "width: calc(100% * sibling-index() / sibling-count())"
    - "opacity: calc(sibling-index() / sibling-count())"
  demo:
    stage: flex
    target: .card
    hint: One group has two siblings, and the other four.
    html: |-
      <div class="frame">
        <div><div class="card">1</div><div class="card">2</div></div>
        <div><div class="card">1</div><div class="card">2</div><div class="card">3</div><div class="card">4</div></div>
      </div>
    css: |-
      .frame { display: grid; gap: 20px; height: auto; }
      .card { padding-block: 4px; }
sibling-index():
  syntax: sibling-index()
  spec: https://drafts.csswg.org/css-values-5/#funcdef-sibling-index
  mdn: Web/CSS/Reference/Values/sibling-index
  compat: [css.types.sibling-index]
  summary: Gives an element's position among its parent's child elements, counting from 1 as `:nth-child()` does. Unlike a counter it is a number, so one rule can stagger the delays, sizes or colors of a whole list.
  terms: [stagger animation, child index, nth index, staggered delay]
  examples:
    - "width: calc(sibling-index() * 40px)"
    - "opacity: calc(sibling-index() / sibling-count())"
    - "rotate: calc((sibling-index() - 1) * 4deg)"
    - "animation-delay: calc(sibling-index() * 100ms)"
  demo:
    stage: list
    target: li
    html: <ul><li>One</li><li>Two</li><li>Three</li><li>Four</li><li>Five</li></ul>
    choices:
      - "width: calc(sibling-index() * 40px)"
      - "opacity: calc(sibling-index() / sibling-count())"
      - "rotate: calc((sibling-index() - 1) * 3deg)"
sign():
  syntax: sign( <calc-sum> )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-4/#funcdef-sign
  mdn: Web/CSS/Reference/Values/sign
  compat: [css.types.sign]
  summary: Gives `-1`, `0` or `1` for a value that is negative, zero or positive. The result has no unit, so it can flip or switch off another part of a calculation.
  values:
    <calc-sum>: A number, dimension or percentage. A percentage is resolved first, so a positive one can give `-1` if what it is of is negative.
  examples:
    - "translate: calc(sign(-8px) * 50px)"
    - "translate: calc(sign(0) * 50px)"
    - "translate: calc(sign(2rem - 10px) * 50px)"
  demo: tile
sin():
  syntax: sin( <calc-sum> )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-4/#funcdef-sin
  mdn: Web/CSS/Reference/Values/sin
  compat: [css.types.sin]
  summary: Gives the sine of an angle, a number from -1 to 1. Multiplied by a radius, it is the vertical offset of a point on a circle.
  terms: [sine, trigonometry]
  values:
    <calc-sum>: An angle, or a number, which is read as radians.
  examples:
    - "translate: 0 calc(sin(30deg) * 100px)"
    - "translate: 0 calc(sin(-90deg) * 100px)"
    - "translate: calc(cos(45deg) * 100px) calc(sin(45deg) * 100px) /* a point on a circle */"
  demo:
    stage: tile
    hint: The dot starts at the center of a circle with a radius of 100px.
    html: <div class="frame"><div class="subject"></div></div>
    css: |-
      .frame { display: grid; place-content: center; width: 200px; height: 200px; border-radius: 50%; }
      .subject { width: 32px; height: 32px; border-radius: 50%; }
skew():
  for: [transform]
  syntax: skew( [ <angle> | <zero> ] , [ <angle> | <zero> ]? )
  groups: [CSS Transforms]
  spec: https://drafts.csswg.org/css-transforms-1/#funcdef-transform-skew
  mdn: Web/CSS/Reference/Values/transform-function/skew
  compat: [css.types.transform-function.skew]
  summary: Slants an element along one or both axes, which turns a rectangle into a parallelogram. With two angles it is not the same as {{cssxref("skewX()")}} followed by {{cssxref("skewY()")}}, which are easier to reason about.
  values:
    <angle> | <zero>: The slant along the x-axis, and then along the y-axis, which is `0` if left out.
  examples:
    - "transform: skew(20deg)"
    - "transform: skew(0, 15deg)"
    - "transform: skew(20deg, 10deg)"
  demo: tile
skewX():
  for: [transform]
  syntax: skewX( [ <angle> | <zero> ] )
  groups: [CSS Transforms]
  spec: https://drafts.csswg.org/css-transforms-1/#funcdef-transform-skewx
  mdn: Web/CSS/Reference/Values/transform-function/skewX
  compat: [css.types.transform-function.skewX]
  summary: Slants an element sideways, like italic type, while its top and bottom edges stay level. Its content slants too, unless a child is skewed back.
  terms: [parallelogram, slant]
  values:
    <angle> | <zero>: The slant. A positive angle moves the bottom to the right, so an italic lean needs a negative one.
  examples:
    - "transform: skewX(-15deg)"
    - "transform: skewX(15deg)"
    - "transform: skewX(40deg)"
  demo: tile
skewY():
  for: [transform]
  syntax: skewY( [ <angle> | <zero> ] )
  groups: [CSS Transforms]
  spec: https://drafts.csswg.org/css-transforms-1/#funcdef-transform-skewy
  mdn: Web/CSS/Reference/Values/transform-function/skewY
  compat: [css.types.transform-function.skewY]
  summary: Slants an element so that its top and bottom edges slope while its sides stay upright.
  values:
    <angle> | <zero>: The slope. A positive angle moves the right side down.
  examples:
    - "transform: skewY(-8deg)"
    - "transform: skewY(8deg)"
    - "transform: skewY(25deg)"
  demo: tile
snap-block():
  for: [float]
  syntax: snap-block( <length> , [ start | end | near ]? )
  spec: https://drafts.csswg.org/css-page-floats-3/#funcdef-float-snap-block
  summary: Would float an element to the top or bottom of its page or column, in horizontal text, only if it is already within a given distance of that edge.
snap-inline():
  for: [float]
  syntax: snap-inline( <length> , [ left | right | near ]? )
  spec: https://drafts.csswg.org/css-page-floats-3/#funcdef-float-snap-inline
  summary: Would float an element to the start or end of its line only if it is already within a given distance of that edge.
sqrt():
  syntax: sqrt( <calc-sum> )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-4/#funcdef-sqrt
  mdn: Web/CSS/Reference/Values/sqrt
  compat: [css.types.sqrt]
  summary: Gives the square root of a number. It takes no units, so multiply the result by one, or use {{cssxref("hypot()")}} for the length of a diagonal.
  terms: [square root]
  values:
    <calc-sum>: A plain number. A negative one gives `NaN`.
  examples:
    - "width: calc(100px * sqrt(2)) /* the diagonal of a 100px square */"
    - "width: calc(100px * sqrt(4))"
    - "width: calc(100px * sqrt(0.5))"
  demo:
    stage: box
    hint: The ruler is the containing block, 280px wide, with a line every 20px.
    html: <div class="frame"><div class="subject"></div></div>
    css: |-
      .frame { padding-block: 40px; background: repeating-linear-gradient(to right, var(--line) 0 1px, var(--soft) 0 20px); }
      .subject { height: 60px; background: var(--blue); }
src():
  syntax: src( <string> <url-modifier>* )
  spec: https://drafts.csswg.org/css-values-4/#funcdef-src
  summary: Would point to a file as {{cssxref("url()")}} does, but always with a string, so that the address can come from {{cssxref("var()")}}.
steps():
  syntax: steps( <integer>, <step-position>?)
  groups: [CSS Easing Functions]
  spec: https://drafts.csswg.org/css-easing-2/#funcdef-steps
  mdn: Web/CSS/Reference/Values/easing-function/steps
  compat: [css.types.easing-function.steps]
  summary: Makes an animation move in equal jumps, with nothing in between, as for a sprite sheet or a typewriter effect. In `@keyframes`, the steps are counted between each pair of keyframes.
  terms: [sprite animation, typewriter effect, frame by frame]
  values:
    <integer>: The number of equal intervals that the time is cut into. It must be at least 1, or 2 with `jump-none`.
    <step-position>: Whether there is a jump at the very start, at the very end, at both or at neither.
  examples:
    - "transition-timing-function: steps(4)"
    - "transition-timing-function: steps(4, jump-start)"
    - "transition-timing-function: steps(4, jump-none)"
    - "transition-timing-function: steps(12)"
  demo: transition
  proseRules:
    - term: <integer>
      range: [1, ∞]
    - not: "steps( 1, jump-none )"
      text: "`jump-none` needs at least two steps."
string():
  syntax: string( <custom-ident> , [ first | start | last | first-except ]? )
  spec: https://drafts.csswg.org/css-content-3/#funcdef-string
  summary: Would show text saved by {{cssxref("string-set")}} in a page's margin, such as the current chapter's title in a running header.
  values:
    <custom-ident>: The name that the text was saved under.
    first: "Proposed: uses the first value set on the page, or else the one carried over. This is the default."
    start: "Proposed: uses the value in force at the top of the page, counting one set by its first element."
    last: "Proposed: uses the value in force at the end of the page."
    first-except: "Proposed: works like `first`, but is empty on a page where the value is set."
stripes():
  syntax: stripes( <color-stripe># )
  spec: https://drafts.csswg.org/css-images-4/#funcdef-stripes
  summary: Would paint a border or outline as several bands of color side by side, each with its own thickness.
superellipse():
  syntax: superellipse(<number> | infinity | -infinity)
  spec: https://drafts.csswg.org/css-borders-4/#funcdef-superellipse
  mdn: Web/CSS/Reference/Values/superellipse
  compat: [css.types.superellipse]
  summary: 'Gives a corner any curvature between a notch and a square, for {{cssxref("corner-shape")}}. The keywords are points on its scale: `scoop` is -1, `bevel` 0, `round` 1 and `squircle` 2.'
  values:
    <number>: The curvature. Positive numbers bulge outward and grow squarer as they rise, and negative ones curve inward by the same amount.
    infinity | -infinity: A square corner, or a square notch.
  examples:
    - "corner-shape: superellipse(1.5)"
    - "corner-shape: superellipse(3)"
    - "corner-shape: superellipse(0.4)"
    - "corner-shape: superellipse(-1.5)"
  demo:
    stage: bordered
    css: ".subject { border-radius: 50px; }"
supports():
  syntax: supports( <declaration> )
  spec: https://drafts.csswg.org/css-conditional-5/#funcdef-supports
  summary: 'Wraps a test of whether a declaration is supported, as in `supports(display: grid)`. It is proposed for {{cssxref("@when")}}, and {{cssxref("@import")}} and {{cssxref("if()")}} have the same notation.'
symbols():
  syntax: symbols( <symbols-type>? [ <string> | <image> ]+ )
  groups: [CSS Counter Styles]
  spec: https://drafts.csswg.org/css-counter-styles-3/#funcdef-symbols
  mdn: Web/CSS/Reference/Values/symbols
  compat: [css.properties.list-style.symbols]
  summary: Defines a list's markers in place, without naming a {{cssxref("@counter-style")}}. Each is followed by a space; for a prefix, another suffix or a range, use the at-rule.
  values:
    <string>: The symbols, in order, separated by spaces.
    <symbols-type>: How the symbols are turned into a marker for each number.
    <image>: "Proposed: an image to use as a symbol."
  examples:
    - 'list-style-type: symbols(cyclic "◆" "◇")'
    - 'list-style-type: symbols("*" "†")'
    - 'list-style-type: symbols(fixed "A" "B")'
    - 'list-style-type: symbols(numeric "0" "1") /* binary */'
  demo: list
  proseRules:
    - not: "symbols( [ alphabetic | numeric ] [ <string> | <image> ] )"
      text: "`alphabetic` and `numeric` need at least two symbols."
tan():
  syntax: tan( <calc-sum> )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-4/#funcdef-tan
  mdn: Web/CSS/Reference/Values/tan
  compat: [css.types.tan]
  summary: "Gives the tangent of an angle: how far a slope at that angle rises for each unit that it runs. It grows without limit toward `90deg`."
  terms: [tangent]
  values:
    <calc-sum>: An angle, or a number, which is read as radians.
  examples:
    - "height: calc(tan(30deg) * 160px)"
    - "height: calc(tan(45deg) * 160px)"
    - "height: calc(tan(0.3) * 160px)"
  demo:
    stage: box
    hint: The ramp is 160px wide, so this height gives its slope the chosen angle.
    html: <div class="subject"></div>
    css: ".subject { width: 160px; background: var(--blue); clip-path: polygon(0 100%, 100% 0, 100% 100%); }"
target-counter():
  syntax: target-counter( [ <string> | <url> ] , <custom-ident> , <counter-style>? )
  groups: [CSS Generated Content]
  spec: https://drafts.csswg.org/css-content-3/#funcdef-target-counter
  summary: Would show a counter's value at the element that a link points to, for cross-references in print such as "see page 12".
target-counters():
  syntax: target-counters( [ <string> | <url> ] , <custom-ident> , <string> , <counter-style>? )
  groups: [CSS Generated Content]
  spec: https://drafts.csswg.org/css-content-3/#funcdef-target-counters
  summary: Would show all the nested counters of one name at the element that a link points to, for cross-references such as "see section 2.3".
target-text():
  syntax: target-text( [ <string> | <url> ] , [ content | before | after | first-letter ]? )
  groups: [CSS Generated Content]
  spec: https://drafts.csswg.org/css-content-3/#target-text-function
  summary: Would show the text of the element that a link points to, so that a cross-reference can quote a heading.
transform-interpolate():
  syntax: "transform-interpolate( [ <progress-source> && [ by <easing-function> ]? && <easing-function>? ], <input-position>{1,2} : <transform-list>, [ <easing-function>?, <input-position>{1,2} : <transform-list> ]#? )"
  spec: https://drafts.csswg.org/css-values-5/#funcdef-transform-interpolate
  summary: Would pick a transform from a series of stops by a progress value, blending the two nearest as an animation would.
transform-mix():
  syntax: transform-mix( [ <transform-list> && <percentage [0,100]> ]# )
  spec: https://drafts.csswg.org/css-values-5/#funcdef-transform-mix
  summary: Would give the weighted average of several transform lists, as {{cssxref("color-mix()")}} does for colors.
translate():
  for: [transform]
  syntax: translate( <length-percentage> , <length-percentage>? )
  groups: [CSS Transforms]
  spec: https://drafts.csswg.org/css-transforms-1/#funcdef-transform-translate
  mdn: Web/CSS/Reference/Values/transform-function/translate
  compat: [css.types.transform-function.translate]
  summary: Moves an element sideways and up or down without affecting the layout around it. Percentages are of its {{cssxref("transform-box")}}, so `translate(-50%, -50%)` centers an HTML element on the point where its top left corner was.
  values:
    <length-percentage>: The distance to the right, and then the distance down, which is `0` if left out. Negative values go left and up.
  examples:
    - "transform: translate(40px, 20px)"
    - "transform: translate(-40px)"
    - "transform: translate(-50%, -50%)"
  demo: tile
translate3d():
  syntax: translate3d( <length-percentage> , <length-percentage> , <length> )
  groups: [CSS Transforms]
  spec: https://drafts.csswg.org/css-transforms-2/#funcdef-translate3d
  mdn: Web/CSS/Reference/Values/transform-function/translate3d
  compat: [css.types.transform-function.translate3d]
  summary: Moves an element along all three axes at once. The change in depth alters its apparent size only under a {{cssxref("perspective")}}.
  values:
    <length-percentage>: The distances to the right and down. Percentages are of the width and height of the {{cssxref("transform-box")}}, which in HTML is the element's own box.
    <length>: The distance toward the viewer, which cannot be a percentage.
  examples:
    - "transform: translate3d(40px, 20px, 0)"
    - "transform: perspective(400px) translate3d(0, -20px, 100px)"
    - "transform: perspective(400px) translate3d(-50%, 0, -200px)"
  demo: tile
translateX():
  for: [transform]
  syntax: translateX( <length-percentage> )
  groups: [CSS Transforms]
  spec: https://drafts.csswg.org/css-transforms-1/#funcdef-transform-translatex
  mdn: Web/CSS/Reference/Values/transform-function/translateX
  compat: [css.types.transform-function.translateX]
  summary: Moves an element left or right without affecting the layout around it. The direction does not flip in right-to-left text.
  values:
    <length-percentage>: The distance to the right, or to the left if negative. A percentage is of the width of the {{cssxref("transform-box")}}, which in HTML is the element's own box.
  examples:
    - "transform: translateX(60px)"
    - "transform: translateX(-25%)"
    - "transform: translateX(1rem)"
  demo: tile
translateY():
  for: [transform]
  syntax: translateY( <length-percentage> )
  groups: [CSS Transforms]
  spec: https://drafts.csswg.org/css-transforms-1/#funcdef-transform-translatey
  mdn: Web/CSS/Reference/Values/transform-function/translateY
  compat: [css.types.transform-function.translateY]
  summary: Moves an element up or down without affecting the layout around it.
  values:
    <length-percentage>: The distance down, or up if negative. A percentage is of the height of the {{cssxref("transform-box")}}, which in HTML is the element's own box.
  examples:
    - "transform: translateY(30px)"
    - "transform: translateY(-50%)"
    - "transform: translateY(-4px)"
  demo: tile
translateZ():
  syntax: translateZ( <length> )
  groups: [CSS Transforms]
  spec: https://drafts.csswg.org/css-transforms-2/#funcdef-translatez
  mdn: Web/CSS/Reference/Values/transform-function/translateZ
  compat: [css.types.transform-function.translateZ]
  summary: Moves an element toward or away from the viewer. It looks larger or smaller only under a {{cssxref("perspective")}}.
  values:
    <length>: The distance toward the viewer, or away if negative; percentages are not allowed. Past the perspective distance, the element is behind the viewer and disappears.
  examples:
    - "transform: perspective(400px) translateZ(100px)"
    - "transform: perspective(400px) translateZ(-300px)"
    - "transform: translateZ(0) /* no movement, but browsers usually give it its own layer */"
  demo: tile
type():
  - for: ["@function"]
    syntax: type( <syntax> )
    spec: https://drafts.csswg.org/css-mixins-1/#funcdef-function-type
    mdn: Web/CSS/Reference/Values/type
    compat: [css.types.type]
    summary: Names the type that a value should have. In {{cssxref("@function")}} it wraps a type with alternatives, such as `type(<number> | <percentage>)`; in {{cssxref("attr()")}} it says how to parse an attribute; in {{cssxref("image-set()")}} it gives a file's MIME type.
    values:
      <syntax>: Types in angle brackets, or keywords, separated by `|`; `*` accepts anything. In `@function`, a single type such as `<length>` needs no wrapper.
    examples:
      - |-
        @function --double(--x type(<number> | <length>)) {
          result: calc(var(--x) * 2);
        }
      - "background-color: attr(data-color type(<color>))"
    demo:
      stage: box
      hint: The box has data-color="tomato" and data-width="90%".
      html: <div class="subject" data-color="tomato" data-width="90%">Box</div>
      choices:
        - "background-color: attr(data-color type(<color>))"
        - "width: attr(data-width type(<length> | <percentage>))"
        - "width: attr(data-width type(<length>), 100px) /* 90% is not a length */"
  - for: [attr()]
    syntax: type( <syntax> )
    spec: https://drafts.csswg.org/css-values-5/#funcdef-attr-type
    mdn: Web/CSS/Reference/Values/type
    compat: [css.types.type]
    summary: Tells {{cssxref("attr()")}} to parse an attribute as a CSS value of the given type, instead of reading it as a string.
    values:
      <syntax>: Types in angle brackets, or keywords, separated by `|`. `*` accepts anything, and `<url>` is not allowed.
    examples:
      - "background-color: attr(data-color type(<color>))"
      - "width: attr(data-width type(<length> | <percentage>), auto)"
  - for: [image-set()]
    syntax: type( <string> )
    spec: https://drafts.csswg.org/css-images-4/#funcdef-image-set-type
    mdn: Web/CSS/Reference/Values/type
    compat: [css.types.type]
    summary: Gives the format of one option in {{cssxref("image-set()")}}, so that a browser that cannot decode it skips the option without downloading it.
    values:
      <string>: A MIME type in quotes, such as `"image/avif"`.
    examples:
      - 'background-image: image-set("photo.avif" type("image/avif"), "photo.jpg" type("image/jpeg"))'
url():
  syntax: url( <string> <url-modifier>* ) | <url-token>
  spec: https://drafts.csswg.org/css-values-4/#funcdef-url
  mdn: Web/CSS/Reference/Values/url_function
  compat: [css.types.url]
  summary: Points to a file, such as an image or a font, or to an SVG element in the page. A relative address is resolved against the style sheet, and the address cannot be built with {{cssxref("var()")}}.
  values:
    <string>: The address in quotes. It can be absolute, relative, a `data:` URL or a fragment such as `"#clip"`.
    <url-token>: The address without quotes, in which spaces, parentheses and quotes must be escaped.
    <url-modifier>: 'An option for the request, after a quoted address: {{cssxref("cross-origin()")}}, {{cssxref("integrity()")}} or {{cssxref("referrer-policy()")}}.'
  examples:
    - 'background-image: url("landscape.svg")'
    - 'background-image: url("../images/tile.png") /* relative to the style sheet */'
    - 'clip-path: url("#wave") /* an SVG element in the page */'
  demo:
    stage: box
    html: <div class="subject"></div>
    css: ".subject { width: 300px; height: 200px; }"
    choices:
      - 'background-image: url("landscape.svg")'
      - 'background-image: url("tile.svg")'
      - 'background-image: url("star.svg")'
  terms: [image path, relative path, data uri, base64 image]
  proseRules:
    - only: "url( <string> [ <cross-origin-modifier> || <integrity-modifier> || <referrer-policy-modifier> || <param()>+ ]? ) | <url-token>"
      text: Each request modifier may be given once.
url-pattern():
  syntax: url-pattern( <string> )
  spec: https://drafts.csswg.org/css-navigation-1/#funcdef-url-pattern
  summary: Would match URLs against a pattern such as `"/products/:id"`, in the syntax of the `URLPattern` API, for styles that depend on where a link or navigation leads.
var():
  syntax: var( <custom-property-name> , <declaration-value>? )
  groups: [CSS Custom Properties for Cascading Variables]
  spec: https://drafts.csswg.org/css-variables-2/#funcdef-var
  mdn: Web/CSS/Reference/Values/var
  compat: [css.types.var]
  summary: "Inserts the value of a custom property, or a fallback if it has none. If what is inserted is invalid for the property, neither the fallback nor an earlier declaration is used: the property acts as `unset`."
  terms: [css variables, use a variable, variable fallback, variable default value]
  values:
    <custom-property-name>: The property to read, such as `--accent`. Names are case-sensitive.
    <declaration-value>: "The fallback: everything after the first comma, including more commas. It can be empty, or be another `var()`."
  examples:
    - "background-color: var(--accent)"
    - "background-color: var(--missing, tomato)"
    - "color: var(--missing, var(--accent))"
    - 'width: calc(var(--size) * 1px) /* "var(--size)px" does not work */'
  demo:
    stage: box
    hint: The box sets --accent and --size, but not --missing.
    css: ".subject { --accent: teal; --size: 280; background: #d9e7fd; color: black; font-size: 28px; }"
view():
  syntax: view( [ <axis> || <'view-timeline-inset'> ]? )
  groups: [Scroll-driven Animations]
  spec: https://drafts.csswg.org/scroll-animations-1/#funcdef-view
  mdn: Web/CSS/Reference/Values/animation-timeline/view
  summary: Drives an animation by the element's own passage through its nearest scroll container, from when it starts to enter until it has left. {{cssxref("animation-range")}} picks a part of that passage.
  terms: [reveal on scroll, fade in on scroll, animate when in view]
  values:
    <axis>: Which direction of scrolling to follow.
    <'view-timeline-inset'>: One or two distances that shrink the area counted as in view, at its start and its end. `auto` uses the container's {{cssxref("scroll-padding")}}.
  examples:
    - "animation-timeline: view()"
    - "animation-timeline: view(30%)"
    - "animation-timeline: view(block 50% 0)"
    - "animation-timeline: view(inline)"
  compat: [css.properties.animation-timeline.view]
  demo:
    stage: scroller
    target: .slide
    hint: Scroll the box. Each slide grows as it crosses the area that counts as in view.
    css: |-
      .slide { animation: appear linear both; }
      @keyframes appear { from { opacity: 0.1; scale: 0.3; } }
    choices:
      - "animation-timeline: view()"
      - "animation-timeline: view(40%)"
      - "animation-timeline: view(block 70% 0)"
wcag2():
  for: [contrast-color()]
  spec: https://drafts.csswg.org/css-color-6/#funcdef-contrast-color-wcag2
  summary: Would give {{cssxref("contrast-color()")}} a contrast ratio to reach, measured as in WCAG 2, either as a number or as the level `aa` or `aaa`.
xywh():
  for: [<basic-shape>]
  syntax: xywh( <length-percentage>{2} <length-percentage [0,∞]>{2} [ round <'border-radius'> ]? )
  groups: [CSS Shapes]
  spec: https://drafts.csswg.org/css-shapes-1/#funcdef-basic-shape-xywh
  mdn: Web/CSS/Reference/Values/basic-shape/xywh
  compat: [css.types.basic-shape.xywh]
  summary: Describes a rectangle by the position of its top left corner and its width and height, optionally with rounded corners.
  values:
    <length-percentage>: The distances from the left and the top, and then the width and height, which cannot be negative. Percentages are of the box's size on the same axis.
    round: Rounds the corners by the radii that follow.
    <'border-radius'>: The corner radii, written as in {{cssxref("border-radius")}}.
  examples:
    - "clip-path: xywh(20px 10px 100px 70px)"
    - "clip-path: xywh(50% 0 50% 100%)"
    - "clip-path: xywh(10% 10% 80% 80% round 24px)"
  demo: tile
