-webkit-image-set():
  spec: https://drafts.csswg.org/css-images-4/#funcdef--webkit-image-set
abs():
  syntax: abs( <calc-sum> )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-4/#funcdef-abs
  mdn: Web/CSS/Reference/Values/abs
  compat: [css.types.abs]
acos():
  syntax: acos( <calc-sum> )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-4/#funcdef-acos
  mdn: Web/CSS/Reference/Values/acos
  compat: [css.types.acos]
alpha():
  syntax: alpha(from <color> / [<alpha-value> | none])
  groups: [CSS Color]
  spec: https://drafts.csswg.org/css-color-5/#funcdef-alpha
  mdn: Web/CSS/Reference/Values/color_value/alpha
  compat: [css.types.color.alpha]
anchor():
  syntax: anchor( <anchor-name>? && <anchor-side>, <length-percentage>? )
  groups: [CSS Anchor Positioning]
  spec: https://drafts.csswg.org/css-anchor-position-1/#funcdef-anchor
  mdn: Web/CSS/Reference/Values/anchor
  compat: [css.types.anchor]
anchor-size():
  syntax: anchor-size( [ <anchor-name> || <anchor-size> ]? , <length-percentage>? )
  groups: [CSS Anchor Positioning]
  spec: https://drafts.csswg.org/css-anchor-position-1/#funcdef-anchor-size
  mdn: Web/CSS/Reference/Values/anchor-size
  compat: [css.types.anchor-size]
asin():
  syntax: asin( <calc-sum> )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-4/#funcdef-asin
  mdn: Web/CSS/Reference/Values/asin
  compat: [css.types.asin]
atan():
  syntax: atan( <calc-sum> )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-4/#funcdef-atan
  mdn: Web/CSS/Reference/Values/atan
  compat: [css.types.atan]
atan2():
  syntax: atan2( <calc-sum>, <calc-sum> )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-4/#funcdef-atan2
  mdn: Web/CSS/Reference/Values/atan2
  compat: [css.types.atan2]
attr():
  syntax: attr( <attr-name> <attr-type>? , <declaration-value>?)
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-5/#funcdef-attr
  mdn: Web/CSS/Reference/Values/attr
  compat: [css.types.attr]
blur():
  for: [filter]
  syntax: blur( <length>? )
  groups: [Filter Effects]
  spec: https://drafts.csswg.org/filter-effects-1/#funcdef-filter-blur
  mdn: Web/CSS/Reference/Values/filter-function/blur
  compat: [css.types.filter-function.blur]
brightness():
  for: [filter]
  syntax: brightness( [ <number> | <percentage> ]? )
  groups: [Filter Effects]
  spec: https://drafts.csswg.org/filter-effects-1/#funcdef-filter-brightness
  mdn: Web/CSS/Reference/Values/filter-function/brightness
  compat: [css.types.filter-function.brightness]
calc():
  syntax: calc( <calc-sum> )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-4/#funcdef-calc
  mdn: Web/CSS/Reference/Values/calc
  compat: [css.types.calc]
calc-interpolate():
  syntax: "calc-interpolate( [ <progress-source> && [ by <easing-function> ]? && <easing-function>? ] , <input-position>{1,2} : <calc-sum> , [ <easing-function>? , <input-position>{1,2} : <calc-sum> ]#? )"
  spec: https://drafts.csswg.org/css-values-5/#funcdef-calc-interpolate
calc-mix():
  syntax: calc-mix( [ <calc-sum> <percentage [0,100]>? ]# )
  spec: https://drafts.csswg.org/css-values-5/#funcdef-calc-mix
calc-size():
  syntax: calc-size( <calc-size-basis>, <calc-sum> )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-5/#funcdef-calc-size
  mdn: Web/CSS/Reference/Values/calc-size
  compat: [css.types.calc-size]
change():
  syntax: change()
  spec: https://drafts.csswg.org/animation-triggers-1/#funcdef-change
circle():
  for: [<basic-shape>]
  syntax: circle( [ <length-percentage [0,∞]> | <radial-extent> ]? [ at <position> ]? )
  groups: [CSS Shapes]
  spec: https://drafts.csswg.org/css-shapes-1/#funcdef-basic-shape-circle
  mdn: Web/CSS/Reference/Values/basic-shape/circle
  compat: [css.types.basic-shape.circle]
  keep:
    syntax: The draft borrows <radial-size> from gradients and widens it only in prose.
clamp():
  syntax: clamp( [ <calc-sum> | none ], <calc-sum>, [ <calc-sum> | none ] )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-4/#funcdef-clamp
  mdn: Web/CSS/Reference/Values/clamp
  compat: [css.types.clamp]
click():
  syntax: click()
  spec: https://drafts.csswg.org/animation-triggers-1/#funcdef-click
color():
  syntax: color( [from <color>]? <colorspace-params> [ / [ <alpha-value> | none ] ]? )
  groups: [CSS Color]
  spec: https://drafts.csswg.org/css-color-5/#funcdef-color
  mdn: Web/CSS/Reference/Values/color_value/color
  compat: [css.types.color.color]
color-interpolate():
  syntax: "color-interpolate( [ <progress-source> && [ by <easing-function> ]? && <easing-function>? && <color-interpolation-method>? ] , <input-position>{1,2} : <color>, [ [ <easing-function> || <color-interpolation-method> ]?, <input-position>{1,2} : <color> ]#? )"
  spec: https://drafts.csswg.org/css-values-5/#funcdef-color-interpolate
color-layers():
  syntax: color-layers([ <blend-mode>, ]? <color># )
  spec: https://drafts.csswg.org/css-color-6/#funcdef-color-layers
color-mix():
  syntax: color-mix( <color-interpolation-method>? , [ <color> && <percentage [0,100]>? ]#)
  groups: [CSS Color]
  spec: https://drafts.csswg.org/css-color-5/#funcdef-color-mix
  mdn: Web/CSS/Reference/Values/color_value/color-mix
  compat: [css.types.color.color-mix]
conic-gradient():
  syntax: conic-gradient( [ <conic-gradient-syntax> ] )
  groups: [CSS Images]
  spec: https://drafts.csswg.org/css-images-4/#funcdef-conic-gradient
  mdn: Web/CSS/Reference/Values/gradient/conic-gradient
  compat: [css.types.gradient.conic-gradient]
content():
  syntax: content( [ text | before | after | first-letter | marker ]? )
  spec: https://drafts.csswg.org/css-content-3/#funcdef-content
contrast():
  for: [filter]
  syntax: contrast( [ <number> | <percentage> ]? )
  groups: [Filter Effects]
  spec: https://drafts.csswg.org/filter-effects-1/#funcdef-filter-contrast
  mdn: Web/CSS/Reference/Values/filter-function/contrast
  compat: [css.types.filter-function.contrast]
contrast-color():
  syntax: contrast-color( <color> )
  spec: https://drafts.csswg.org/css-color-5/#funcdef-contrast-color
  mdn: Web/CSS/Reference/Values/color_value/contrast-color
  compat: [css.types.color.contrast-color]
  keep:
    syntax: Level 6 has placeholder keywords; engines ship level 5.
    spec: Level 6 has placeholder keywords; engines ship level 5.
control-value():
  syntax: control-value( <type>? )
  spec: https://drafts.csswg.org/css-forms-1/#funcdef-control-value
cos():
  syntax: cos( <calc-sum> )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-4/#funcdef-cos
  mdn: Web/CSS/Reference/Values/cos
  compat: [css.types.cos]
counter():
  syntax: counter( <counter-name>, <counter-style>? )
  groups: [CSS Lists and Counters]
  spec: https://drafts.csswg.org/css-lists-3/#funcdef-counter
  mdn: Web/CSS/Reference/Values/counter
  compat: [css.types.counter]
counters():
  syntax: counters( <counter-name>, <string>, <counter-style>? )
  groups: [CSS Lists and Counters]
  spec: https://drafts.csswg.org/css-lists-3/#funcdef-counters
  mdn: Web/CSS/Reference/Values/counters
  compat: [css.types.counters]
cross-fade():
  syntax: cross-fade( <cf-image># )
  groups: [CSS Images]
  spec: https://drafts.csswg.org/css-images-4/#funcdef-cross-fade
  mdn: Web/CSS/Reference/Values/cross-fade
  compat: [css.types.image.cross-fade]
cross-origin():
  for: [<request-url-modifier>]
  spec: https://drafts.csswg.org/css-values-5/#funcdef-request-url-modifier-cross-origin
cubic-bezier():
  syntax: cubic-bezier( [ <number [0,1]>, <number> ]#{2} )
  groups: [CSS Easing Functions]
  spec: https://drafts.csswg.org/css-easing-2/#funcdef-cubic-bezier
  mdn: Web/CSS/Reference/Values/easing-function/cubic-bezier
  compat: [css.types.easing-function.cubic-bezier]
cycle():
  syntax: cycle( <whole-value># )
  spec: https://drafts.csswg.org/css-values-5/#funcdef-cycle
dblclick():
  syntax: dblclick()
  spec: https://drafts.csswg.org/animation-triggers-1/#funcdef-dblclick
device-cmyk():
  syntax: <legacy-device-cmyk-syntax> | <modern-device-cmyk-syntax>
  spec: https://drafts.csswg.org/css-color-5/#funcdef-device-cmyk
drop-shadow():
  for: [filter]
  syntax: drop-shadow( [ <color>? && <length>{2,3} ] )
  groups: [Filter Effects]
  spec: https://drafts.csswg.org/filter-effects-1/#funcdef-filter-drop-shadow
  mdn: Web/CSS/Reference/Values/filter-function/drop-shadow
  compat: [css.types.filter-function.drop-shadow]
dynamic-range-limit-mix():
  syntax: dynamic-range-limit-mix( [ <'dynamic-range-limit'> && <percentage [0,100]> ]# )
  spec: https://drafts.csswg.org/css-color-hdr-1/#funcdef-dynamic-range-limit-mix
  mdn: Web/CSS/Reference/Values/dynamic-range-limit-mix
  compat: [css.types.dynamic-range-limit-mix]
element():
  syntax: element( <id-selector> )
  groups: [CSS Images]
  spec: https://drafts.csswg.org/css-images-4/#funcdef-element
  mdn: Web/CSS/Reference/Values/element
  compat: [css.types.image.element]
ellipse():
  for: [<basic-shape>]
  syntax: ellipse( [ [ <length-percentage [0,∞]> | <radial-extent> ]{2} ]? [ at <position> ]? )
  groups: [CSS Shapes]
  spec: https://drafts.csswg.org/css-shapes-1/#funcdef-basic-shape-ellipse
  mdn: Web/CSS/Reference/Values/basic-shape/ellipse
  compat: [css.types.basic-shape.ellipse]
  keep:
    syntax: The draft borrows <radial-size> from gradients and widens it only in prose.
env():
  syntax: env( <custom-ident> <integer [0,∞]>*, <declaration-value>? )
  groups: [CSS Environment Variables]
  spec: https://drafts.csswg.org/css-env-1/#funcdef-env
  mdn: Web/CSS/Reference/Values/env
  compat: [css.types.env]
exp():
  syntax: exp( <calc-sum> )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-4/#funcdef-exp
  mdn: Web/CSS/Reference/Values/exp
  compat: [css.types.exp]
fade():
  for: [text-overflow]
  syntax: fade( [ <length-percentage> ] )
  spec: https://drafts.csswg.org/css-overflow-4/#funcdef-text-overflow-fade
filter():
  syntax: filter( [ <image> | <string> ], <filter-value-list> )
  spec: https://drafts.csswg.org/filter-effects-1/#funcdef-filter
first-valid():
  syntax: first-valid( <declaration-value># )
  spec: https://drafts.csswg.org/css-values-5/#funcdef-first-valid
fit-content():
  for: [grid-template-columns, grid-template-rows]
  syntax: fit-content( <length-percentage> )
  groups: [CSS Box Sizing, CSS Grid Layout]
  spec: https://drafts.csswg.org/css-grid-2/#funcdef-grid-template-columns-fit-content
  mdn: Web/CSS/Reference/Values/fit-content_function
  compat: [css.properties.grid-template-columns.fit-content]
focusin():
  syntax: focusin()
  spec: https://drafts.csswg.org/animation-triggers-1/#funcdef-focusin
focusout():
  syntax: focusout()
  spec: https://drafts.csswg.org/animation-triggers-1/#funcdef-focusout
grayscale():
  for: [filter]
  syntax: grayscale( [ <number> | <percentage> ]? )
  groups: [Filter Effects]
  spec: https://drafts.csswg.org/filter-effects-1/#funcdef-filter-grayscale
  mdn: Web/CSS/Reference/Values/filter-function/grayscale
  compat: [css.types.filter-function.grayscale]
hdr-color():
  syntax: color-hdr([ <color> && <number [0,∞]>? ]#{2})
  spec: https://drafts.csswg.org/css-color-hdr-1/#funcdef-hdr-color
hsl():
  syntax: "[ <legacy-hsl-syntax> | <modern-hsl-syntax> ]"
  groups: [CSS Color]
  spec: https://drafts.csswg.org/css-color-4/#funcdef-hsl
  mdn: Web/CSS/Reference/Values/color_value/hsl
  compat: [css.types.color.hsl]
hsla():
  syntax: "[ <legacy-hsla-syntax> | <modern-hsla-syntax> ]"
  groups: [CSS Color]
  spec: https://drafts.csswg.org/css-color-4/#funcdef-hsla
  mdn: Web/CSS/Reference/Values/color_value/hsl
  compat: [css.types.color.hsl]
hue-rotate():
  for: [filter]
  syntax: hue-rotate( [ <angle> | <zero> ]? )
  groups: [Filter Effects]
  spec: https://drafts.csswg.org/filter-effects-1/#funcdef-filter-hue-rotate
  mdn: Web/CSS/Reference/Values/filter-function/hue-rotate
  compat: [css.types.filter-function.hue-rotate]
hwb():
  syntax: hwb([from <color>]? [<hue> | none] [<percentage> | <number> | none] [<percentage> | <number> | none] [ / [<alpha-value> | none] ]? )
  groups: [CSS Color]
  spec: https://drafts.csswg.org/css-color-5/#funcdef-hwb
  mdn: Web/CSS/Reference/Values/color_value/hwb
  compat: [css.types.color.hwb]
hypot():
  syntax: hypot( <calc-sum># )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-4/#funcdef-hypot
  mdn: Web/CSS/Reference/Values/hypot
  compat: [css.types.hypot]
ictcp():
  syntax: ictcp([from <color>]? [<percentage> | <number> | none] [<percentage> | <number> | none] [<percentage> | <number> | none] [ / [<alpha-value> | none] ]? )
  spec: https://drafts.csswg.org/css-color-hdr-1/#funcdef-ictcp
ident():
  syntax: ident( <ident-arg>+ )
  spec: https://drafts.csswg.org/css-values-5/#funcdef-ident
if():
  syntax: if( [ <if-branch> ; ]* <if-branch> ;? )
  spec: https://drafts.csswg.org/css-values-5/#funcdef-if
  mdn: Web/CSS/Reference/Values/if
  compat: [css.types.if]
image():
  syntax: image( <image-tags>? [ <image-src>? , <color>? ]! )
  groups: [CSS Images]
  spec: https://drafts.csswg.org/css-images-5/#funcdef-image
  mdn: Web/CSS/Reference/Values/image/image
image-set():
  syntax: image-set( <image-set-option># )
  groups: [CSS Images]
  spec: https://drafts.csswg.org/css-images-4/#funcdef-image-set
  mdn: Web/CSS/Reference/Values/image/image-set
  compat: [css.types.image.image-set]
inherit():
  syntax: inherit( <custom-property-name>, <declaration-value>? )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-5/#funcdef-inherit
  mdn: Web/CSS/Reference/Values/inherit
  compat: [css.types.global_keywords.inherit]
input():
  syntax: input()
  spec: https://drafts.csswg.org/animation-triggers-1/#funcdef-input
inset():
  for: [<basic-shape>]
  syntax: inset( <length-percentage>{1,4} [ round <'border-radius'> ]? )
  groups: [CSS Shapes]
  spec: https://drafts.csswg.org/css-shapes-1/#funcdef-basic-shape-inset
  mdn: Web/CSS/Reference/Values/basic-shape/inset
  compat: [css.types.basic-shape.inset]
integrity():
  for: [<request-url-modifier>]
  spec: https://drafts.csswg.org/css-values-5/#funcdef-request-url-modifier-integrity
interpolate():
  syntax: "interpolate( [ <progress-source> && [ by <easing-function> ]? && <easing-function>? ] , <input-position>{1,2} : <whole-value>, [ <easing-function>?, <input-position>{1,2} : <whole-value> ]#? ) | interpolate( <progress-source> && [ by <easing-function> ]? && <easing-function>? of <keyframes-name> )"
  spec: https://drafts.csswg.org/css-values-5/#funcdef-interpolate
invert():
  for: [filter]
  syntax: invert( [ <number> | <percentage> ]? )
  groups: [Filter Effects]
  spec: https://drafts.csswg.org/filter-effects-1/#funcdef-filter-invert
  mdn: Web/CSS/Reference/Values/filter-function/invert
  compat: [css.types.filter-function.invert]
jzazbz():
  syntax: jzazbz([from <color>]? [<percentage> | <number> | none] [<percentage> | <number> | none] [<percentage> | <number> | none] [ / [<alpha-value> | none] ]? )
  spec: https://drafts.csswg.org/css-color-hdr-1/#funcdef-jzazbz
jzczhz():
  syntax: jzczhz([from <color>]? [<percentage> | <number> | none] [<percentage> | <number> | none] [<hue> | none] [ / [<alpha-value> | none] ]? )
  spec: https://drafts.csswg.org/css-color-hdr-1/#funcdef-jzczhz
keypress():
  for: [<event-function>]
  syntax: keypress( <string>? )
  spec: https://drafts.csswg.org/animation-triggers-1/#funcdef-event-function-keypress
lab():
  syntax: lab([from <color>]? [<percentage> | <number> | none] [<percentage> | <number> | none] [<percentage> | <number> | none] [ / [<alpha-value> | none] ]? )
  groups: [CSS Color]
  spec: https://drafts.csswg.org/css-color-5/#funcdef-lab
  mdn: Web/CSS/Reference/Values/color_value/lab
  compat: [css.types.color.lab]
layer():
  syntax: layer( <layer-name> )
  groups: [CSS Cascading and Inheritance]
  mdn: Web/CSS/Reference/At-rules/@import/layer_function
  keep:
    mdn: mdn-data has it under Values, where MDN does not.
  compat: [css.at-rules.import.layer]
lch():
  syntax: lch([from <color>]? [<percentage> | <number> | none] [<percentage> | <number> | none] [<hue> | none] [ / [<alpha-value> | none] ]? )
  groups: [CSS Color]
  spec: https://drafts.csswg.org/css-color-5/#funcdef-lch
  mdn: Web/CSS/Reference/Values/color_value/lch
  compat: [css.types.color.lch]
leader():
  syntax: leader( <leader-type> )
  groups: [CSS Generated Content]
  spec: https://drafts.csswg.org/css-content-3/#funcdef-leader
light-dark():
  syntax: <light-dark-color> | <light-dark-image>
  groups: [CSS Color]
  spec: https://drafts.csswg.org/css-color-5/#funcdef-light-dark
  mdn: Web/CSS/Reference/Values/color_value/light-dark
  compat: [css.types.color.light-dark]
linear():
  syntax: linear( [ <number> && <percentage>{0,2} ]# )
  groups: [CSS Easing Functions]
  spec: https://drafts.csswg.org/css-easing-2/#funcdef-linear
  mdn: Web/CSS/Reference/Values/easing-function/linear
  compat: [css.types.easing-function.linear-function]
linear-gradient():
  syntax: linear-gradient( [ <linear-gradient-syntax> ] )
  groups: [CSS Images]
  spec: https://drafts.csswg.org/css-images-3/#funcdef-linear-gradient
  mdn: Web/CSS/Reference/Values/gradient/linear-gradient
  compat: [css.types.gradient.linear-gradient]
log():
  syntax: log( <calc-sum>, <calc-sum>? )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-4/#funcdef-log
  mdn: Web/CSS/Reference/Values/log
  compat: [css.types.log]
matrix():
  for: [transform]
  syntax: matrix( <number>#{6} )
  groups: [CSS Transforms]
  spec: https://drafts.csswg.org/css-transforms-1/#funcdef-transform-matrix
  mdn: Web/CSS/Reference/Values/transform-function/matrix
  compat: [css.types.transform-function.matrix]
matrix3d():
  syntax: matrix3d( <number>#{16} )
  groups: [CSS Transforms]
  spec: https://drafts.csswg.org/css-transforms-2/#funcdef-matrix3d
  mdn: Web/CSS/Reference/Values/transform-function/matrix3d
  compat: [css.types.transform-function.matrix3d]
max():
  syntax: max( <calc-sum># )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-4/#funcdef-max
  mdn: Web/CSS/Reference/Values/max
  compat: [css.types.max]
media():
  syntax: media( [ <mf-plain> | <mf-boolean> | <mf-range> ] )
  spec: https://drafts.csswg.org/css-conditional-5/#funcdef-media
min():
  syntax: min( <calc-sum># )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-4/#funcdef-min
  mdn: Web/CSS/Reference/Values/min
  compat: [css.types.min]
minmax():
  for: [grid-template-columns, grid-template-rows]
  syntax: minmax(min, max)
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-grid-2/#funcdef-grid-template-columns-minmax
  mdn: Web/CSS/Reference/Values/minmax
  compat: [css.properties.grid-template-columns.minmax]
mod():
  syntax: mod( <calc-sum>, <calc-sum> )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-4/#funcdef-mod
  mdn: Web/CSS/Reference/Values/mod
  compat: [css.types.mod]
oklab():
  syntax: oklab([from <color>]? [<percentage> | <number> | none] [<percentage> | <number> | none] [<percentage> | <number> | none] [ / [<alpha-value> | none] ]? )
  groups: [CSS Color]
  spec: https://drafts.csswg.org/css-color-5/#funcdef-oklab
  mdn: Web/CSS/Reference/Values/color_value/oklab
  compat: [css.types.color.oklab]
oklch():
  syntax: oklch([from <color>]? [<percentage> | <number> | none] [<percentage> | <number> | none] [<hue> | none] [ / [<alpha-value> | none] ]? )
  groups: [CSS Color]
  spec: https://drafts.csswg.org/css-color-5/#funcdef-oklch
  mdn: Web/CSS/Reference/Values/color_value/oklch
  compat: [css.types.color.oklch]
opacity():
  for: [filter]
  syntax: opacity( [ <number> | <percentage> ]? )
  groups: [Filter Effects]
  spec: https://drafts.csswg.org/filter-effects-1/#funcdef-filter-opacity
  mdn: Web/CSS/Reference/Values/filter-function/opacity
  compat: [css.types.filter-function.opacity]
paint():
  syntax: paint( <ident>, <declaration-value>? )
  groups: [CSS Houdini]
  spec: https://drafts.css-houdini.org/css-paint-api-1/#funcdef-paint
  mdn: Web/CSS/Reference/Values/image/paint
  compat: [css.types.image.paint]
palette-mix():
  syntax: palette-mix( <color-interpolation-method>? , [ <'font-palette'> && <percentage [0,100]>? ]# )
  groups: [CSS Fonts]
  spec: https://drafts.csswg.org/css-fonts-4/#funcdef-palette-mix
  mdn: Web/CSS/Reference/Values/font-palette/palette-mix
param():
  syntax: param( <param-spec> , <declaration-value>? )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-link-params-1/#funcdef-param
  mdn: Web/CSS/Reference/Values/param
  compat: [css.types.param]
path():
  for: [<basic-shape>]
  syntax: path( <'fill-rule'>? , <string> )
  groups: [CSS Shapes]
  spec: https://drafts.csswg.org/css-shapes-1/#funcdef-basic-shape-path
  mdn: Web/CSS/Reference/Values/basic-shape/path
  compat: [css.types.basic-shape.path]
perspective():
  syntax: perspective( [ <length [0,∞]> | none ] )
  groups: [CSS Transforms]
  spec: https://drafts.csswg.org/css-transforms-2/#funcdef-perspective
  mdn: Web/CSS/Reference/Values/transform-function/perspective
  compat: [css.types.transform-function.perspective]
pointer():
  syntax: pointer( [ <pointer-source> || <pointer-axis> ]? )
  spec: https://drafts.csswg.org/pointer-animations-1/#funcdef-pointer
pointerdown():
  syntax: pointerdown()
  spec: https://drafts.csswg.org/animation-triggers-1/#funcdef-pointerdown
pointerenter():
  syntax: pointerenter()
  spec: https://drafts.csswg.org/animation-triggers-1/#funcdef-pointerenter
pointerleave():
  syntax: pointerleave()
  spec: https://drafts.csswg.org/animation-triggers-1/#funcdef-pointerleave
pointerup():
  syntax: pointerup()
  spec: https://drafts.csswg.org/animation-triggers-1/#funcdef-pointerup
polygon():
  for: [<basic-shape>]
  syntax: polygon( <'fill-rule'>? [ round <length> ]? , [<length-percentage> <length-percentage>]# )
  groups: [CSS Shapes]
  spec: https://drafts.csswg.org/css-shapes-1/#funcdef-basic-shape-polygon
  mdn: Web/CSS/Reference/Values/basic-shape/polygon
  compat: [css.types.basic-shape.polygon]
pow():
  syntax: pow( <calc-sum>, <calc-sum> )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-4/#funcdef-pow
  mdn: Web/CSS/Reference/Values/pow
  compat: [css.types.pow]
progress():
  syntax: progress(no-clamp? <calc-sum>, <calc-sum>, <calc-sum>)
  spec: https://drafts.csswg.org/css-values-5/#funcdef-progress
  mdn: Web/CSS/Reference/Values/progress
  compat: [css.types.progress]
radial-gradient():
  syntax: radial-gradient( [ <radial-gradient-syntax> ] )
  groups: [CSS Images]
  spec: https://drafts.csswg.org/css-images-3/#funcdef-radial-gradient
  mdn: Web/CSS/Reference/Values/gradient/radial-gradient
  compat: [css.types.gradient.radial-gradient]
random():
  syntax: random( <random-key>? , <calc-sum>, <calc-sum>, <calc-sum>? )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-5/#funcdef-random
  mdn: Web/CSS/Reference/Values/random
  compat: [css.types.random]
random-item():
  syntax: random-item( <random-key> , [ <declaration-value>? ]# )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-5/#funcdef-random-item
  mdn: Web/CSS/Reference/Values/random-item
ray():
  syntax: ray( <angle> && <ray-size>? && contain? && [at <position>]? )
  groups: [Motion Path]
  spec: https://drafts.csswg.org/motion-1/#funcdef-ray
  mdn: Web/CSS/Reference/Values/ray
  compat: [css.types.ray]
rect():
  - for: [<basic-shape>]
    syntax: rect( [ <length-percentage> | auto ]{4} [ round <'border-radius'> ]? )
    groups: [CSS Shapes]
    spec: https://drafts.csswg.org/css-shapes-1/#funcdef-basic-shape-rect
    mdn: Web/CSS/Reference/Values/basic-shape/rect
    compat: [css.types.basic-shape.rect]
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
referrer-policy():
  for: [<request-url-modifier>]
  spec: https://drafts.csswg.org/css-values-5/#funcdef-request-url-modifier-referrer-policy
rem():
  syntax: rem( <calc-sum>, <calc-sum> )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-4/#funcdef-rem
  mdn: Web/CSS/Reference/Values/rem
  compat: [css.types.rem]
repeat():
  - for:
      - <auto-repeat-line-color>
      - <auto-repeat-line-style>
      - <auto-repeat-line-width>
      - <repeat-line-color>
      - <repeat-line-style>
      - <repeat-line-width>
    spec: https://drafts.csswg.org/css-gaps-1/#funcdef-repeat-line-color-repeat
  - for: [<auto-repeat>, <fixed-repeat>, <track-repeat>]
    spec: https://drafts.csswg.org/css-grid-2/#funcdef-track-repeat-repeat
  # Upstream has only the scoped names above. This is the one that the function's page shows.
  - syntax: <track-repeat> | <auto-repeat> | <fixed-repeat> | <name-repeat>
    groups: [CSS Grid Layout]
    spec: https://drafts.csswg.org/css-grid-2/#repeat-notation
    mdn: Web/CSS/Reference/Values/repeat
    compat: [css.properties.grid-template-columns.repeat]
repeating-conic-gradient():
  syntax: repeating-conic-gradient( [ <conic-gradient-syntax> ] )
  groups: [CSS Images]
  spec: https://drafts.csswg.org/css-images-4/#funcdef-repeating-conic-gradient
  mdn: Web/CSS/Reference/Values/gradient/repeating-conic-gradient
  compat: [css.types.gradient.repeating-conic-gradient]
repeating-linear-gradient():
  syntax: repeating-linear-gradient( [ <linear-gradient-syntax> ] )
  groups: [CSS Images]
  spec: https://drafts.csswg.org/css-images-4/#funcdef-repeating-linear-gradient
  mdn: Web/CSS/Reference/Values/gradient/repeating-linear-gradient
  compat: [css.types.gradient.repeating-linear-gradient]
repeating-radial-gradient():
  syntax: repeating-radial-gradient( [ <radial-gradient-syntax> ] )
  groups: [CSS Images]
  spec: https://drafts.csswg.org/css-images-4/#funcdef-repeating-radial-gradient
  mdn: Web/CSS/Reference/Values/gradient/repeating-radial-gradient
  compat: [css.types.gradient.repeating-radial-gradient]
rgb():
  syntax: "[ <legacy-rgb-syntax> | <modern-rgb-syntax> ]"
  groups: [CSS Color]
  spec: https://drafts.csswg.org/css-color-4/#funcdef-rgb
  mdn: Web/CSS/Reference/Values/color_value/rgb
  compat: [css.types.color.rgb]
rgba():
  syntax: "[ <legacy-rgba-syntax> | <modern-rgba-syntax> ]"
  groups: [CSS Color]
  spec: https://drafts.csswg.org/css-color-4/#funcdef-rgba
  mdn: Web/CSS/Reference/Values/color_value/rgb
  compat: [css.types.color.rgb]
rotate():
  for: [transform]
  syntax: rotate( [ <angle> | <zero> ] )
  groups: [CSS Transforms]
  spec: https://drafts.csswg.org/css-transforms-1/#funcdef-transform-rotate
  mdn: Web/CSS/Reference/Values/transform-function/rotate
  compat: [css.types.transform-function.rotate]
rotate3d():
  syntax: rotate3d( <number> , <number> , <number> , [ <angle> | <zero> ] )
  groups: [CSS Transforms]
  spec: https://drafts.csswg.org/css-transforms-2/#funcdef-rotate3d
  mdn: Web/CSS/Reference/Values/transform-function/rotate3d
  compat: [css.types.transform-function.rotate3d]
rotateX():
  syntax: rotateX( [ <angle> | <zero> ] )
  groups: [CSS Transforms]
  spec: https://drafts.csswg.org/css-transforms-2/#funcdef-rotatex
  mdn: Web/CSS/Reference/Values/transform-function/rotateX
  compat: [css.types.transform-function.rotateX]
rotateY():
  syntax: rotateY( [ <angle> | <zero> ] )
  groups: [CSS Transforms]
  spec: https://drafts.csswg.org/css-transforms-2/#funcdef-rotatey
  mdn: Web/CSS/Reference/Values/transform-function/rotateY
  compat: [css.types.transform-function.rotateY]
rotateZ():
  syntax: rotateZ( [ <angle> | <zero> ] )
  groups: [CSS Transforms]
  spec: https://drafts.csswg.org/css-transforms-2/#funcdef-rotatez
  mdn: Web/CSS/Reference/Values/transform-function/rotateZ
  compat: [css.types.transform-function.rotateZ]
round():
  syntax: round( <rounding-strategy>?, <calc-sum>, <calc-sum>? )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-4/#funcdef-round
  mdn: Web/CSS/Reference/Values/round
  compat: [css.types.round]
running():
  syntax: running( <custom-ident> )
  spec: https://drafts.csswg.org/css-gcpm-3/#funcdef-running
saturate():
  for: [filter]
  syntax: saturate( [ <number> | <percentage> ]? )
  groups: [Filter Effects]
  spec: https://drafts.csswg.org/filter-effects-1/#funcdef-filter-saturate
  mdn: Web/CSS/Reference/Values/filter-function/saturate
  compat: [css.types.filter-function.saturate]
scale():
  - syntax: scale( [ <number> | <percentage> ]#{1,2} )
    groups: [CSS Transforms]
    spec: https://drafts.csswg.org/css-transforms-2/#funcdef-scale
    mdn: Web/CSS/Reference/Values/transform-function/scale
    compat: [css.types.transform-function.scale]
  - for: [transform]
    syntax: scale( [ <number> | <percentage> ]#{1,2} )
    groups: [CSS Transforms]
    spec: https://drafts.csswg.org/css-transforms-1/#funcdef-transform-scale
    mdn: Web/CSS/Reference/Values/transform-function/scale
    compat: [css.types.transform-function.scale]
    keep:
      syntax: Level 2 adds percentages, and every engine ships them.
scale3d():
  syntax: scale3d( [ <number> | <percentage> ]#{3} )
  groups: [CSS Transforms]
  spec: https://drafts.csswg.org/css-transforms-2/#funcdef-scale3d
  mdn: Web/CSS/Reference/Values/transform-function/scale3d
  compat: [css.types.transform-function.scale3d]
scaleX():
  - syntax: scaleX( [ <number> | <percentage> ] )
    groups: [CSS Transforms]
    spec: https://drafts.csswg.org/css-transforms-2/#funcdef-scalex
    mdn: Web/CSS/Reference/Values/transform-function/scaleX
    compat: [css.types.transform-function.scaleX]
  - for: [transform]
    syntax: scaleX( [ <number> | <percentage> ] )
    groups: [CSS Transforms]
    spec: https://drafts.csswg.org/css-transforms-1/#funcdef-transform-scalex
    mdn: Web/CSS/Reference/Values/transform-function/scaleX
    compat: [css.types.transform-function.scaleX]
    keep:
      syntax: Level 2 adds percentages, and every engine ships them.
scaleY():
  - syntax: scaleY( [ <number> | <percentage> ] )
    groups: [CSS Transforms]
    spec: https://drafts.csswg.org/css-transforms-2/#funcdef-scaley
    mdn: Web/CSS/Reference/Values/transform-function/scaleY
    compat: [css.types.transform-function.scaleY]
  - for: [transform]
    syntax: scaleY( [ <number> | <percentage> ] )
    groups: [CSS Transforms]
    spec: https://drafts.csswg.org/css-transforms-1/#funcdef-transform-scaley
    mdn: Web/CSS/Reference/Values/transform-function/scaleY
    compat: [css.types.transform-function.scaleY]
    keep:
      syntax: Level 2 adds percentages, and every engine ships them.
scaleZ():
  syntax: scaleZ( [ <number> | <percentage> ] )
  groups: [CSS Transforms]
  spec: https://drafts.csswg.org/css-transforms-2/#funcdef-scalez
  mdn: Web/CSS/Reference/Values/transform-function/scaleZ
  compat: [css.types.transform-function.scaleZ]
scroll():
  syntax: scroll( [ <scroller> || <axis> ]? )
  groups: [Scroll-driven Animations]
  spec: https://drafts.csswg.org/scroll-animations-1/#funcdef-scroll
  mdn: Web/CSS/Reference/Values/animation-timeline/scroll
sepia():
  for: [filter]
  syntax: sepia( [ <number> | <percentage> ]? )
  groups: [Filter Effects]
  spec: https://drafts.csswg.org/filter-effects-1/#funcdef-filter-sepia
  mdn: Web/CSS/Reference/Values/filter-function/sepia
  compat: [css.types.filter-function.sepia]
shape():
  for: [<basic-shape>]
  syntax: shape( <'fill-rule'>? from <position> , <shape-command># )
  spec: https://drafts.csswg.org/css-shapes-1/#funcdef-basic-shape-shape
  mdn: Web/CSS/Reference/Values/basic-shape/shape
  compat: [css.types.basic-shape.shape]
sibling-count():
  syntax: sibling-count()
  spec: https://drafts.csswg.org/css-values-5/#funcdef-sibling-count
  mdn: Web/CSS/Reference/Values/sibling-count
  compat: [css.types.sibling-count]
sibling-index():
  syntax: sibling-index()
  spec: https://drafts.csswg.org/css-values-5/#funcdef-sibling-index
  mdn: Web/CSS/Reference/Values/sibling-index
  compat: [css.types.sibling-index]
sign():
  syntax: sign( <calc-sum> )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-4/#funcdef-sign
  mdn: Web/CSS/Reference/Values/sign
  compat: [css.types.sign]
sin():
  syntax: sin( <calc-sum> )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-4/#funcdef-sin
  mdn: Web/CSS/Reference/Values/sin
  compat: [css.types.sin]
skew():
  for: [transform]
  syntax: skew( [ <angle> | <zero> ] , [ <angle> | <zero> ]? )
  groups: [CSS Transforms]
  spec: https://drafts.csswg.org/css-transforms-1/#funcdef-transform-skew
  mdn: Web/CSS/Reference/Values/transform-function/skew
  compat: [css.types.transform-function.skew]
skewX():
  for: [transform]
  syntax: skewX( [ <angle> | <zero> ] )
  groups: [CSS Transforms]
  spec: https://drafts.csswg.org/css-transforms-1/#funcdef-transform-skewx
  mdn: Web/CSS/Reference/Values/transform-function/skewX
  compat: [css.types.transform-function.skewX]
skewY():
  for: [transform]
  syntax: skewY( [ <angle> | <zero> ] )
  groups: [CSS Transforms]
  spec: https://drafts.csswg.org/css-transforms-1/#funcdef-transform-skewy
  mdn: Web/CSS/Reference/Values/transform-function/skewY
  compat: [css.types.transform-function.skewY]
snap-block():
  for: [float]
  syntax: snap-block( <length> , [ start | end | near ]? )
  spec: https://drafts.csswg.org/css-page-floats-3/#funcdef-float-snap-block
snap-inline():
  for: [float]
  syntax: snap-inline( <length> , [ left | right | near ]? )
  spec: https://drafts.csswg.org/css-page-floats-3/#funcdef-float-snap-inline
sqrt():
  syntax: sqrt( <calc-sum> )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-4/#funcdef-sqrt
  mdn: Web/CSS/Reference/Values/sqrt
  compat: [css.types.sqrt]
src():
  syntax: src( <string> <url-modifier>* )
  spec: https://drafts.csswg.org/css-values-4/#funcdef-src
steps():
  syntax: steps( <integer>, <step-position>?)
  groups: [CSS Easing Functions]
  spec: https://drafts.csswg.org/css-easing-2/#funcdef-steps
  mdn: Web/CSS/Reference/Values/easing-function/steps
  compat: [css.types.easing-function.steps]
string():
  syntax: string( <custom-ident> , [ first | start | last | first-except ]? )
  spec: https://drafts.csswg.org/css-content-3/#funcdef-string
stripes():
  syntax: stripes( <color-stripe># )
  spec: https://drafts.csswg.org/css-images-4/#funcdef-stripes
superellipse():
  syntax: superellipse(<number> | infinity | -infinity)
  spec: https://drafts.csswg.org/css-borders-4/#funcdef-superellipse
  mdn: Web/CSS/Reference/Values/superellipse
  compat: [css.types.superellipse]
supports():
  syntax: supports( <declaration> )
  spec: https://drafts.csswg.org/css-conditional-5/#funcdef-supports
symbols():
  syntax: symbols( <symbols-type>? [ <string> | <image> ]+ )
  groups: [CSS Counter Styles]
  spec: https://drafts.csswg.org/css-counter-styles-3/#funcdef-symbols
  mdn: Web/CSS/Reference/Values/symbols
  compat: [css.properties.list-style.symbols]
tan():
  syntax: tan( <calc-sum> )
  groups: [CSS Values and Units]
  spec: https://drafts.csswg.org/css-values-4/#funcdef-tan
  mdn: Web/CSS/Reference/Values/tan
  compat: [css.types.tan]
target-counter():
  syntax: target-counter( [ <string> | <url> ] , <custom-ident> , <counter-style>? )
  groups: [CSS Generated Content]
  spec: https://drafts.csswg.org/css-content-3/#funcdef-target-counter
target-counters():
  syntax: target-counters( [ <string> | <url> ] , <custom-ident> , <string> , <counter-style>? )
  groups: [CSS Generated Content]
  spec: https://drafts.csswg.org/css-content-3/#funcdef-target-counters
target-text():
  syntax: target-text( [ <string> | <url> ] , [ content | before | after | first-letter ]? )
  groups: [CSS Generated Content]
  spec: https://drafts.csswg.org/css-content-3/#target-text-function
transform-interpolate():
  syntax: "transform-interpolate( [ <progress-source> && [ by <easing-function> ]? && <easing-function>? ], <input-position>{1,2} : <transform-list>, [ <easing-function>?, <input-position>{1,2} : <transform-list> ]#? )"
  spec: https://drafts.csswg.org/css-values-5/#funcdef-transform-interpolate
transform-mix():
  syntax: transform-mix( [ <transform-list> && <percentage [0,100]> ]# )
  spec: https://drafts.csswg.org/css-values-5/#funcdef-transform-mix
translate():
  for: [transform]
  syntax: translate( <length-percentage> , <length-percentage>? )
  groups: [CSS Transforms]
  spec: https://drafts.csswg.org/css-transforms-1/#funcdef-transform-translate
  mdn: Web/CSS/Reference/Values/transform-function/translate
  compat: [css.types.transform-function.translate]
translate3d():
  syntax: translate3d( <length-percentage> , <length-percentage> , <length> )
  groups: [CSS Transforms]
  spec: https://drafts.csswg.org/css-transforms-2/#funcdef-translate3d
  mdn: Web/CSS/Reference/Values/transform-function/translate3d
  compat: [css.types.transform-function.translate3d]
translateX():
  for: [transform]
  syntax: translateX( <length-percentage> )
  groups: [CSS Transforms]
  spec: https://drafts.csswg.org/css-transforms-1/#funcdef-transform-translatex
  mdn: Web/CSS/Reference/Values/transform-function/translateX
  compat: [css.types.transform-function.translateX]
translateY():
  for: [transform]
  syntax: translateY( <length-percentage> )
  groups: [CSS Transforms]
  spec: https://drafts.csswg.org/css-transforms-1/#funcdef-transform-translatey
  mdn: Web/CSS/Reference/Values/transform-function/translateY
  compat: [css.types.transform-function.translateY]
translateZ():
  syntax: translateZ( <length> )
  groups: [CSS Transforms]
  spec: https://drafts.csswg.org/css-transforms-2/#funcdef-translatez
  mdn: Web/CSS/Reference/Values/transform-function/translateZ
  compat: [css.types.transform-function.translateZ]
type():
  - for: ["@function"]
    syntax: type( <syntax> )
    spec: https://drafts.csswg.org/css-mixins-1/#funcdef-function-type
    mdn: Web/CSS/Reference/Values/type
    compat: [css.types.type]
  - for: [attr()]
    syntax: type( <syntax> )
    spec: https://drafts.csswg.org/css-values-5/#funcdef-attr-type
    mdn: Web/CSS/Reference/Values/type
    compat: [css.types.type]
  - for: [image-set()]
    syntax: type( <string> )
    spec: https://drafts.csswg.org/css-images-4/#funcdef-image-set-type
    mdn: Web/CSS/Reference/Values/type
    compat: [css.types.type]
url():
  syntax: url( <string> <url-modifier>* ) | <url-token>
  spec: https://drafts.csswg.org/css-values-4/#funcdef-url
  mdn: Web/CSS/Reference/Values/url_function
  compat: [css.types.url]
url-pattern():
  syntax: url-pattern( <string> )
  spec: https://drafts.csswg.org/css-navigation-1/#funcdef-url-pattern
var():
  syntax: var( <custom-property-name> , <declaration-value>? )
  groups: [CSS Custom Properties for Cascading Variables]
  spec: https://drafts.csswg.org/css-variables-2/#funcdef-var
  mdn: Web/CSS/Reference/Values/var
  compat: [css.types.var]
view():
  syntax: view( [ <axis> || <'view-timeline-inset'> ]? )
  groups: [Scroll-driven Animations]
  spec: https://drafts.csswg.org/scroll-animations-1/#funcdef-view
  mdn: Web/CSS/Reference/Values/animation-timeline/view
wcag2():
  for: [contrast-color()]
  spec: https://drafts.csswg.org/css-color-6/#funcdef-contrast-color-wcag2
xywh():
  for: [<basic-shape>]
  syntax: xywh( <length-percentage>{2} <length-percentage [0,∞]>{2} [ round <'border-radius'> ]? )
  groups: [CSS Shapes]
  spec: https://drafts.csswg.org/css-shapes-1/#funcdef-basic-shape-xywh
  mdn: Web/CSS/Reference/Values/basic-shape/xywh
  compat: [css.types.basic-shape.xywh]
