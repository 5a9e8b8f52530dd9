descriptors:
  -webkit-device-pixel-ratio:
    syntax: <number>
    type: range
    spec: https://compat.spec.whatwg.org/#descdef-media--webkit-device-pixel-ratio
    mdn: Web/CSS/Reference/At-rules/@media/-webkit-device-pixel-ratio
  -webkit-transform-3d:
    syntax: <mq-boolean>
    type: discrete
    spec: https://compat.spec.whatwg.org/#descdef-media--webkit-transform-3d
    mdn: Web/CSS/Reference/At-rules/@media/-webkit-transform-3d
  any-hover:
    syntax: none | hover
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-any-hover
    mdn: Web/CSS/Reference/At-rules/@media/any-hover
  any-pointer:
    syntax: none | coarse | fine
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-any-pointer
    mdn: Web/CSS/Reference/At-rules/@media/any-pointer
  aspect-ratio:
    syntax: <ratio>
    type: range
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-aspect-ratio
    mdn: Web/CSS/Reference/At-rules/@media/aspect-ratio
  color:
    syntax: <integer>
    type: range
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-color
    mdn: Web/CSS/Reference/At-rules/@media/color
  color-gamut:
    syntax: srgb | p3 | rec2020
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-color-gamut
    mdn: Web/CSS/Reference/At-rules/@media/color-gamut
  color-index:
    syntax: <integer>
    type: range
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-color-index
    mdn: Web/CSS/Reference/At-rules/@media/color-index
  device-aspect-ratio:
    syntax: <ratio>
    type: range
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-device-aspect-ratio
    mdn: Web/CSS/Reference/At-rules/@media/device-aspect-ratio
  device-height:
    syntax: <length>
    type: range
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-device-height
    mdn: Web/CSS/Reference/At-rules/@media/device-height
  device-width:
    syntax: <length>
    type: range
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-device-width
    mdn: Web/CSS/Reference/At-rules/@media/device-width
  display-mode:
    syntax: application | fullscreen | standalone | minimal-ui | browser | picture-in-picture
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-display-mode
    mdn: Web/CSS/Reference/At-rules/@media/display-mode
  display-state:
    syntax: normal | minimized | maximized | fullscreen
    type: discrete
    spec: https://w3c.github.io/window-management/#descdef-media-display-state
  dynamic-range:
    syntax: standard | high
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-dynamic-range
    mdn: Web/CSS/Reference/At-rules/@media/dynamic-range
  environment-blending:
    syntax: opaque | additive | subtractive
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-environment-blending
  forced-colors:
    syntax: none | active
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-forced-colors
    mdn: Web/CSS/Reference/At-rules/@media/forced-colors
  grid:
    syntax: <mq-boolean>
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-grid
    mdn: Web/CSS/Reference/At-rules/@media/grid
  height:
    syntax: <length>
    type: range
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-height
    mdn: Web/CSS/Reference/At-rules/@media/height
  horizontal-viewport-segments:
    syntax: <integer>
    type: range
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-horizontal-viewport-segments
    mdn: Web/CSS/Reference/At-rules/@media/horizontal-viewport-segments
  hover:
    syntax: none | hover
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-hover
    mdn: Web/CSS/Reference/At-rules/@media/hover
  inverted-colors:
    syntax: none | inverted
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-inverted-colors
    mdn: Web/CSS/Reference/At-rules/@media/inverted-colors
  monochrome:
    syntax: <integer>
    type: range
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-monochrome
    mdn: Web/CSS/Reference/At-rules/@media/monochrome
  nav-controls:
    syntax: none | back
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-nav-controls
  orientation:
    syntax: portrait | landscape
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-orientation
    mdn: Web/CSS/Reference/At-rules/@media/orientation
  overflow-block:
    syntax: none | scroll | paged
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-overflow-block
    mdn: Web/CSS/Reference/At-rules/@media/overflow-block
  overflow-inline:
    syntax: none | scroll
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-overflow-inline
    mdn: Web/CSS/Reference/At-rules/@media/overflow-inline
  pointer:
    syntax: none | coarse | fine
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-pointer
    mdn: Web/CSS/Reference/At-rules/@media/pointer
  prefers-color-scheme:
    syntax: light | dark
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-prefers-color-scheme
    mdn: Web/CSS/Reference/At-rules/@media/prefers-color-scheme
  prefers-contrast:
    syntax: no-preference | less | more | custom
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-prefers-contrast
    mdn: Web/CSS/Reference/At-rules/@media/prefers-contrast
  prefers-reduced-data:
    syntax: no-preference | reduce
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-prefers-reduced-data
    mdn: Web/CSS/Reference/At-rules/@media/prefers-reduced-data
  prefers-reduced-motion:
    syntax: no-preference | reduce
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-prefers-reduced-motion
    mdn: Web/CSS/Reference/At-rules/@media/prefers-reduced-motion
  prefers-reduced-transparency:
    syntax: no-preference | reduce
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-prefers-reduced-transparency
    mdn: Web/CSS/Reference/At-rules/@media/prefers-reduced-transparency
  resizable:
    syntax: true | false
    type: discrete
    spec: https://w3c.github.io/window-management/#descdef-media-resizable
  resolution:
    syntax: <resolution> | infinite
    type: range
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-resolution
    mdn: Web/CSS/Reference/At-rules/@media/resolution
  scan:
    syntax: interlace | progressive
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-scan
    mdn: Web/CSS/Reference/At-rules/@media/scan
  scripting:
    syntax: none | initial-only | enabled
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-scripting
    mdn: Web/CSS/Reference/At-rules/@media/scripting
  shape:
    syntax: rect | round
    type: discrete
    spec: https://drafts.csswg.org/css-round-display-1/#descdef-media-shape
  ua-color-scheme:
    syntax: light | dark
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-ua-color-scheme
  update:
    syntax: none | slow | fast
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-update
    mdn: Web/CSS/Reference/At-rules/@media/update
  vertical-viewport-segments:
    syntax: <integer>
    type: range
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-vertical-viewport-segments
    mdn: Web/CSS/Reference/At-rules/@media/vertical-viewport-segments
  video-color-gamut:
    syntax: srgb | p3 | rec2020
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-video-color-gamut
  video-dynamic-range:
    syntax: standard | high
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-video-dynamic-range
    mdn: Web/CSS/Reference/At-rules/@media/video-dynamic-range
  width:
    syntax: <length>
    type: range
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-width
    mdn: Web/CSS/Reference/At-rules/@media/width
syntax: "@media <media-query-list> { <rule-list> }"
groups: [CSS Conditional Rules, Media Queries]
spec: https://drafts.csswg.org/css-conditional-3/#at-ruledef-media
mdn: Web/CSS/Reference/At-rules/@media
