syntax: "@media <media-query-list> { <rule-list> }"
groups: [CSS Conditional Rules, Media Queries]
spec: https://drafts.csswg.org/css-conditional-3/#at-ruledef-media
mdn: Web/CSS/Reference/At-rules/@media
summary: Applies rules only when the viewport, device or user's preferences meet a condition. It adds no specificity, so put it after the rules that it overrides. {{cssxref("var()")}} does not work in the condition.
terms:
  - media queries
  - responsive design
  - breakpoints
  - print styles
  - mobile styles
  - responsive
  - media query
  - print stylesheet
values:
  <media-query-list>: Queries separated by commas, one of which must match. Each is a media type (`screen`, `print`, `all`), features in parentheses, or both, combined with `and`, `or` and `not`.
examples:
  - |-
    @media (width >= 40em) {
      .cards { grid-template-columns: 1fr 1fr; }
    }
  - |-
    @media (prefers-color-scheme: dark) {
      .card { background: #222; color: white; }
    }
  - |-
    @media print {
      nav { display: none; }
    }
  - |-
    @media (hover: hover) and (pointer: fine) {
      .card:hover { background: gold; color: black; }
    }
demo:
  stage: article
  hint: The viewport here is the demo’s own frame. It is not being printed, so the last rule does nothing.
  html: |-
    <div>
      <nav><a href="/">Home</a></nav>
      <div class="cards">
        <div class="card">Times</div>
        <div class="card">Fares</div>
      </div>
    </div>
  css: ".cards { display: grid; gap: 8px; margin-top: 8px; }"
  choices:
    - |-
      @media (width >= 250px) {
        .cards { grid-template-columns: 1fr 1fr; }
      }
    - |-
      @media screen and (width < 60em) {
        .card { background: gold; color: black; }
      }
    - |-
      @media print {
        nav { display: none; }
      }
proseRules:
  - also: "@media { <rule-list> }"
    text: "An empty list of queries is valid, and always matches."
descriptors:
  -webkit-device-pixel-ratio:
    syntax: <number>
    type: range
    spec: https://compat.spec.whatwg.org/#descdef-media--webkit-device-pixel-ratio
    mdn: Web/CSS/Reference/At-rules/@media/-webkit-device-pixel-ratio
    summary: 'Tests how many device pixels make up one CSS pixel: a prefixed form of {{cssxref("@media/resolution")}}. Its range forms are spelled `-webkit-min-device-pixel-ratio` and `-webkit-max-device-pixel-ratio`.'
    values:
      <number>: "The ratio, with no unit: `2` is the same as a resolution of `2dppx`."
    examples: [1, 1.5, 2]
    demo:
      stage: query
      hint: Zoom the page to change which queries match.
      choices:
        - |-
          @media (-webkit-min-device-pixel-ratio: 1) {
            .card { background: gold; color: black; }
          }
        - |-
          @media (-webkit-min-device-pixel-ratio: 2) {
            .card { background: gold; color: black; }
          }
  -webkit-transform-3d:
    syntax: <mq-boolean>
    type: discrete
    spec: https://compat.spec.whatwg.org/#descdef-media--webkit-transform-3d
    mdn: Web/CSS/Reference/At-rules/@media/-webkit-transform-3d
    summary: Tests whether the browser has 3D transforms, as every current one does. It survives for old feature-detection scripts; use {{cssxref("@supports")}} today.
    values:
      <mq-boolean>: "`1` matches if 3D transforms are supported, and `0` if they are not."
    examples: [1, 0]
    demo:
      stage: query
      hint: The card turns gold under a query that is true of your device.
      choices:
        - |-
          @media (-webkit-transform-3d: 1) {
            .card { background: gold; color: black; }
          }
        - |-
          @media (-webkit-transform-3d: 0) {
            .card { background: gold; color: black; }
          }
  any-hover:
    syntax: none | hover
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-any-hover
    mdn: Web/CSS/Reference/At-rules/@media/any-hover
    summary: Tests whether any of the user's pointing devices can hover, such as a mouse attached to a tablet. That does not mean that it is in use; {{cssxref("@media/hover")}} tests the main device.
    values:
      hover: At least one pointing device can hover easily.
      none: No pointing device can hover easily, or there is none.
    examples: [hover, none]
    demo:
      stage: query
      hint: The card turns gold under a query that is true of your device.
      choices:
        - |-
          @media (any-hover: hover) {
            .card { background: gold; color: black; }
          }
        - |-
          @media (any-hover: none) {
            .card { background: gold; color: black; }
          }
  any-pointer:
    syntax: none | coarse | fine
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-any-pointer
    mdn: Web/CSS/Reference/At-rules/@media/any-pointer
    summary: Tests the precision of all the user's pointing devices. Both `fine` and `coarse` can match at once, as on a laptop with a touch screen.
    terms: [has touch screen]
    values:
      coarse: At least one device is imprecise, such as a touch screen.
      fine: At least one device is precise, such as a mouse, trackpad or stylus.
      none: There is no pointing device at all.
    examples: [coarse, fine, none]
    demo:
      stage: query
      hint: The card turns gold under a query that is true of your device.
      choices:
        - |-
          @media (any-pointer: fine) {
            .card { background: gold; color: black; }
          }
        - |-
          @media (any-pointer: coarse) {
            .card { background: gold; color: black; }
          }
  aspect-ratio:
    syntax: <ratio>
    type: range
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-aspect-ratio
    mdn: Web/CSS/Reference/At-rules/@media/aspect-ratio
    summary: Tests the viewport's width divided by its height. An exact ratio seldom matches, since toolbars take part of the screen, so compare with `<` or `>`.
    terms: [wide screen, ultrawide]
    values:
      <ratio>: Width to height, as `16 / 9` or a single number. Larger ratios are wider.
    examples:
      - |-
        @media (aspect-ratio > 3 / 2) {
          .cards { grid-template-columns: 1fr 1fr; }
        }
      - |-
        @media (max-aspect-ratio: 1) {
          .card { background: gold; color: black; }
        }
    demo:
      stage: query
      hint: The viewport here is the demo’s own frame.
      choices:
        - |-
          @media (aspect-ratio > 1) {
            .card { background: gold; color: black; }
          }
        - |-
          @media (aspect-ratio <= 1) {
            .card { background: gold; color: black; }
          }
  color:
    syntax: <integer>
    type: range
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-color
    mdn: Web/CSS/Reference/At-rules/@media/color
    summary: Tests how many bits the display has for each color channel; `(color)` alone asks whether it shows color at all. For how vivid its colors can be, use {{cssxref("@media/color-gamut")}}.
    terms: [color depth]
    values:
      <integer>: "Bits per channel, not per pixel: 8 on a usual screen, and 0 on one without color."
    examples:
      - |-
        @media (color) {
          .card { background: gold; color: black; }
        }
      - |-
        @media (color >= 10) {
          .card { background: linear-gradient(#222, #333); }
        }
    demo:
      stage: query
      hint: The card turns gold under a query that is true of your device.
      choices:
        - |-
          @media (color) {
            .card { background: gold; color: black; }
          }
        - |-
          @media (color >= 10) {
            .card { background: gold; color: black; }
          }
  color-gamut:
    syntax: srgb | p3 | rec2020
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-color-gamut
    mdn: Web/CSS/Reference/At-rules/@media/color-gamut
    summary: Tests roughly how wide a range of colors the browser and display can show. A wide display matches the narrower values too, so put the widest query last.
    terms: [wide gamut, p3 display]
    values:
      srgb: Covers about the sRGB range or more, as nearly all color displays do.
      p3: Covers about Display P3 or more, as many recent phones and laptops do.
      rec2020: Covers about the still wider Rec. 2020 range, which few displays reach.
    examples: [srgb, p3, rec2020]
    demo:
      stage: query
      hint: The card turns gold under a query that is true of your device.
      choices:
        - |-
          @media (color-gamut: srgb) {
            .card { background: gold; color: black; }
          }
        - |-
          @media (color-gamut: p3) {
            .card { background: gold; color: black; }
          }
  color-index:
    syntax: <integer>
    type: range
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-color-index
    mdn: Web/CSS/Reference/At-rules/@media/color-index
    summary: Tests the number of entries in the display's color lookup table. Current screens use no such table and report 0, so `(color-index)` is false on them.
    values:
      <integer>: The number of colors in the table, or 0 if there is none.
    examples: [0, 256]
    demo:
      stage: query
      hint: The card turns gold under a query that is true of your device.
      choices:
        - |-
          @media (color-index: 0) {
            .card { background: gold; color: black; }
          }
        - |-
          @media (color-index) {
            .card { background: gold; color: black; }
          }
  device-aspect-ratio:
    syntax: <ratio>
    type: range
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-device-aspect-ratio
    mdn: Web/CSS/Reference/At-rules/@media/device-aspect-ratio
    summary: Tests the whole screen's width divided by its height, whatever the shape of the window. It is deprecated; {{cssxref("@media/aspect-ratio")}} tests the space that the page really has.
    values:
      <ratio>: The screen's width to its height, such as `16 / 9`.
    examples: [16 / 9, 16 / 10, 4 / 3]
    demo:
      stage: query
      hint: The card turns gold under a query that is true of your device.
      choices:
        - |-
          @media (min-device-aspect-ratio: 1) {
            .card { background: gold; color: black; }
          }
        - |-
          @media (max-device-aspect-ratio: 3 / 4) {
            .card { background: gold; color: black; }
          }
  device-height:
    syntax: <length>
    type: range
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-device-height
    mdn: Web/CSS/Reference/At-rules/@media/device-height
    summary: Tests the height of the whole screen, including what toolbars and other windows take. It is deprecated; use {{cssxref("@media/height")}} for the viewport.
    values:
      <length>: The screen's height, in CSS pixels and not those of the hardware.
    examples:
      - |-
        @media (max-device-height: 700px) {
          nav { display: none; }
        }
      - |-
        @media (min-device-height: 701px) {
          .card { background: gold; color: black; }
        }
    demo:
      stage: query
      hint: The card turns gold under a query that is true of your device.
      choices:
        - |-
          @media (min-device-height: 701px) {
            .card { background: gold; color: black; }
          }
        - |-
          @media (max-device-height: 700px) {
            .card { background: gold; color: black; }
          }
  device-width:
    syntax: <length>
    type: range
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-device-width
    mdn: Web/CSS/Reference/At-rules/@media/device-width
    summary: Tests the width of the whole screen, so it does not respond when the window is resized. It is deprecated; use {{cssxref("@media/width")}} for the viewport.
    values:
      <length>: The screen's width, in CSS pixels and not those of the hardware.
    examples:
      - |-
        @media (max-device-width: 480px) {
          nav { display: none; }
        }
      - |-
        @media (min-device-width: 481px) {
          .card { background: gold; color: black; }
        }
    demo:
      stage: query
      hint: The card turns gold under a query that is true of your device.
      choices:
        - |-
          @media (min-device-width: 481px) {
            .card { background: gold; color: black; }
          }
        - |-
          @media (max-device-width: 480px) {
            .card { background: gold; color: black; }
          }
  display-mode:
    syntax: application | fullscreen | standalone | minimal-ui | browser | picture-in-picture | window-controls-overlay
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-display-mode
    mdn: Web/CSS/Reference/At-rules/@media/display-mode
    summary: "Tests how the page is being presented: in a browser tab, as an installed app, full screen or in a floating window. It reports the mode in effect, which may not be the one that the app's manifest asked for."
    terms: [detect pwa, installed app, standalone mode, pwa, progressive web app]
    values:
      browser: An ordinary tab or window, with the browser's own controls.
      standalone: An app window of its own, with no address bar.
      minimal-ui: An app window with a few browser controls, such as Back and Reload.
      fullscreen: The whole screen, with the browser's controls hidden.
      picture-in-picture: A small floating window that stays above the others.
      window-controls-overlay: A desktop app window in which the page also fills the title bar, with the window's buttons drawn over it. The `titlebar-area-*` variables of {{cssxref("env()")}} give the space that is free.
      application: "Proposed: the page is in an installed app's window, however that window is presented."
    examples: [browser, standalone, fullscreen, picture-in-picture]
    demo:
      stage: query
      hint: The card turns gold under a query that is true of your device.
      choices:
        - |-
          @media (display-mode: browser) {
            .card { background: gold; color: black; }
          }
        - |-
          @media (display-mode: standalone) {
            .card { background: gold; color: black; }
          }
    keep:
      syntax: Chromium ships window-controls-overlay, which is defined outside Media Queries.
  display-state:
    syntax: normal | minimized | maximized | fullscreen
    type: discrete
    spec: https://w3c.github.io/window-management/#descdef-media-display-state
    summary: Would test whether an installed app's window is minimized, maximized or full screen, so that the app can draw its own window buttons.
    values:
      normal: The window is in none of the other states.
      minimized: The window is minimized.
      maximized: The window is maximized.
      fullscreen: The window fills the screen.
  dynamic-range:
    syntax: standard | high
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-dynamic-range
    mdn: Web/CSS/Reference/At-rules/@media/dynamic-range
    summary: Tests whether the browser and display can show high dynamic range. It tells what they are capable of, not whether HDR is in use at the moment.
    terms: [hdr display, detect hdr]
    values:
      high: The display has high peak brightness, contrast and color depth.
      standard: "Matches any display, HDR ones included. For the others alone, write `not (dynamic-range: high)`."
    examples: [high, standard]
    demo:
      stage: query
      hint: The card turns gold under a query that is true of your device.
      choices:
        - |-
          @media (dynamic-range: standard) {
            .card { background: gold; color: black; }
          }
        - |-
          @media (dynamic-range: high) {
            .card { background: gold; color: black; }
          }
  environment-blending:
    syntax: opaque | additive | subtractive
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-environment-blending
    summary: Would test how the display's picture mixes with the real world behind it, as on see-through glasses.
    values:
      opaque: Nothing shows through, as with a monitor or paper.
      additive: The display adds light to the scene, so black is transparent, as on a head-up display.
      subtractive: The display blocks light from the scene, so white is transparent, as on an LCD set in a mirror.
  forced-colors:
    syntax: none | active
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-forced-colors
    mdn: Web/CSS/Reference/At-rules/@media/forced-colors
    summary: Tests whether the browser is replacing the page's colors with a palette that the user chose, as under Windows contrast themes. Use it for small repairs, such as a border where a shadow was removed.
    terms: [windows high contrast mode, contrast themes]
    values:
      active: Colors are being forced. The user's palette is available as system colors, such as `CanvasText`.
      none: The page's own colors are used.
    examples: [active, none]
    demo:
      stage: article
      hint: Turn on a contrast theme in your system to see the other query match.
      html: <div class="card">Dashed if the query matches</div>
      css: ".card { padding: 40px 12px; text-align: center; }"
      choices:
        - |-
          @media (forced-colors: none) {
            .card { border: 6px dashed; }
          }
        - |-
          @media (forced-colors: active) {
            .card { border: 6px dashed; }
          }
  grid:
    syntax: <mq-boolean>
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-grid
    mdn: Web/CSS/Reference/At-rules/@media/grid
    summary: Tests whether the device shows a fixed grid of characters, like a text terminal, instead of pixels. It has nothing to do with grid layout; test for that with {{cssxref("@supports")}}.
    values:
      <mq-boolean>: "`1` matches a character grid, and `0` a display made of pixels."
    examples: [0, 1]
    demo:
      stage: query
      hint: The card turns gold under a query that is true of your device.
      choices:
        - |-
          @media (grid: 0) {
            .card { background: gold; color: black; }
          }
        - |-
          @media (grid: 1) {
            .card { background: gold; color: black; }
          }
  height:
    syntax: <length>
    type: range
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-height
    mdn: Web/CSS/Reference/At-rules/@media/height
    summary: Tests the height of the viewport, including any horizontal scrollbar, or of the page in print. It is useful for unpinning sticky headers in short windows.
    terms: [short screen, min-height media query]
    values:
      <length>: The height to compare with. Here `em` and `rem` are the browser's default font size, whatever the page sets.
    examples:
      - |-
        @media (height < 30em) {
          nav { display: none; }
        }
      - |-
        @media (min-height: 200px) {
          .card { background: gold; color: black; }
        }
    demo:
      stage: article
      hint: The viewport here is the demo’s own frame, which is 300px tall.
      html: |-
        <div>
          <nav><a href="/">Home</a></nav>
          <div class="cards">
            <div class="card">Times</div>
            <div class="card">Fares</div>
          </div>
        </div>
      css: ".cards { display: grid; gap: 8px; margin-top: 8px; }"
      choices:
        - |-
          @media (min-height: 200px) {
            .card { background: gold; color: black; }
          }
        - |-
          @media (height < 30em) {
            nav { display: none; }
          }
  horizontal-viewport-segments:
    syntax: <integer>
    type: range
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-horizontal-viewport-segments
    mdn: Web/CSS/Reference/At-rules/@media/horizontal-viewport-segments
    summary: Tests how many side-by-side areas a fold or hinge divides the viewport into. The `viewport-segment-*` variables of {{cssxref("env()")}} give the size and place of each.
    terms: [foldable, dual screen]
    values:
      <integer>: "The number of areas across: 1 on an ordinary screen, 2 on a device held open like a book."
    examples: [1, 2]
    demo:
      stage: query
      hint: The card turns gold under a query that is true of your device.
      choices:
        - |-
          @media (horizontal-viewport-segments: 1) {
            .card { background: gold; color: black; }
          }
        - |-
          @media (horizontal-viewport-segments: 2) {
            .card { background: gold; color: black; }
          }
  hover:
    syntax: none | hover
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-hover
    mdn: Web/CSS/Reference/At-rules/@media/hover
    summary: Tests whether the user's main pointing device can hover. Wrap {{cssxref(":hover")}} effects in it so that they do not stick after a tap; a device that hovers may still have a touch screen too.
    terms:
      - disable hover on touch
      - sticky hover on mobile
      - can hover
      - hover only on desktop
    values:
      hover: The main device can hover easily, as a mouse or trackpad can.
      none: It cannot, or only awkwardly, as by a long press; or there is no pointing device.
    examples: [hover, none]
    demo:
      stage: query
      hint: The card turns gold under a query that is true of your device.
      choices:
        - |-
          @media (hover: hover) {
            .card { background: gold; color: black; }
          }
        - |-
          @media (hover: none) {
            .card { background: gold; color: black; }
          }
  inverted-colors:
    syntax: none | inverted
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-inverted-colors
    mdn: Web/CSS/Reference/At-rules/@media/inverted-colors
    summary: Tests whether the system is inverting all the colors on screen, an accessibility setting that makes shadows look like glows. It is not dark mode, which is {{cssxref("@media/prefers-color-scheme")}}.
    values:
      inverted: The displayed colors are being inverted.
      none: Colors are shown as they are.
    examples: [inverted, none]
  monochrome:
    syntax: <integer>
    type: range
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-monochrome
    mdn: Web/CSS/Reference/At-rules/@media/monochrome
    summary: Tests how many bits per pixel a black-and-white or grayscale device has; `(monochrome)` alone asks whether it is one. A color screen reports 0.
    terms: [black and white display]
    values:
      <integer>: "Bits per pixel: 1 for pure black and white, more for shades of gray, and 0 for a color device."
    examples:
      - |-
        @media (monochrome) {
          .card { border: 2px solid black; }
        }
      - |-
        @media (monochrome: 0) {
          .card { background: gold; color: black; }
        }
    demo:
      stage: query
      hint: The card turns gold under a query that is true of your device.
      choices:
        - |-
          @media (monochrome: 0) {
            .card { background: gold; color: black; }
          }
        - |-
          @media (monochrome) {
            .card { background: gold; color: black; }
          }
  nav-controls:
    syntax: none | back
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-nav-controls
    summary: Would test whether the browser shows an obvious Back control, so that an installed app adds its own only where one is missing.
    values:
      back: The browser offers an easily found way to go back.
      none: It shows no such control, though a shortcut or gesture may still work.
  orientation:
    syntax: portrait | landscape
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-orientation
    mdn: Web/CSS/Reference/At-rules/@media/orientation
    summary: Tests whether the viewport is wider than it is tall. It measures the window and not how the device is held, so a narrow desktop window is `portrait`.
    terms: [landscape mode, portrait mode, rotate phone]
    values:
      landscape: The viewport is wider than it is tall.
      portrait: The viewport is taller than it is wide, or square.
    examples: [landscape, portrait]
    demo:
      stage: query
      hint: The viewport here is the demo’s own frame.
      choices:
        - |-
          @media (orientation: landscape) {
            .card { background: gold; color: black; }
          }
        - |-
          @media (orientation: portrait) {
            .card { background: gold; color: black; }
          }
  overflow-block:
    syntax: none | scroll | paged
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-overflow-block
    mdn: Web/CSS/Reference/At-rules/@media/overflow-block
    summary: "Tests what the device does with content that is too long for it: scrolls, starts a new page, or drops it. It describes the medium, not whether anything overflows now."
    values:
      scroll: The user can scroll to the rest, as on a screen.
      paged: The rest goes on further pages, as in print.
      none: The rest is not shown, as on a billboard.
    examples: [scroll, paged, none]
    demo:
      stage: query
      hint: The card turns gold under a query that is true of your device.
      choices:
        - |-
          @media (overflow-block: scroll) {
            .card { background: gold; color: black; }
          }
        - |-
          @media (overflow-block: paged) {
            .card { background: gold; color: black; }
          }
  overflow-inline:
    syntax: none | scroll
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-overflow-inline
    mdn: Web/CSS/Reference/At-rules/@media/overflow-inline
    summary: Tests whether the device lets the user scroll to content that is too wide for it, in horizontal text. It describes the medium, not whether anything overflows now.
    values:
      scroll: The user can scroll along the line to see the rest.
      none: What does not fit is lost, as on paper.
    examples: [scroll, none]
    demo:
      stage: query
      hint: The card turns gold under a query that is true of your device.
      choices:
        - |-
          @media (overflow-inline: scroll) {
            .card { background: gold; color: black; }
          }
        - |-
          @media (overflow-inline: none) {
            .card { background: gold; color: black; }
          }
  pointer:
    syntax: none | coarse | fine
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-pointer
    mdn: Web/CSS/Reference/At-rules/@media/pointer
    summary: Tests how precise the user's main pointing device is, so that targets can be larger for fingers. A laptop with a touch screen usually reports `fine`; {{cssxref("@media/any-pointer")}} covers every device.
    terms:
      - detect touch device
      - touch or mouse
      - bigger tap targets
      - touch screen
      - detect mobile
    values:
      coarse: The main device is imprecise, such as a finger on a touch screen.
      fine: The main device is precise, such as a mouse or trackpad.
      none: The main input has no pointer, as with a keyboard alone.
    examples: [fine, coarse, none]
    demo:
      stage: query
      hint: The card turns gold under a query that is true of your device.
      choices:
        - |-
          @media (pointer: fine) {
            .card { background: gold; color: black; }
          }
        - |-
          @media (pointer: coarse) {
            .card { background: gold; color: black; }
          }
  prefers-color-scheme:
    syntax: light | dark
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-prefers-color-scheme
    mdn: Web/CSS/Reference/At-rules/@media/prefers-color-scheme
    summary: 'Tests whether the user wants a light or a dark theme. It changes no colors itself: form controls and scrollbars turn dark only if {{cssxref("color-scheme")}} allows it.'
    terms:
      - dark mode
      - dark theme
      - night mode
      - system theme
      - light mode
      - detect dark mode
    values:
      dark: The user has asked for light text on a dark background.
      light: The user has asked for a light theme, or has made no choice.
    examples: [dark, light]
    demo:
      stage: article
      hint: Switch between the light and dark themes to see the other query match.
      html: <div class="card">Island ferry</div>
      css: ".card { padding: 40px 12px; font-size: 20px; text-align: center; }"
      choices:
        - |-
          .card { background: lightyellow; color: black; }
          .card::before { content: "☀ "; }
          @media (prefers-color-scheme: dark) {
            .card { background: indigo; color: white; }
            .card::before { content: "☾ "; }
          }
        - |-
          @media (prefers-color-scheme: light) {
            .card { background: gold; color: black; }
          }
        - |-
          @media (prefers-color-scheme: dark) {
            .card { background: gold; color: black; }
          }
  prefers-contrast:
    syntax: no-preference | less | more | custom
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-prefers-contrast
    mdn: Web/CSS/Reference/At-rules/@media/prefers-contrast
    summary: "Tests whether the user has asked for more or less contrast. `(prefers-contrast)` alone matches either wish, so write `(prefers-contrast: more)` for rules that raise it."
    terms: [high contrast, increase contrast]
    values:
      more: The user wants stronger contrast.
      less: The user wants softer contrast.
      custom: The user has forced a palette whose contrast is neither high nor low; {{cssxref("@media/forced-colors")}} is then active.
      no-preference: The user has made no such request.
    examples: [more, less, no-preference]
    demo:
      stage: query
      hint: Change your system’s contrast setting to see the other query match.
      choices:
        - |-
          @media (prefers-contrast: no-preference) {
            .card { background: gold; color: black; }
          }
        - |-
          @media (prefers-contrast: more) {
            .card { background: gold; color: black; }
          }
  prefers-reduced-data:
    syntax: no-preference | reduce
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-prefers-reduced-data
    mdn: Web/CSS/Reference/At-rules/@media/prefers-reduced-data
    summary: Would test whether the user wants pages to download less, so that large images and web fonts can be left out.
    values:
      reduce: The user has asked for lighter content.
      no-preference: The user has made no such request.
  prefers-reduced-motion:
    syntax: no-preference | reduce
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-prefers-reduced-motion
    mdn: Web/CSS/Reference/At-rules/@media/prefers-reduced-motion
    summary: "Tests whether the user has asked for less movement on screen, where it can cause dizziness or nausea. Your animations still play unless you stop them: remove large movements, or replace them with fades."
    terms:
      - disable animations
      - reduce motion
      - motion sickness
      - accessible animation
      - reduced motion
      - vestibular
    values:
      reduce: The user wants motion that is not essential removed or replaced.
      no-preference: The user has made no such request. Putting animations under this value makes stillness the default.
    examples: [reduce, no-preference]
    demo:
      stage: animation
      hint: Only the rule that matches your system’s motion setting plays.
      css: ".subject { animation: none; }"
      choices:
        - |-
          @media (prefers-reduced-motion: no-preference) {
            .subject { animation: slide 2s; }
          }
        - |-
          @media (prefers-reduced-motion: reduce) {
            .subject { animation: fade 2s; }
          }
          @keyframes fade { from { opacity: 0; } }
  prefers-reduced-transparency:
    syntax: no-preference | reduce
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-prefers-reduced-transparency
    mdn: Web/CSS/Reference/At-rules/@media/prefers-reduced-transparency
    summary: Tests whether the user has asked for fewer see-through surfaces, which can make text hard to read. Answer it by making translucent and blurred backgrounds more solid.
    terms: [reduce transparency, disable glass effect]
    values:
      reduce: The user wants less transparency.
      no-preference: The user has made no such request.
    examples: [reduce, no-preference]
    demo:
      stage: query
      hint: Change your system’s transparency setting to see the other query match.
      choices:
        - |-
          @media (prefers-reduced-transparency: no-preference) {
            .card { background: gold; color: black; }
          }
        - |-
          @media (prefers-reduced-transparency: reduce) {
            .card { background: gold; color: black; }
          }
  resizable:
    syntax: true | false
    type: discrete
    spec: https://w3c.github.io/window-management/#descdef-media-resizable
    summary: Would test whether the user can resize the window, so that an installed app can hide its own maximize button when they cannot.
    values:
      true: The user can resize the window.
      false: The user cannot resize the window.
  resolution:
    syntax: <resolution> | infinite
    type: range
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-resolution
    mdn: Web/CSS/Reference/At-rules/@media/resolution
    summary: Tests the pixel density of the display, as `devicePixelRatio` reports it. Page zoom changes it and pinch zoom does not. To choose between images, {{cssxref("image-set()")}} is simpler.
    terms: [retina, hidpi, device pixel ratio, 2x screens]
    values:
      <resolution>: "Device pixels per CSS unit: `2dppx`, `2x` and `192dpi` are the same. The inch is the CSS inch of 96px, not a real one."
      infinite: Matches a medium with no pixels, such as vector output.
    examples:
      - |-
        @media (resolution >= 2dppx) {
          .card { border-width: 0.5px; }
        }
      - |-
        @media (resolution < 2dppx) {
          .card { background: gold; color: black; }
        }
    demo:
      stage: query
      hint: Zoom the page to change which query matches.
      choices:
        - |-
          @media (resolution < 2dppx) {
            .card { background: gold; color: black; }
          }
        - |-
          @media (resolution >= 2dppx) {
            .card { background: gold; color: black; }
          }
  scan:
    syntax: interlace | progressive
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-scan
    mdn: Web/CSS/Reference/At-rules/@media/scan
    summary: Tests whether the display draws every line of each frame, or alternate lines as some televisions do. On a computer, a browser may match neither value.
    values:
      progressive: Each frame is drawn whole.
      interlace: Odd and even lines are drawn in turn, which makes thin horizontal strokes flicker.
    examples: [progressive, interlace]
  scripting:
    syntax: none | initial-only | enabled
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-scripting
    mdn: Web/CSS/Reference/At-rules/@media/scripting
    summary: Tests whether JavaScript is turned on for the page, in place of a `no-js` class. It cannot tell whether your script loaded, and may miss extensions that block scripts.
    terms: [javascript disabled, no-js, noscript]
    values:
      enabled: Scripts run for as long as the page is open.
      none: Scripts do not run.
      initial-only: Scripts run while the page loads but not afterward, as when a server renders it once.
    examples: [enabled, none, initial-only]
    demo:
      stage: query
      hint: The card turns gold under a query that is true of your device.
      choices:
        - |-
          @media (scripting: enabled) {
            .card { background: gold; color: black; }
          }
        - |-
          @media (scripting: none) {
            .card { background: gold; color: black; }
          }
  shape:
    syntax: rect | round
    type: discrete
    spec: https://drafts.csswg.org/css-round-display-1/#descdef-media-shape
    summary: Would test whether the display is round, as on some watches, or rectangular.
    values:
      rect: The display is a rectangle or square, even one with rounded corners.
      round: The display is a circle, an oval or a similar shape.
  ua-color-scheme:
    syntax: light | dark
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-ua-color-scheme
    summary: Would test the light or dark preference that comes from the browser itself, even where the page has overridden what {{cssxref("@media/prefers-color-scheme")}} reports.
    values:
      light: The browser's own preference is for a light theme.
      dark: The browser's own preference is for a dark theme.
  update:
    syntax: none | slow | fast
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-update
    mdn: Web/CSS/Reference/At-rules/@media/update
    summary: Tests how quickly the device can change what it shows, which tells screens from e-ink and paper. It does not measure the refresh rate or the speed of the computer.
    terms: [e-ink, e-reader]
    values:
      fast: Quickly enough for smooth animation, as on an ordinary screen.
      slow: Too slowly for smooth animation, as on an e-ink reader.
      none: Not at all once drawn, as on paper.
    examples: [fast, slow, none]
    demo:
      stage: query
      hint: The card turns gold under a query that is true of your device.
      choices:
        - |-
          @media (update: fast) {
            .card { background: gold; color: black; }
          }
        - |-
          @media (update: slow) {
            .card { background: gold; color: black; }
          }
  vertical-viewport-segments:
    syntax: <integer>
    type: range
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-vertical-viewport-segments
    mdn: Web/CSS/Reference/At-rules/@media/vertical-viewport-segments
    summary: Tests how many areas, one above another, a fold or hinge divides the viewport into. The `viewport-segment-*` variables of {{cssxref("env()")}} give the size and place of each.
    values:
      <integer>: "The number of areas from top to bottom: 1 on an ordinary screen, 2 on a foldable held like a laptop."
    examples: [1, 2]
    demo:
      stage: query
      hint: The card turns gold under a query that is true of your device.
      choices:
        - |-
          @media (vertical-viewport-segments: 1) {
            .card { background: gold; color: black; }
          }
        - |-
          @media (vertical-viewport-segments: 2) {
            .card { background: gold; color: black; }
          }
  video-color-gamut:
    syntax: srgb | p3 | rec2020
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-video-color-gamut
    summary: Would test the range of colors available to video, on devices such as televisions that draw video apart from the rest of the page.
    values:
      srgb: Video can cover about the sRGB range or more.
      p3: Video can cover about Display P3 or more.
      rec2020: Video can cover about Rec. 2020 or more.
  video-dynamic-range:
    syntax: standard | high
    type: discrete
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-video-dynamic-range
    mdn: Web/CSS/Reference/At-rules/@media/video-dynamic-range
    summary: Tests whether video can be shown in high dynamic range. It can differ from {{cssxref("@media/dynamic-range")}} on devices such as televisions, which draw video apart from the rest of the page.
    terms: [hdr video]
    values:
      high: Video can have high peak brightness, contrast and color depth.
      standard: Matches any device that shows video, HDR ones included.
    examples: [high, standard]
  width:
    syntax: <length>
    type: range
    spec: https://drafts.csswg.org/mediaqueries-5/#descdef-media-width
    mdn: Web/CSS/Reference/At-rules/@media/width
    summary: Tests the width of the viewport, including any scrollbar, or of the page in print. Phones report about 980px unless the page has `<meta name="viewport" content="width=device-width">`.
    terms:
      - breakpoint
      - screen size
      - min-width media query
      - max-width media query
      - mobile first
      - mobile
      - tablet
      - viewport width query
    values:
      <length>: The width to compare with; `min-width` and `max-width` both include it. Here `em` and `rem` are the browser's default font size, whatever the page sets.
    examples:
      - |-
        @media (width >= 40em) {
          .cards { grid-template-columns: 1fr 1fr; }
        }
      - |-
        @media (max-width: 480px) {
          nav { display: none; }
        }
      - |-
        @media (300px <= width < 600px) {
          .card { background: gold; color: black; }
        }
    demo:
      stage: article
      hint: The viewport here is the demo’s own frame.
      html: |-
        <div>
          <nav><a href="/">Home</a></nav>
          <div class="cards">
            <div class="card">Times</div>
            <div class="card">Fares</div>
          </div>
        </div>
      css: ".cards { display: grid; gap: 8px; margin-top: 8px; }"
      choices:
        - |-
          @media (width >= 250px) {
            .cards { grid-template-columns: 1fr 1fr; }
          }
        - |-
          @media (250px <= width < 900px) {
            .card { background: gold; color: black; }
          }
        - |-
          @media (max-width: 200px) {
            nav { display: none; }
          }
