"&":
  syntax: "'&'"
  spec: https://drafts.csswg.org/css-nesting-1/#selectordef-
  mdn: Web/CSS/Reference/Selectors/Nesting_selector
  compat: [css.selectors.nesting]
  summary: Stands for the parent rule's selector inside a nested rule. Unlike in Sass, it cannot build names such as `&-title`, and it has the specificity of the most specific selector in the parent's list, as {{cssxref(":is()")}} does.
  terms:
    - nesting
    - nested selector
    - ampersand
    - sass nesting
    - css nesting
    - nested rules
    - scss
  examples:
    - |-
      .card {
        & h3 { color: crimson; }
      }
    - |-
      .card {
        &.featured { background: gold; color: black; }
      }
    - |-
      .card {
        &:hover { border-color: tomato; }
      }
    - |-
      .card {
        .sidebar & { border-left-width: 16px; }
      }
  demo:
    stage: article
    action: hover
    on: .card
    hint: For the rule with :hover, point at a card.
    html: |-
      <div>
        <div class="card"><h3>Plain</h3></div>
        <div class="card featured"><h3>Featured</h3></div>
        <aside class="sidebar">
          <div class="card"><h3>In the sidebar</h3></div>
        </aside>
      </div>
    css: ".card { margin: 10px 0; }"
+:
  syntax: "'+'"
  spec: https://drafts.csswg.org/selectors-4/#selectordef-adjacent
  mdn: Web/CSS/Reference/Selectors/Next-sibling_combinator
  compat: [css.selectors.next-sibling]
  summary: Matches an element that comes directly after another and has the same parent. Text and comments between the two do not count; for the element before, use `:has(+ …)`.
  terms:
    - next sibling
    - adjacent sibling combinator
    - plus selector
    - element after
    - sibling
    - adjacent
  examples:
    - "h2 + p { font-weight: bold; }"
    - "p + p { text-indent: 2em; }"
    - "article > * + * { border-top: 2px solid teal; }"
  demo:
    stage: article
    html: |-
      <article>
        <h2>Island ferry</h2>
        <p>Sails daily.</p>
        <p>Bicycles go free.</p>
        <blockquote>“A fine trip.”</blockquote>
        <p>Dogs are welcome.</p>
        <p>Book at the quay.</p>
      </article>
::-moz-progress-bar:
  syntax: ::-moz-progress-bar
  status: [non-standard]
  groups: [Mozilla Extensions]
  mdn: Web/CSS/Reference/Selectors/::-moz-progress-bar
  summary: Styles the filled part of a `<progress>` element in Firefox; the element itself is the track. Chromium and Safari call this part {{cssxref("::-webkit-progress-value")}} and need a rule of their own.
  examples:
    - "progress::-moz-progress-bar { background: teal; }"
    - |-
      progress:indeterminate::-moz-progress-bar {
        background: gold;
      }
  demo:
    stage: article
    html: |-
      <div>
        <label>Uploading <progress value="60" max="100"></progress></label>
        <label>Waiting <progress></progress></label>
      </div>
    css: "progress { width: 100%; height: 28px; }"
::-moz-range-progress:
  syntax: ::-moz-range-progress
  status: [non-standard]
  groups: [Mozilla Extensions]
  mdn: Web/CSS/Reference/Selectors/::-moz-range-progress
  summary: Styles the part of a range input's track between the minimum and the thumb, in Firefox. Chromium and Safari have no such part, so a gradient on the track usually stands in for it there.
  examples:
    - "input::-moz-range-progress { background: teal; }"
    - |-
      input::-moz-range-progress {
        height: 8px;
        border-radius: 4px;
        background: tomato;
      }
  demo:
    stage: article
    html: <label>Volume <input type="range" value="60"></label>
    css: "input { width: 100%; }"
::-moz-range-thumb:
  syntax: ::-moz-range-thumb
  status: [non-standard]
  groups: [Mozilla Extensions]
  mdn: Web/CSS/Reference/Selectors/::-moz-range-thumb
  summary: 'Styles the handle of an `<input type="range">` in Firefox. Keep it in a rule apart from {{cssxref("::-webkit-slider-thumb")}}: other browsers drop a whole selector list that names it.'
  examples:
    - "input::-moz-range-thumb { background: teal; }"
    - |-
      input::-moz-range-thumb {
        width: 12px;
        height: 28px;
        border: none;
        border-radius: 3px;
        background: tomato;
      }
  demo:
    stage: article
    html: <label>Volume <input type="range" value="60"></label>
    css: "input { width: 100%; }"
::-moz-range-track:
  syntax: ::-moz-range-track
  status: [non-standard]
  groups: [Mozilla Extensions]
  mdn: Web/CSS/Reference/Selectors/::-moz-range-track
  summary: Styles the groove along which the handle of an `<input type="range">` slides, in Firefox. Chromium and Safari call it {{cssxref("::-webkit-slider-runnable-track")}}.
  examples:
    - "input::-moz-range-track { background: gold; }"
    - |-
      input::-moz-range-track {
        height: 10px;
        border-radius: 5px;
        background: linear-gradient(90deg, teal, tomato);
      }
  demo:
    stage: article
    html: <label>Volume <input type="range" value="60"></label>
    css: "input { width: 100%; }"
::-ms-browse:
  syntax: ::-ms-browse
  status: [non-standard]
  groups: [Microsoft Extensions]
  summary: Styled the Browse button of a file input in Internet Explorer and EdgeHTML. Use {{cssxref("::file-selector-button")}} today.
::-ms-check:
  syntax: ::-ms-check
  status: [non-standard]
  groups: [Microsoft Extensions]
  summary: 'Styled the box and mark of a checkbox or radio button in Internet Explorer and EdgeHTML. Today, tint the control with {{cssxref("accent-color")}} or redraw it after `appearance: none`.'
::-ms-clear:
  syntax: ::-ms-clear
  status: [non-standard]
  groups: [Microsoft Extensions]
  summary: Styled the × button that empties a text field in Internet Explorer and EdgeHTML, usually to hide it. The standard counterpart in draft is {{cssxref("::clear-icon")}}.
::-ms-expand:
  syntax: ::-ms-expand
  status: [non-standard]
  groups: [Microsoft Extensions]
  summary: 'Styled the arrow of a `<select>` in Internet Explorer and EdgeHTML. Today `appearance: none` removes the arrow, and {{cssxref("::picker-icon")}} styles it on a customizable select.'
::-ms-fill:
  syntax: ::-ms-fill
  status: [non-standard]
  groups: [Microsoft Extensions]
  summary: Styled the filled part of a `<progress>` element in Internet Explorer and EdgeHTML. Use {{cssxref("accent-color")}}, or {{cssxref("::-webkit-progress-value")}} and {{cssxref("::-moz-progress-bar")}}.
::-ms-fill-lower:
  syntax: ::-ms-fill-lower
  status: [non-standard]
  groups: [Microsoft Extensions]
  summary: Styled a slider's track from the minimum up to the thumb in Internet Explorer and EdgeHTML. Today {{cssxref("accent-color")}} colors that part, and Firefox has {{cssxref("::-moz-range-progress")}}.
::-ms-fill-upper:
  syntax: ::-ms-fill-upper
  status: [non-standard]
  groups: [Microsoft Extensions]
  summary: Styled a slider's track from the thumb to the maximum in Internet Explorer and EdgeHTML. Today, style the whole track with {{cssxref("::-webkit-slider-runnable-track")}} and {{cssxref("::-moz-range-track")}}.
::-ms-reveal:
  syntax: ::-ms-reveal
  status: [non-standard]
  groups: [Microsoft Extensions]
  summary: Styles the eye button that shows what was typed in a password field, usually to hide it. It comes from Internet Explorer and survives only in Microsoft Edge; {{cssxref("::reveal-icon")}} is the proposed standard.
::-ms-thumb:
  syntax: ::-ms-thumb
  status: [non-standard]
  groups: [Microsoft Extensions]
  summary: Styled the handle of a range input in Internet Explorer and EdgeHTML. Use {{cssxref("::-webkit-slider-thumb")}} and {{cssxref("::-moz-range-thumb")}} today.
::-ms-ticks-after:
  syntax: ::-ms-ticks-after
  status: [non-standard]
  groups: [Microsoft Extensions]
  summary: Styled the tick marks below a horizontal slider's track in Internet Explorer and EdgeHTML. Today a `<datalist>` adds ticks to a slider, but no selector reaches them.
::-ms-ticks-before:
  syntax: ::-ms-ticks-before
  status: [non-standard]
  groups: [Microsoft Extensions]
  summary: Styled the tick marks above a horizontal slider's track in Internet Explorer and EdgeHTML. No selector replaces it; draw ticks with a background or with elements of your own.
::-ms-tooltip:
  syntax: ::-ms-tooltip
  status: [non-standard]
  groups: [Microsoft Extensions]
  summary: Hid or showed the bubble that gave a slider's value during a drag in Internet Explorer and EdgeHTML. Current browsers draw no such bubble; use an `<output>` element to show the value.
::-ms-track:
  syntax: ::-ms-track
  status: [non-standard]
  groups: [Microsoft Extensions]
  summary: Styled the track of a range input in Internet Explorer and EdgeHTML. Use {{cssxref("::-webkit-slider-runnable-track")}} and {{cssxref("::-moz-range-track")}} today.
::-ms-value:
  syntax: ::-ms-value
  status: [non-standard]
  groups: [Microsoft Extensions]
  summary: Styled the value shown inside a text field, file input or `<select>` in Internet Explorer and EdgeHTML. Today, set the color and font on the control itself.
::-webkit-progress-bar:
  syntax: ::-webkit-progress-bar
  status: [non-standard]
  groups: [WebKit Extensions]
  mdn: Web/CSS/Reference/Selectors/::-webkit-progress-bar
  summary: "Styles the track of a `<progress>` element, behind the filled part, in Chromium and Safari. Give the element `appearance: none` first, or the native bar is drawn instead."
  examples:
    - "progress::-webkit-progress-bar { background: gold; }"
    - |-
      progress::-webkit-progress-bar {
        padding: 4px;
        border-radius: 12px;
        background: lightgray;
      }
  demo:
    stage: article
    html: <label>Uploading <progress value="60" max="100"></progress></label>
    css: "progress { appearance: none; width: 100%; height: 28px; }"
::-webkit-progress-inner-value:
  syntax: ::-webkit-progress-inner-value
  status: [non-standard]
  groups: [WebKit Extensions]
  summary: Names no part that current browsers draw. The parts of a `<progress>` in Chromium and Safari are `::-webkit-progress-inner-element`, {{cssxref("::-webkit-progress-bar")}} and {{cssxref("::-webkit-progress-value")}}.
::-webkit-progress-value:
  syntax: ::-webkit-progress-value
  status: [non-standard]
  groups: [WebKit Extensions]
  mdn: Web/CSS/Reference/Selectors/::-webkit-progress-value
  summary: 'Styles the filled part of a `<progress>` element in Chromium and Safari, once the element has `appearance: none`. To change only the color, {{cssxref("accent-color")}} is simpler.'
  terms: [style progress bar, progress bar fill, progress bar]
  examples:
    - "progress::-webkit-progress-value { background: tomato; }"
    - |-
      progress::-webkit-progress-value {
        border-radius: 12px;
        background: linear-gradient(90deg, teal, gold);
      }
  demo:
    stage: article
    html: <label>Uploading <progress value="60" max="100"></progress></label>
    css: "progress { appearance: none; width: 100%; height: 28px; }"
::-webkit-slider-runnable-track:
  syntax: ::-webkit-slider-runnable-track
  status: [non-standard]
  groups: [WebKit Extensions]
  mdn: Web/CSS/Reference/Selectors/::-webkit-slider-runnable-track
  summary: Styles the groove along which the handle of an `<input type="range">` slides, in Chromium and Safari. On a horizontal slider the handle is aligned to the groove's top, so a thin track needs a negative `margin-top` on the thumb.
  terms: [range slider track, style range input]
  examples:
    - "input::-webkit-slider-runnable-track { background: gold; }"
    - |-
      input::-webkit-slider-runnable-track {
        border-radius: 8px;
        background: linear-gradient(90deg, teal, tomato);
      }
  demo:
    stage: article
    html: <label>Volume <input type="range" value="60"></label>
    css: "input { appearance: none; width: 100%; background: none; }"
::-webkit-slider-thumb:
  syntax: ::-webkit-slider-thumb
  status: [non-standard]
  groups: [WebKit Extensions]
  mdn: Web/CSS/Reference/Selectors/::-webkit-slider-thumb
  summary: 'Styles the handle of an `<input type="range">` in Chromium and Safari. Set `appearance: none` on both the input and the thumb, or the native handle is drawn instead.'
  terms:
    - range slider handle
    - slider knob
    - custom range input
    - slider
    - style slider
    - range thumb
  examples:
    - |-
      input::-webkit-slider-thumb {
        appearance: none;
        width: 24px;
        height: 24px;
        border-radius: 50%;
        background: teal;
      }
    - |-
      input::-webkit-slider-thumb {
        appearance: none;
        width: 10px;
        height: 32px;
        background: tomato;
      }
  demo:
    stage: article
    html: <label>Volume <input type="range" value="60"></label>
    css: "input { appearance: none; width: 100%; border-radius: 12px; background: var(--tint); }"
::after:
  syntax: ::after
  groups: [CSS Pseudo-Elements]
  spec: https://drafts.csswg.org/css-pseudo-4/#selectordef-after
  mdn: Web/CSS/Reference/Selectors/::after
  summary: Adds a box at the end of an element's content, inside the element. Nothing appears until {{cssxref("content")}} is set, even if only to `""`, and replaced elements such as `<img>` get no such box.
  terms:
    - insert content after
    - append text
    - generated content
    - add icon after
    - suffix text
  examples:
    - 'a::after { content: " ↗"; }'
    - 'a::after { content: " (" attr(href) ")"; }'
    - |-
      h2::after {
        content: "";
        display: block;
        width: 3em;
        border-top: 4px solid tomato;
      }
  demo:
    stage: article
    html: |-
      <article>
        <h2>Island ferry</h2>
        <p>Sails daily from the <a href="/quay">quay</a>.</p>
        <p class="note">Bicycles go free.</p>
      </article>
    choices:
      - 'a::after { content: " (" attr(href) ")"; }'
      - 'a::after { content: " ↗"; }'
      - |-
        h2::after {
          content: "";
          display: block;
          width: 3em;
          border-top: 4px solid tomato;
        }
  proseRules:
    - followedBy: [::marker]
::backdrop:
  syntax: ::backdrop
  groups: [CSS Pseudo-Elements]
  spec: https://drafts.csswg.org/css-position-4/#selectordef-backdrop
  mdn: Web/CSS/Reference/Selectors/::backdrop
  summary: Styles the viewport-sized layer directly behind a modal dialog, an open popover or a fullscreen element. A `<dialog>` opened with `show()` or the `open` attribute is not in the top layer and has none.
  terms:
    - modal overlay
    - dim background behind dialog
    - scrim
    - blur behind modal
    - overlay
    - dialog background
    - modal background
    - lightbox
  examples:
    - "dialog::backdrop { background: #0008; }"
    - "dialog::backdrop { backdrop-filter: blur(4px); }"
    - |-
      dialog::backdrop {
        background: linear-gradient(teal, rebeccapurple);
        opacity: 0.7;
      }
  demo:
    stage: article
    action: click
    on: button
    hint: Press the button to open the dialog.
    html: |-
      <div>
        <img src="landscape.svg" alt="A sailboat on a lake" width="270">
        <button commandfor="ask" command="show-modal">Book a seat</button>
        <dialog id="ask">
          <p>Seat 12 is yours.</p>
          <button commandfor="ask" command="close">Close</button>
        </dialog>
      </div>
  proseRules:
    - followedBy: []
::before:
  syntax: ::before
  groups: [CSS Pseudo-Elements]
  spec: https://drafts.csswg.org/css-pseudo-4/#selectordef-before
  mdn: Web/CSS/Reference/Selectors/::before
  summary: Adds a box at the start of an element's content, inside the element. It needs {{cssxref("content")}} to exist and is inline by default, so in normal flow `width` and `height` do nothing until you change its {{cssxref("display")}}.
  terms:
    - insert content before
    - prepend text
    - icon before text
    - pseudo-element
    - generated content
    - decorative element
  examples:
    - '.note::before { content: "Note: "; font-weight: bold; }'
    - 'h2::before { content: "★ " / ""; color: crimson; }'
    - |-
      a::before {
        content: "";
        display: inline-block;
        width: 0.7em;
        height: 0.7em;
        margin-right: 0.3em;
        background: teal;
      }
  demo:
    stage: article
    html: |-
      <article>
        <h2>Island ferry</h2>
        <p>Sails daily from the <a href="/quay">quay</a>.</p>
        <p class="note">Bicycles go free.</p>
      </article>
    choices:
      - 'h2::before { content: "★ " / ""; color: crimson; }'
      - '.note::before { content: "Note: "; font-weight: bold; }'
      - |-
        a::before {
          content: "";
          display: inline-block;
          width: 0.7em;
          height: 0.7em;
          margin-right: 0.3em;
          background: teal;
        }
  proseRules:
    - followedBy: [::marker]
::checkmark:
  syntax: ::checkmark
  groups: [CSS Form Control Styling]
  spec: https://drafts.csswg.org/css-forms-1/#selectordef-checkmark
  mdn: Web/CSS/Reference/Selectors/::checkmark
  summary: "Styles the mark beside the chosen `<option>` of a `<select>` that has `appearance: base-select`. Every option has the box; it is kept invisible on those that are not checked."
  terms: [select option tick, selected option icon]
  examples:
    - "option::checkmark { color: crimson; }"
    - 'option::checkmark { content: "★"; }'
    - "option::checkmark { order: 1; margin-left: auto; }"
    - "option::checkmark { display: none; }"
  demo:
    stage: article
    html: |-
      <label>
        Sailing
        <select size="3">
          <option>Dawn</option>
          <option selected>Noon</option>
          <option>Dusk</option>
        </select>
      </label>
    css: "select { appearance: base-select; display: block; width: 200px; height: auto; font-size: 18px; }"
    choices:
      - 'option::checkmark { content: "★"; }'
      - "option::checkmark { color: crimson; }"
      - "option::checkmark { order: 1; margin-left: auto; }"
      - "option::checkmark { display: none; }"
  proseRules:
    - followedBy: []
::clear-icon:
  syntax: ::clear-icon
  spec: https://drafts.csswg.org/css-forms-1/#selectordef-clear-icon
  summary: Would style the button that empties a text or search field, in browsers that draw one.
::color-swatch:
  syntax: ::color-swatch
  spec: https://drafts.csswg.org/css-forms-1/#selectordef-color-swatch
  summary: Would style the patch that shows the chosen color in an `<input type="color">`, replacing the `-webkit-` and `-moz-` parts of the same name.
::column:
  syntax: ::column
  spec: https://drafts.csswg.org/css-multicol-2/#selectordef-column
  mdn: Web/CSS/Reference/Selectors/::column
  summary: 'Stands for each column of a multi-column container, so that columns can be scroll snap targets or carry a {{cssxref("::scroll-marker")}}. It cannot paint a column: backgrounds and borders do not apply.'
  terms: [snap to columns, paginated carousel]
  examples:
    - ".pages::column { scroll-snap-align: start; }"
    - |-
      .pages::column::scroll-marker {
        content: "●" / "Page";
        color: teal;
        text-decoration: none;
      }
  demo:
    stage: article
    action: scroll
    on: .pages
    hint: Scroll the text sideways.
    html: |-
      <div>
        <div class="pages" tabindex="0">
          The ferry left at dawn, low in the water and full of apples.
          Gulls followed it past the lighthouse, then thought better of it
          and turned back to the quay. By noon the island was in sight,
          and the crew began to stack the crates along the rail.
        </div>
      </div>
    css: |-
      .pages { columns: 1; height: 150px; overflow: auto; background: var(--tint); font-size: 20px; }
      .pages { scroll-snap-type: x mandatory; scroll-marker-group: after; }
      .pages::scroll-marker-group { display: flex; justify-content: center; gap: 8px; height: 30px; }
    choices:
      - |-
        .pages::column { scroll-snap-align: start; }
        .pages::column::scroll-marker {
          content: "●" / "Page";
          color: teal;
          text-decoration: none;
        }
      - ".pages::column { scroll-snap-align: start; }"
  proseRules:
    - followedBy: [::scroll-marker]
::cue:
  syntax: ::cue
  groups: [WebVTT]
  spec: https://w3c.github.io/webvtt/#selectordef-cue
  mdn: Web/CSS/Reference/Selectors/::cue
  summary: Styles the text of WebVTT subtitles and captions on a video. Only a few properties apply, such as color, background, font, outline and text shadow; a cue's position is set in the WebVTT file.
  terms:
    - style subtitles
    - video captions
    - closed captions
    - webvtt
    - subtitles
    - captions
  examples:
    - "video::cue { color: gold; }"
    - "video::cue { background: teal; font-family: serif; }"
    - |-
      video::cue {
        background: none;
        text-shadow: 0 0 4px black;
      }
  demo:
    stage: article
    html: <video aria-label="A sailboat on a lake" muted></video>
    css: |-
      video { width: 300px; height: 200px; background: url("landscape.svg"); }
      video::cue { font-size: 20px; }
    js: |-
      const video = scene.querySelector("video");
      const track = video.addTextTrack("captions");
      track.mode = "showing";
      track.addCue(new VTTCue(0, 4, 'The ferry left at dawn.'));
      // Four seconds of silence stand in for a film.
      const header = [0x46464952, 32036, 0x45564157, 0x20746d66, 16, 0x10001, 8000, 8000, 0x80001, 0x61746164, 32000];
      video.src = URL.createObjectURL(new Blob([new Uint32Array(header), new Uint8Array(32000).fill(128)], { type: "audio/wav" }));
      video.currentTime = 2;
  proseRules:
    - followedBy: [:hover, :active, :focus, :focus-visible, :focus-within]
::cue():
  syntax: ::cue( <selector-list> )
  groups: [WebVTT]
  spec: https://w3c.github.io/webvtt/#selectordef-cue-selector
  mdn: Web/CSS/Reference/Selectors/::cue
  keep:
    syntax: mdn-data refers to a type that does not exist.
  summary: Styles the parts of WebVTT captions that match a selector, such as one speaker's lines, a class or bold text. The selector is matched against the cue's own markup, not the page's.
  values:
    <selector-list>: Selects cue tags (`b`, `i`, `u`, `c`, `v`, `ruby`, `rt`, `lang`), their classes, a speaker as `v[voice="Captain"]`, or a whole cue by its identifier as `#intro`.
  examples:
    - "video::cue(b) { color: gold; }"
    - 'video::cue(v[voice="Captain"]) { color: aqua; }'
    - "video::cue(.sound) { font-style: italic; color: tomato; }"
  demo:
    stage: article
    html: <video aria-label="A sailboat on a lake" muted></video>
    css: |-
      video { width: 300px; height: 200px; background: url("landscape.svg"); }
      video::cue { font-size: 20px; }
    js: |-
      const video = scene.querySelector("video");
      const track = video.addTextTrack("captions");
      track.mode = "showing";
      track.addCue(new VTTCue(0, 4, '<c.sound>[horn sounds]</c>\n<v Captain>We sail at <b>dawn</b>.</v>'));
      // Four seconds of silence stand in for a film.
      const header = [0x46464952, 32036, 0x45564157, 0x20746d66, 16, 0x10001, 8000, 8000, 0x80001, 0x61746164, 32000];
      video.src = URL.createObjectURL(new Blob([new Uint32Array(header), new Uint8Array(32000).fill(128)], { type: "audio/wav" }));
      video.currentTime = 2;
  compat: [css.selectors.cue.selector_argument]
  proseRules:
    - followedBy: []
::cue-region:
  syntax: ::cue-region
  groups: [WebVTT]
  spec: https://w3c.github.io/webvtt/#selectordef-cue-region
  summary: "Would style the WebVTT regions of a video: the areas in which several captions stack up and scroll."
::cue-region():
  syntax: ::cue-region( <selector-list> )
  groups: [WebVTT]
  spec: https://w3c.github.io/webvtt/#selectordef-cue-region-selector
  keep:
    syntax: mdn-data refers to a type that does not exist.
  summary: Would style only the WebVTT regions that match a selector, such as the one with a given identifier.
::details-content:
  syntax: ::details-content
  groups: [CSS Pseudo-Elements]
  spec: https://drafts.csswg.org/css-pseudo-4/#selectordef-details-content
  mdn: Web/CSS/Reference/Selectors/::details-content
  summary: "Styles the part of a `<details>` element that opens and closes: everything but the `<summary>`. The box exists while closed too, so put padding and borders behind `[open]`."
  terms:
    - animate details
    - accordion content
    - disclosure panel
    - accordion
    - collapsible
    - expand and collapse
  examples:
    - |-
      details[open]::details-content {
        padding: 1em;
        background: gold;
        color: black;
      }
    - |-
      details::details-content {
        opacity: 0;
        transition: opacity 1s, content-visibility 1s allow-discrete;
      }
      details[open]::details-content { opacity: 1; }
  demo:
    stage: article
    action: click
    on: summary
    hint: Open and close the question.
    html: |-
      <details>
        <summary>Can I bring a bicycle?</summary>
        Yes, and it travels free.
      </details>
    css: "details { height: 120px; }"
  proseRules:
    - notFollowedBy: [::part(), ::slotted(), ::cue(), :has(), :host, :host(), :host-context(), :root, :scope, :empty, :first-child, :last-child, :only-child, :first-of-type, :last-of-type, :only-of-type, :nth-child(), :nth-last-child(), :nth-of-type(), :nth-last-of-type()]
::field-component:
  syntax: ::field-component
  spec: https://drafts.csswg.org/css-forms-1/#selectordef-field-component
  summary: Would style each editable piece of a date or time input, such as the day, the month or the hour.
::field-content:
  syntax: ::field-content
  spec: https://drafts.csswg.org/css-forms-1/#selectordef-field-content
  summary: Styles the box inside a text field that holds the editable text, apart from any buttons that the browser adds beside it.
  examples:
    - "input::field-content { color: teal; }"
    - "input::field-content { background: gold; }"
::field-separator:
  syntax: ::field-separator
  spec: https://drafts.csswg.org/css-forms-1/#selectordef-field-separator
  summary: Would style the punctuation between the pieces of a date or time input, such as the slashes or the colon.
::file-selector-button:
  syntax: ::file-selector-button
  groups: [CSS Pseudo-Elements]
  spec: https://drafts.csswg.org/css-forms-1/#selectordef-file-selector-button
  mdn: Web/CSS/Reference/Selectors/::file-selector-button
  summary: Styles the button inside an `<input type="file">`. The file name beside it takes the styles of the input itself, and CSS cannot change the button's label.
  terms:
    - file upload button
    - choose file button
    - style file input
    - upload
    - browse button
  examples:
    - "input::file-selector-button { margin-right: 2em; }"
    - |-
      input::file-selector-button {
        padding: 0.5em 1em;
        border: none;
        border-radius: 6px;
        background: teal;
        color: white;
      }
    - "input::file-selector-button { display: none; }"
  demo:
    stage: article
    html: <label>Your photo <input type="file"></label>
    css: "input { width: 100%; margin-top: 8px; }"
    choices:
      - |-
        input::file-selector-button {
          padding: 0.5em 1em;
          border: none;
          border-radius: 6px;
          background: teal;
          color: white;
        }
      - "input::file-selector-button { margin-right: 2em; }"
      - "input::file-selector-button { display: none; }"
  proseRules:
    - followedBy: [:hover, :active, :focus, :focus-visible, :focus-within]
::first-letter:
  syntax: ::first-letter
  groups: [CSS Pseudo-Elements]
  spec: https://drafts.csswg.org/css-pseudo-4/#selectordef-first-letter
  mdn: Web/CSS/Reference/Selectors/::first-letter
  summary: Styles the first letter of a block's first line, along with any punctuation attached to it. It does nothing on inline elements or on flex and grid containers, and text from {{cssxref("::before")}} counts as coming first.
  terms:
    - capitalize first letter
    - first character
    - sentence case
    - large first letter
  examples:
    - "p::first-letter { font-size: 2em; color: crimson; }"
    - "p::first-letter { initial-letter: 3; margin-right: 0.5em; }"
    - |-
      p::first-letter {
        background: gold;
        color: black;
        font-weight: bold;
      }
  demo: paragraph
  proseRules:
    - followedBy: []
::first-line:
  syntax: ::first-line
  groups: [CSS Pseudo-Elements]
  spec: https://drafts.csswg.org/css-pseudo-4/#selectordef-first-line
  mdn: Web/CSS/Reference/Selectors/::first-line
  summary: Styles the first line of a block as it is laid out, so the text it covers changes with the width. Font, color, background and text properties apply; margins, padding and borders do not.
  terms: [lead-in line, opening line of paragraph]
  examples:
    - "p::first-line { font-weight: bold; }"
    - "p::first-line { font-variant-caps: small-caps; color: crimson; }"
    - "p::first-line { background: gold; color: black; }"
  demo: paragraph
  proseRules:
    - followedBy: []
::grammar-error:
  syntax: ::grammar-error
  groups: [CSS Pseudo-Elements]
  spec: https://drafts.csswg.org/css-pseudo-4/#selectordef-grammar-error
  mdn: Web/CSS/Reference/Selectors/::grammar-error
  summary: Styles text that the browser's grammar checker has flagged. Only highlight properties apply, such as color, background color, text decoration and text shadow.
  examples:
    - "::grammar-error { text-decoration: underline wavy royalblue; }"
    - "::grammar-error { background-color: gold; }"
  proseRules:
    - followedBy: []
::highlight():
  syntax: ::highlight(<highlight-name-selector>)
  groups: [CSS Pseudo-Elements, CSS Custom Highlight API]
  spec: https://drafts.csswg.org/css-pseudo-4/#selectordef-highlight-highlight-name-selector
  mdn: Web/CSS/Reference/Selectors/::highlight
  summary: Styles ranges of text that a script has registered in `CSS.highlights`, without wrapping them in elements. Only properties that leave layout alone apply, such as color, background color and text decoration.
  terms:
    - custom highlight api
    - highlight search results
    - syntax highlighting without spans
    - highlight text range
    - highlighter
  values:
    <highlight-name-selector>: The name under which the highlight was registered, as in `CSS.highlights.set("match", highlight)`.
  examples:
    - "::highlight(match) { background-color: gold; color: black; }"
    - "::highlight(match) { color: white; background-color: teal; }"
    - "::highlight(typo) { text-decoration: underline wavy crimson; }"
  demo:
    stage: article
    hint: A script has registered “ferry” as match and “folowed” as typo.
    html: <p>The ferry left at dawn, and the gulls folowed the ferry out to sea.</p>
    css: "p { font-size: 22px; }"
    js: |-
      const text = scene.querySelector("p").firstChild;
      const find = (word) => [...text.data.matchAll(word)].map(({ 0: found, index }) =>
        new StaticRange({ startContainer: text, startOffset: index, endContainer: text, endOffset: index + found.length }));
      CSS.highlights.set("match", new Highlight(...find(/ferry/g)));
      CSS.highlights.set("typo", new Highlight(...find(/folowed/g)));
  proseRules:
    - followedBy: []
::interest-button:
  syntax: ::interest-button
  spec: https://drafts.csswg.org/css-pseudo-4/#selectordef-interest-button
  summary: Adds a button to an element with the `interestfor` attribute that shows interest in it when pressed. It gives people who cannot hover, as on a touch screen, a way to open the tooltip or card.
  examples:
    - '[interestfor]::interest-button { content: "ⓘ"; }'
    - |-
      a[interestfor]::interest-button {
        content: "?";
        margin-inline-start: 0.25em;
        color: teal;
      }
::marker:
  syntax: ::marker
  groups: [CSS Pseudo-Elements, CSS Lists and Counters]
  spec: https://drafts.csswg.org/css-pseudo-4/#selectordef-marker
  mdn: Web/CSS/Reference/Selectors/::marker
  summary: Styles the bullet or number of a list item, or the triangle of a `<summary>`. Color, font properties and {{cssxref("content")}} apply, though not all in every browser; backgrounds, margins and positioning do not.
  terms:
    - bullet color
    - list number style
    - custom bullet
    - summary arrow
    - bullet point color
    - bullet size
    - list marker
    - details triangle
  examples:
    - "li::marker { color: crimson; }"
    - "li::marker { font-size: 1.5em; font-weight: bold; }"
    - 'li::marker { content: "✓ "; color: mediumseagreen; }'
    - 'li::marker { content: counter(list-item) ") "; }'
  demo:
    stage: article
    html: |-
      <ol>
        <li>Buy a ticket</li>
        <li>Board the ferry</li>
        <li>Find a seat</li>
        <li>Watch for gulls</li>
      </ol>
    css: "ol { font-size: 18px; }"
  proseRules:
    - followedBy: []
::nth-fragment():
  spec: https://drafts.csswg.org/css-overflow-5/#selectordef-nth-fragment
  summary: Would style one of the boxes into which an element splits when its overflow continues in copies of itself, counted as {{cssxref(":nth-child()")}} counts siblings.
  syntax: ::nth-fragment( <a-n-plus-b> )
  keep:
    syntax: The specification gives this in prose.
::part():
  syntax: ::part( <ident>+ )
  groups: [CSS Shadow Parts]
  spec: https://drafts.csswg.org/css-shadow-1/#selectordef-part
  mdn: Web/CSS/Reference/Selectors/::part
  summary: Styles, from outside a web component, an element that its shadow tree exposes with the `part` attribute. States such as `:hover` may follow it, but it cannot reach the part's children.
  terms: [style shadow dom from outside, style web component, shadow parts]
  values:
    <ident>: A name in the element's `part` attribute. With several names, separated by spaces, the element must have them all.
  examples:
    - "x-tabs::part(tab) { border-bottom: 3px solid teal; }"
    - "x-tabs::part(tab active) { background: gold; color: black; }"
    - "x-tabs::part(tab):hover { color: crimson; }"
  demo:
    stage: article
    action: hover
    on: x-tabs
    hint: The template is the shadow tree. Help is not a part; point at the others to try :hover.
    html: |-
      <div>
        <x-tabs></x-tabs>
        <template>
          <span part="tab">Times</span>
          <span part="tab active">Fares</span>
          <span>Help</span>
        </template>
      </div>
    css: "x-tabs { display: flex; justify-content: space-around; font-size: 20px; }"
    js: |-
      for (const host of scene.querySelectorAll("x-tabs")) {
        const root = host.attachShadow({ mode: "open" });
        root.append(scene.querySelector("template").content.cloneNode(true));
      }
  proseRules:
    - notFollowedBy: [::part(), ::slotted(), ::cue(), :has(), :host, :host(), :host-context(), :root, :scope, :empty, :first-child, :last-child, :only-child, :first-of-type, :last-of-type, :only-of-type, :nth-child(), :nth-last-child(), :nth-of-type(), :nth-last-of-type()]
::picker():
  syntax: ::picker( <form-control-identifier>+ )
  groups: [CSS Form Control Styling]
  spec: https://drafts.csswg.org/css-forms-1/#selectordef-picker
  mdn: Web/CSS/Reference/Selectors/::picker
  summary: "Styles the popup of a form control, such as the list of options of a `<select>`. Both the select and its picker need `appearance: base-select` before any other style shows."
  terms:
    - style select dropdown
    - customizable select
    - options popup
    - dropdown
    - select menu
    - style options
    - combobox
  values:
    <form-control-identifier>: The kind of control whose popup is meant. Only `select` is defined.
  examples:
    - |-
      ::picker(select) {
        appearance: base-select;
        border: 2px solid teal;
        border-radius: 12px;
      }
    - |-
      ::picker(select) {
        appearance: base-select;
        margin-block: 8px;
        background: gold;
        color: black;
      }
  demo:
    stage: article
    action: click
    on: select
    hint: Open the list.
    html: |-
      <label>
        Sailing
        <select>
          <option>Dawn</option>
          <option selected>Noon</option>
          <option>Dusk</option>
        </select>
      </label>
    css: |-
      select { appearance: base-select; width: 160px; }
      label { margin-bottom: 130px; }
  proseRules:
    - notFollowedBy: [::part(), ::slotted(), ::cue(), :has(), :host, :host(), :host-context(), :root, :scope, :empty, :first-child, :last-child, :only-child, :first-of-type, :last-of-type, :only-of-type, :nth-child(), :nth-last-child(), :nth-of-type(), :nth-last-of-type()]
::picker-icon:
  syntax: ::picker-icon
  groups: [CSS Form Control Styling]
  spec: https://drafts.csswg.org/css-forms-1/#selectordef-picker-icon
  mdn: Web/CSS/Reference/Selectors/::picker-icon
  summary: "Styles the arrow that shows that a control opens a popup. It exists on a drop-down `<select>` only when that has `appearance: base-select`."
  terms:
    - select arrow
    - dropdown arrow
    - select chevron
    - custom select arrow
    - remove select arrow
  examples:
    - "select::picker-icon { color: crimson; }"
    - 'select::picker-icon { content: "+"; }'
    - "select:open::picker-icon { rotate: 180deg; }"
  demo:
    stage: article
    action: click
    on: select
    hint: Watch the arrow as you open the list.
    html: |-
      <label>
        Sailing
        <select>
          <option>Dawn</option>
          <option selected>Noon</option>
          <option>Dusk</option>
        </select>
      </label>
    css: |-
      select, ::picker(select) { appearance: base-select; width: 160px; }
      label { margin-bottom: 130px; }
      select { font-size: 20px; }
  proseRules:
    - followedBy: []
::placeholder:
  syntax: ::placeholder
  groups: [CSS Pseudo-Elements]
  spec: https://drafts.csswg.org/css-forms-1/#selectordef-placeholder
  mdn: Web/CSS/Reference/Selectors/::placeholder
  summary: Styles the hint that an empty `<input>` or `<textarea>` shows from its `placeholder` attribute. To style the field itself while the hint shows, use {{cssxref(":placeholder-shown")}}.
  terms: [placeholder color, input hint text, placeholder text, ghost text]
  examples:
    - "input::placeholder { color: crimson; }"
    - "input::placeholder { font-style: italic; }"
    - "input:focus::placeholder { color: transparent; }"
  demo:
    stage: article
    action: click
    on: input
    hint: For the rule with :focus, click in a field.
    html: |-
      <form>
        <label>Name <input placeholder="Your name"></label>
        <label>Town <input placeholder="Where you live"></label>
      </form>
    css: "input { width: 190px; }"
  proseRules:
    - followedBy: []
::reveal-icon:
  syntax: ::reveal-icon
  spec: https://drafts.csswg.org/css-forms-1/#selectordef-reveal-icon
  summary: Would style the button that briefly shows the text of a password field, in browsers that draw one.
::scroll-button():
  syntax: ::scroll-button( '*' | <scroll-button-direction> )
  spec: https://drafts.csswg.org/css-overflow-5/#selectordef-scroll-button---scroll-button-direction
  mdn: Web/CSS/Reference/Selectors/::scroll-button
  summary: Adds a button beside a scroll container that scrolls it by most of a page in one direction. It appears once {{cssxref("content")}} is set, and matches {{cssxref(":disabled")}} when there is no further to go.
  terms: [carousel arrows, previous and next buttons, slider arrows, scroll arrows]
  values:
    <scroll-button-direction>: "The way that the button scrolls: physical, such as `left` or `down`, or following the writing mode, such as `inline-end`."
  examples:
    - '.slides::scroll-button(right) { content: "Next"; }'
    - |-
      .slides::scroll-button(left) { content: "←" / "Previous"; }
      .slides::scroll-button(right) { content: "→" / "Next"; }
    - |-
      .slides::scroll-button(inline-start) { content: "Back"; }
      .slides::scroll-button(inline-end) { content: "Next"; }
      .slides::scroll-button(*):disabled { visibility: hidden; }
  demo:
    stage: carousel
    hint: Press the buttons, or scroll the slides.
    html: |-
      <div>
        <div class="scroller slides" tabindex="0">
          <div class="slide" data-name="Quay">Quay</div>
          <div class="slide" data-name="Bay">Bay</div>
          <div class="slide" data-name="Cape">Cape</div>
          <div class="slide" data-name="Isle">Isle</div>
        </div>
      </div>
    css: |-
      .slides { scroll-snap-type: x mandatory; }
      .slide { width: 100%; scroll-snap-align: center; }
      .slides::scroll-button(*) { margin: 8px 8px 0 0; padding: 4px 14px; font: inherit; }
    choices:
      - |-
        .slides::scroll-button(left) { content: "←" / "Previous"; }
        .slides::scroll-button(right) { content: "→" / "Next"; }
      - '.slides::scroll-button(right) { content: "Next"; }'
      - |-
        .slides::scroll-button(inline-start) { content: "Back"; }
        .slides::scroll-button(inline-end) { content: "Next"; }
        .slides::scroll-button(*):disabled { visibility: hidden; }
  proseRules:
    - followedBy: [:hover, :active, :focus, :focus-visible, :focus-within, :enabled, :disabled]
::scroll-marker:
  syntax: ::scroll-marker
  groups: [CSS Overflow]
  spec: https://drafts.csswg.org/css-overflow-5/#selectordef-scroll-marker
  mdn: Web/CSS/Reference/Selectors/::scroll-marker
  summary: Adds a link that scrolls its element into view, such as one of the dots of a carousel. It needs {{cssxref("content")}}, and the scroll container needs {{cssxref("scroll-marker-group")}} to give the markers a place.
  terms: [carousel dots, pagination dots, slide indicators, carousel indicators]
  examples:
    - ".slide::scroll-marker { content: attr(data-name); }"
    - |-
      .slide::scroll-marker {
        content: "" / attr(data-name);
        width: 16px;
        height: 16px;
        border: 2px solid teal;
        border-radius: 50%;
      }
      .slide::scroll-marker:target-current { background: teal; }
  demo:
    stage: carousel
    hint: Press a marker, or scroll the slides.
    html: |-
      <div>
        <div class="scroller slides" tabindex="0">
          <div class="slide" data-name="Quay">Quay</div>
          <div class="slide" data-name="Bay">Bay</div>
          <div class="slide" data-name="Cape">Cape</div>
          <div class="slide" data-name="Isle">Isle</div>
        </div>
      </div>
    css: |-
      .slides { scroll-snap-type: x mandatory; }
      .slide { width: 100%; scroll-snap-align: center; }
      .slides { scroll-marker-group: after; }
      .slide::scroll-marker { color: var(--blue); font-size: 16px; }
      .slides::scroll-marker-group { display: flex; justify-content: center; align-items: center; gap: 14px; height: 40px; }
    choices:
      - |-
        .slide::scroll-marker {
          content: "" / attr(data-name);
          width: 16px;
          height: 16px;
          border: 2px solid teal;
          border-radius: 50%;
        }
        .slide::scroll-marker:target-current { background: teal; }
      - ".slide::scroll-marker { content: attr(data-name); }"
  proseRules:
    - followedBy: [:hover, :active, :focus, :focus-visible, :focus-within, :target-current, :target-before, :target-after]
::scroll-marker-group:
  syntax: ::scroll-marker-group
  groups: [CSS Overflow]
  spec: https://drafts.csswg.org/css-overflow-5/#selectordef-scroll-marker-group
  mdn: Web/CSS/Reference/Selectors/::scroll-marker-group
  summary: Styles the box that collects a scroll container's {{cssxref("::scroll-marker")}} links. It exists when {{cssxref("scroll-marker-group")}} is not `none`, and is laid out before or after the container, outside it.
  examples:
    - |-
      .slides::scroll-marker-group {
        display: flex;
        justify-content: center;
        gap: 8px;
      }
    - |-
      .slides::scroll-marker-group {
        display: flex;
        justify-content: space-between;
        background: gold;
      }
  demo:
    stage: carousel
    hint: Press a dot, or scroll the slides.
    html: |-
      <div>
        <div class="scroller slides" tabindex="0">
          <div class="slide" data-name="Quay">Quay</div>
          <div class="slide" data-name="Bay">Bay</div>
          <div class="slide" data-name="Cape">Cape</div>
          <div class="slide" data-name="Isle">Isle</div>
        </div>
      </div>
    css: |-
      .slides { scroll-snap-type: x mandatory; }
      .slide { width: 100%; scroll-snap-align: center; }
      .slides { scroll-marker-group: after; }
      .slides::scroll-marker-group { height: 38px; padding: 10px; box-sizing: border-box; }
      .slide::scroll-marker { content: "" / attr(data-name); width: 18px; height: 18px; border: 2px solid var(--teal); border-radius: 50%; }
      .slide::scroll-marker:target-current { background: var(--teal); }
  proseRules:
    - followedBy: [:hover, :active, :focus, :focus-visible, :focus-within]
::search-text:
  syntax: ::search-text
  spec: https://drafts.csswg.org/css-pseudo-4/#selectordef-search-text
  mdn: Web/CSS/Reference/Selectors/::search-text
  summary: Styles the matches of the browser's find-in-page search. Add `:current` for the match that the user is on. Only highlight properties, such as color and background color, apply.
  terms: [find in page highlight, ctrl+f color]
  examples:
    - "::search-text { background-color: gold; color: black; }"
    - "::search-text:current { background-color: teal; color: white; }"
  proseRules:
    - followedBy: [:current]
::selection:
  syntax: ::selection
  groups: [CSS Pseudo-Elements]
  spec: https://drafts.csswg.org/css-pseudo-4/#selectordef-selection
  mdn: Web/CSS/Reference/Selectors/::selection
  summary: "Styles the text that the user has selected. Only paint properties such as `color`, `background-color` and `text-shadow` apply. Set both colors: giving one drops the browser's default for the other."
  terms:
    - text selection color
    - highlight color
    - selected text
    - selection background
    - text highlight
  examples:
    - "::selection { background-color: gold; color: black; }"
    - "h2::selection { background-color: teal; color: white; }"
    - "::selection { background-color: transparent; color: crimson; }"
  demo:
    stage: article
    action: select
    on: article
    hint: Drag over the heading and the text to select them.
    html: |-
      <article>
        <h2>Island ferry to the north</h2>
        <p>The ferry left at dawn, low in the water and full of apples. Gulls followed it past the lighthouse.</p>
      </article>
  proseRules:
    - followedBy: [":window-inactive"]
::slider-fill:
  syntax: ::slider-fill
  spec: https://drafts.csswg.org/css-forms-1/#selectordef-slider-fill
  summary: Would style the filled part of the track of a range input, progress bar or meter, in place of each engine's prefixed part.
::slider-thumb:
  syntax: ::slider-thumb
  spec: https://drafts.csswg.org/css-forms-1/#selectordef-slider-thumb
  summary: Would style the handle of a range input or switch, in place of {{cssxref("::-webkit-slider-thumb")}} and {{cssxref("::-moz-range-thumb")}}.
::slider-track:
  syntax: ::slider-track
  spec: https://drafts.csswg.org/css-forms-1/#selectordef-slider-track
  summary: 'Would style the track of a range input, switch, progress bar or meter: the groove that holds the {{cssxref("::slider-fill")}}.'
::slotted():
  syntax: ::slotted( <compound-selector> )
  groups: [CSS Scoping]
  spec: https://drafts.csswg.org/css-shadow-1/#selectordef-slotted
  mdn: Web/CSS/Reference/Selectors/::slotted
  summary: Styles, from inside a shadow tree, the elements that the page has placed in a `<slot>`. It reaches neither their descendants nor bare text, and the page's own rules win over it unless it uses `!important`.
  terms: [style slot content, slotted children]
  values:
    <compound-selector>: What the slotted element itself must match, such as `p.note` or `*`. Combinators are not allowed.
  examples:
    - "::slotted(p) { color: crimson; }"
    - '::slotted([slot="title"]) { background: gold; color: black; }'
    - "::slotted(*) { outline: 2px dashed tomato; }"
  demo:
    stage: article
    hint: The rule is placed in the shadow tree, whose markup is the template.
    html: |-
      <div>
        <x-card class="card">
          <h3 slot="title">Island ferry</h3>
          <p>Sails daily.</p>
          <div><p>Nested, so not slotted.</p></div>
        </x-card>
        <template>
          <slot name="title"></slot>
          <slot></slot>
          <p>In the shadow tree.</p>
        </template>
      </div>
    css: "x-card { display: block; }"
    js: |-
      for (const host of scene.querySelectorAll("x-card")) {
        const root = host.attachShadow({ mode: "open" });
        root.append(scene.querySelector("template").content.cloneNode(true));
        root.append(document.getElementById("choice").cloneNode(true));
      }
  proseRules:
    - term: <complex-real-selector>
      only: <compound-selector>
      text: "No combinator may be inside, not even in `:not()`."
    - followedBy: [::before, ::after, ::marker, ::backdrop, ::placeholder, ::file-selector-button, ::details-content, ::checkmark, ::picker(), ::picker-icon, ::interest-button, ::view-transition, ::view-transition-group(), ::view-transition-group-children(), ::view-transition-image-pair(), ::view-transition-new(), ::view-transition-old()]
::spelling-error:
  syntax: ::spelling-error
  groups: [CSS Pseudo-Elements]
  spec: https://drafts.csswg.org/css-pseudo-4/#selectordef-spelling-error
  mdn: Web/CSS/Reference/Selectors/::spelling-error
  summary: Styles words that the browser's spell checker has flagged in editable text. Only highlight properties apply, and scripts cannot tell which words matched.
  terms: [red squiggly underline, misspelled word, spellcheck style]
  examples:
    - "::spelling-error { text-decoration: underline wavy crimson; }"
    - "::spelling-error { background-color: gold; }"
  proseRules:
    - followedBy: []
::step-control:
  syntax: ::step-control
  spec: https://drafts.csswg.org/css-forms-1/#selectordef-step-control
  summary: Would style the box that holds the up and down buttons of a number input.
::step-down:
  syntax: ::step-down
  spec: https://drafts.csswg.org/css-forms-1/#selectordef-step-down
  summary: Would style the button that lowers the value of a number input by one step.
::step-up:
  syntax: ::step-up
  spec: https://drafts.csswg.org/css-forms-1/#selectordef-step-up
  summary: Would style the button that raises the value of a number input by one step.
::target-text:
  syntax: ::target-text
  groups: [CSS Pseudo-Elements]
  spec: https://drafts.csswg.org/css-pseudo-4/#selectordef-target-text
  mdn: Web/CSS/Reference/Selectors/::target-text
  summary: Styles the passage that a link points to with a text fragment, as in `#:~:text=low%20tide`. For an element that the URL names by its ID, use {{cssxref(":target")}}.
  terms: [text fragment highlight, scroll to text, link to highlight]
  examples:
    - "::target-text { background-color: gold; color: black; }"
    - "::target-text { text-decoration: underline 3px tomato; }"
  proseRules:
    - followedBy: []
::view-transition:
  syntax: ::view-transition
  groups: [CSS View Transitions]
  spec: https://drafts.csswg.org/css-view-transitions-2/#selectordef-view-transition
  mdn: Web/CSS/Reference/Selectors/::view-transition
  summary: Styles the overlay that holds all the snapshots while a view transition runs. It lies above the page and takes its clicks until the transition ends.
  examples:
    - "::view-transition { background: teal; }"
    - "::view-transition { pointer-events: none; }"
  demo:
    stage: article
    action: click
    on: button
    hint: Press Move to start a view transition.
    html: |-
      <div>
        <div class="card">Ferry</div>
        <button>Move</button>
      </div>
    css: |-
      .card { width: 110px; margin-bottom: 20px; padding: 36px 0; text-align: center; view-transition-name: card; }
      .card.moved { margin-left: auto; background: var(--warm); }
      ::view-transition-group(*) { animation-duration: 2s; }
      :root { view-transition-name: none; }
    js: |-
      const card = scene.querySelector(".card");
      scene.querySelector("button").onclick = () =>
        document.startViewTransition(() => card.classList.toggle("moved"));
    choices:
      - |-
        ::view-transition {
          background: linear-gradient(teal, transparent);
        }
      - "::view-transition { background: #0008; }"
  proseRules:
    - followedBy: []
::view-transition-group():
  syntax: ::view-transition-group( <pt-name-and-class-selector> )
  groups: [CSS View Transitions]
  spec: https://drafts.csswg.org/css-view-transitions-2/#selectordef-view-transition-group
  mdn: Web/CSS/Reference/Selectors/::view-transition-group
  summary: "Styles the box that moves and resizes a named element from its old place to its new one in a view transition. Set the duration here: the snapshots inside inherit it."
  terms: [view transition duration, shared element animation]
  values:
    <custom-ident>: The element's {{cssxref("view-transition-name")}}; the page as a whole is `root`. Write `*` for every name, or `.name` for a {{cssxref("view-transition-class")}}.
  examples:
    - "::view-transition-group(card) { animation-duration: 4s; }"
    - |-
      ::view-transition-group(*) {
        animation-duration: 2s;
        animation-timing-function: steps(4);
      }
  demo:
    stage: article
    action: click
    on: button
    hint: Press Move to start a view transition.
    html: |-
      <div>
        <div class="card">Ferry</div>
        <button>Move</button>
      </div>
    css: |-
      .card { width: 110px; margin-bottom: 20px; padding: 36px 0; text-align: center; view-transition-name: card; }
      .card.moved { margin-left: auto; background: var(--warm); }
      ::view-transition-group(*) { animation-duration: 2s; }
    js: |-
      const card = scene.querySelector(".card");
      scene.querySelector("button").onclick = () =>
        document.startViewTransition(() => card.classList.toggle("moved"));
  keep:
    syntax: Level 2 adds classes.
  proseRules:
    - followedBy: [:only-child]
::view-transition-group-children():
  spec: https://drafts.csswg.org/css-view-transitions-2/#selectordef-view-transition-group-children
  summary: Styles the box that holds the groups nested inside another by {{cssxref("view-transition-group")}}. Its usual job is to clip them during a view transition, as their container clipped the real elements.
  examples:
    - "::view-transition-group-children(list) { overflow: clip; }"
    - |-
      ::view-transition-group-children(list) {
        overflow: clip;
        border-radius: 50%;
      }
  demo:
    stage: article
    action: click
    on: button
    hint: Press Move to start a view transition.
    html: |-
      <div>
        <div class="list"><div class="card">Ferry</div></div>
        <button>Move</button>
      </div>
    css: |-
      .list { width: 170px; margin-bottom: 20px; overflow: clip; background: var(--soft); view-transition-name: list; view-transition-group: contain; }
      .card { width: 110px; padding: 36px 0; text-align: center; view-transition-name: card; }
      .card.moved { translate: 130px; }
      ::view-transition-group(*) { animation-duration: 1.5s; }
    js: |-
      const card = scene.querySelector(".card");
      scene.querySelector("button").onclick = () =>
        document.startViewTransition(() => card.classList.toggle("moved"));
    choices:
      - "::view-transition-group-children(list) { overflow: clip; }"
      - |-
        ::view-transition-group-children(list) {
          overflow: clip;
          border-radius: 50%;
        }
      - "::view-transition-group-children(list) { overflow: visible; }"
  syntax: ::view-transition-group-children( <pt-name-and-class-selector> )
  keep:
    syntax: Level 2 adds classes.
  values:
    <custom-ident>: The {{cssxref("view-transition-name")}} of the containing group. Write `*` for every name, or `.name` for a {{cssxref("view-transition-class")}}.
  proseRules:
    - followedBy: [:only-child]
::view-transition-image-pair():
  syntax: ::view-transition-image-pair( <pt-name-and-class-selector> )
  groups: [CSS View Transitions]
  spec: https://drafts.csswg.org/css-view-transitions-2/#selectordef-view-transition-image-pair
  mdn: Web/CSS/Reference/Selectors/::view-transition-image-pair
  summary: Styles the wrapper around the old and new snapshots of one element in a view transition. It isolates the two, so that their cross-fade blends with each other and not with what lies behind.
  values:
    <custom-ident>: The {{cssxref("view-transition-name")}} whose pair is meant. Write `*` for every pair, or `.name` for a {{cssxref("view-transition-class")}}.
  examples:
    - |-
      ::view-transition-image-pair(card) {
        overflow: clip;
        border-radius: 50%;
      }
    - |-
      ::view-transition-image-pair(card) {
        filter: drop-shadow(0 0 16px tomato);
      }
  demo:
    stage: article
    action: click
    on: button
    hint: Press Move to start a view transition.
    html: |-
      <div>
        <div class="card">Ferry</div>
        <button>Move</button>
      </div>
    css: |-
      .card { width: 110px; margin-bottom: 20px; padding: 36px 0; text-align: center; view-transition-name: card; }
      .card.moved { margin-left: auto; background: var(--warm); }
      ::view-transition-group(*) { animation-duration: 2s; }
    js: |-
      const card = scene.querySelector(".card");
      scene.querySelector("button").onclick = () =>
        document.startViewTransition(() => card.classList.toggle("moved"));
  keep:
    syntax: Level 2 adds classes.
  proseRules:
    - followedBy: [:only-child]
::view-transition-new():
  syntax: ::view-transition-new( <pt-name-and-class-selector> )
  groups: [CSS View Transitions]
  spec: https://drafts.csswg.org/css-view-transitions-2/#selectordef-view-transition-new
  mdn: Web/CSS/Reference/Selectors/::view-transition-new
  summary: Styles the live image of an element's new state during a view transition. It fades in by default, and is absent for an element that exists only in the old state.
  terms: [view transition enter animation]
  values:
    <custom-ident>: The {{cssxref("view-transition-name")}} that the element has after the change; the page is `root`. Write `*` for every name, or `.name` for a {{cssxref("view-transition-class")}}.
  examples:
    - |-
      ::view-transition-new(card) { animation: grow 2s; }
      @keyframes grow { from { scale: 0; } }
    - "::view-transition-new(card) { animation: none; }"
    - "::view-transition-new(card) { filter: blur(6px); }"
  demo:
    stage: article
    action: click
    on: button
    hint: Press Move to start a view transition.
    html: |-
      <div>
        <div class="card">Ferry</div>
        <button>Move</button>
      </div>
    css: |-
      .card { width: 110px; margin-bottom: 20px; padding: 36px 0; text-align: center; view-transition-name: card; }
      .card.moved { margin-left: auto; background: var(--warm); }
      ::view-transition-group(*) { animation-duration: 2s; }
    js: |-
      const card = scene.querySelector(".card");
      scene.querySelector("button").onclick = () =>
        document.startViewTransition(() => card.classList.toggle("moved"));
  keep:
    syntax: Level 2 adds classes.
  proseRules:
    - followedBy: [:only-child]
::view-transition-old():
  syntax: ::view-transition-old( <pt-name-and-class-selector> )
  groups: [CSS View Transitions]
  spec: https://drafts.csswg.org/css-view-transitions-2/#selectordef-view-transition-old
  mdn: Web/CSS/Reference/Selectors/::view-transition-old
  summary: Styles the still snapshot of an element's old state during a view transition. It fades out by default, and is absent for an element that exists only in the new state.
  terms: [view transition exit animation]
  values:
    <custom-ident>: The {{cssxref("view-transition-name")}} that the element had before the change; the page is `root`. Write `*` for every name, or `.name` for a {{cssxref("view-transition-class")}}.
  examples:
    - |-
      ::view-transition-old(card) { animation: shrink 2s both; }
      @keyframes shrink { to { scale: 0; } }
    - "::view-transition-old(card) { display: none; }"
    - "::view-transition-old(card) { rotate: 20deg; }"
  demo:
    stage: article
    action: click
    on: button
    hint: Press Move to start a view transition.
    html: |-
      <div>
        <div class="card">Ferry</div>
        <button>Move</button>
      </div>
    css: |-
      .card { width: 110px; margin-bottom: 20px; padding: 36px 0; text-align: center; view-transition-name: card; }
      .card.moved { margin-left: auto; background: var(--warm); }
      ::view-transition-group(*) { animation-duration: 2s; }
    js: |-
      const card = scene.querySelector(".card");
      scene.querySelector("button").onclick = () =>
        document.startViewTransition(() => card.classList.toggle("moved"));
  keep:
    syntax: Level 2 adds classes.
  proseRules:
    - followedBy: [:only-child]
:active:
  syntax: :active
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#active-pseudo
  mdn: Web/CSS/Reference/Selectors/:active
  summary: Matches an element while it is being pressed, and its ancestors too. It does not mean the current page or tab. Put it after {{cssxref(":hover")}}, or the hover rule overrides it.
  terms:
    - pressed state
    - button click effect
    - mouse down
    - click
    - pressed
    - on click
    - tap
  examples:
    - "button:active { background: gold; color: black; }"
    - "button:active { scale: 0.9; }"
    - "a:active { color: crimson; }"
  demo:
    stage: article
    action: click
    on: button
    hint: Press and hold the button or the link.
    html: |-
      <div class="card">
        <h3>Island ferry</h3>
        <p><button>Book</button> or <a href="/times">see the times</a></p>
      </div>
:active-view-transition:
  syntax: :active-view-transition
  groups: [CSS View Transitions]
  spec: https://drafts.csswg.org/css-view-transitions-2/#active-view-transition-pseudo
  mdn: Web/CSS/Reference/Selectors/:active-view-transition
  summary: Matches the root element for as long as a view transition runs on it. It already matches when the old state is captured, so a rule with it can set {{cssxref("view-transition-name")}} for the transition alone.
  examples:
    - ":root:active-view-transition button { opacity: 0.3; }"
    - |-
      :root:active-view-transition .card {
        outline: 6px solid gold;
      }
  demo:
    stage: article
    action: click
    on: button
    hint: Press Move to start a view transition.
    html: |-
      <div>
        <div class="card">Ferry</div>
        <button>Move</button>
      </div>
    css: |-
      .card { width: 110px; margin-bottom: 20px; padding: 36px 0; text-align: center; view-transition-name: card; }
      .card.moved { margin-left: auto; background: var(--warm); }
      ::view-transition-group(*) { animation-duration: 2s; }
    js: |-
      const card = scene.querySelector(".card");
      scene.querySelector("button").onclick = () =>
        document.startViewTransition(() => card.classList.toggle("moved"));
:active-view-transition-type():
  syntax: :active-view-transition-type( <custom-ident># )
  groups: [CSS View Transitions]
  spec: https://drafts.csswg.org/css-view-transitions-2/#active-view-transition-type-pseudo
  mdn: Web/CSS/Reference/Selectors/:active-view-transition-type
  summary: Matches the root element while a view transition of a given type runs, so that going forward and going back can animate differently. Types come from `startViewTransition()` or {{cssxref("@view-transition/types")}}.
  values:
    <custom-ident>: The name of a type. With a comma-separated list, the transition needs only one of them.
  examples:
    - |-
      :root:active-view-transition-type(forward) .card {
        outline: 6px solid gold;
      }
    - |-
      :root:active-view-transition-type(forward, back) {
        &::view-transition-group(card) { animation-duration: 3s; }
      }
  demo:
    stage: article
    action: click
    on: button
    hint: "Press Move twice: the first transition has the type forward, the second back."
    html: |-
      <div>
        <div class="card">Ferry</div>
        <button>Move</button>
      </div>
    css: |-
      .card { width: 110px; margin-bottom: 20px; padding: 36px 0; text-align: center; view-transition-name: card; }
      .card.moved { margin-left: auto; background: var(--warm); }
      ::view-transition-group(*) { animation-duration: 2s; }
    js: |-
      const card = scene.querySelector(".card");
      scene.querySelector("button").onclick = () =>
        document.startViewTransition({
          update: () => card.classList.toggle("moved"),
          types: [card.matches(".moved") ? "back" : "forward"],
        });
    choices:
      - |-
        :root:active-view-transition-type(forward) .card {
          outline: 6px solid gold;
        }
      - |-
        :root:active-view-transition-type(back) .card {
          outline: 6px solid tomato;
        }
      - |-
        :root:active-view-transition-type(forward, back) .card {
          outline: 6px solid teal;
        }
:after:
  syntax: :after
  spec: https://drafts.csswg.org/css2/#selectordef-after
  mdn: Web/CSS/Reference/Selectors/::after
  summary: "Adds a box at the end of an element's content: the CSS 2 spelling of {{cssxref(\"::after\")}}. Browsers treat the two alike, and it is a pseudo-element despite the single colon."
  examples:
    - 'a:after { content: " ↗"; }'
    - 'h2:after { content: " (new)"; color: crimson; }'
  demo:
    stage: article
    html: |-
      <article>
        <h2>Island ferry</h2>
        <p>Sails daily from the <a href="/quay">quay</a>.</p>
        <p class="note">Bicycles go free.</p>
      </article>
:animated-image:
  syntax: :animated-image
  spec: https://drafts.csswg.org/css-image-animation-1/#selectordef-animated-image
  summary: Would match an element that has loaded an image that really animates, such as a GIF of several frames, so that it can be given a play control.
:any-link:
  syntax: :any-link
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#any-link-pseudo
  mdn: Web/CSS/Reference/Selectors/:any-link
  summary: Matches every `<a>` and `<area>` that has an `href`, visited or not. A plain `a` selector also matches anchors without one, and {{cssxref(":link")}} leaves out visited links.
  terms: [all links]
  examples:
    - ":any-link { color: crimson; }"
    - "a:any-link { text-decoration: underline wavy; }"
    - "a:not(:any-link) { color: gray; }"
  demo:
    stage: article
    html: |-
      <ul>
        <li><a href="/times">Times</a></li>
        <li><a href="/fares">Fares</a></li>
        <li><a>Winter sailings (no href)</a></li>
      </ul>
    css: "ul { font-size: 18px; }"
:autofill:
  syntax: :autofill
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#selectordef-autofill
  mdn: Web/CSS/Reference/Selectors/:autofill
  summary: Matches a form field that the browser has filled in, until the user edits it. Browsers force its background and text color with `!important`, so cover the background with an inset shadow.
  terms: [autofill background color, autocomplete yellow background]
  examples:
    - "input:autofill { border: 2px solid teal; }"
    - "input:autofill { box-shadow: inset 0 0 0 100px white; }"
:before:
  syntax: :before
  spec: https://drafts.csswg.org/css2/#selectordef-before
  mdn: Web/CSS/Reference/Selectors/::before
  summary: "Adds a box at the start of an element's content: the CSS 2 spelling of {{cssxref(\"::before\")}}. Every browser still accepts it, with the same meaning and specificity."
  examples:
    - '.note:before { content: "Note: "; font-weight: bold; }'
    - 'h2:before { content: "§ "; color: crimson; }'
  demo:
    stage: article
    html: |-
      <article>
        <h2>Island ferry</h2>
        <p>Sails daily from the <a href="/quay">quay</a>.</p>
        <p class="note">Bicycles go free.</p>
      </article>
:blank:
  syntax: :blank
  groups: [CSS Paged Media]
  spec: https://drafts.csswg.org/selectors-5/#blank-pseudo
  mdn: Web/CSS/Reference/Selectors/:blank
  summary: Would match a form field whose value is empty, with or without a placeholder. The `:blank` that selects empty printed pages in {{cssxref("@page")}} is a different thing.
:buffering:
  syntax: :buffering
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#selectordef-buffering
  mdn: Web/CSS/Reference/Selectors/:buffering
  summary: Matches audio or video that is meant to be playing but is waiting for data. The element matches {{cssxref(":playing")}} at the same time.
  terms: [video loading spinner]
  examples:
    - "video:buffering { opacity: 0.5; }"
    - ".player:has(video:buffering) .spinner { display: block; }"
:checked:
  syntax: :checked
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#checked-pseudo
  mdn: Web/CSS/Reference/Selectors/:checked
  summary: Matches a checkbox or radio button that is on, or an `<option>` that is selected. It follows what the user does, whereas `[checked]` reflects only the attribute in the markup.
  terms:
    - checkbox ticked
    - selected radio button
    - toggle switch
    - checkbox hack
    - checkbox
    - radio button
    - custom checkbox
    - selected option
  examples:
    - "input:checked { outline: 3px solid teal; }"
    - "input:checked + label { text-decoration: line-through; }"
    - "li:has(:checked) { background: gold; color: black; }"
  demo:
    stage: article
    hint: Check and uncheck the boxes.
    html: |-
      <ul>
        <li><input type="checkbox" id="a" checked> <label for="a">Apples</label></li>
        <li><input type="checkbox" id="b"> <label for="b">Pears</label></li>
        <li><input type="checkbox" id="c"> <label for="c">Plums</label></li>
      </ul>
    css: |-
      label { display: inline; }
      ul { padding: 0; list-style: none; font-size: 18px; }
    choices:
      - "li:has(:checked) { background: gold; color: black; }"
      - "input:checked + label { text-decoration: line-through; }"
      - "input:checked { outline: 3px solid teal; }"
:current:
  syntax: :current
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-5/#current-pseudo
  mdn: Web/CSS/Reference/Selectors/:current
  summary: Would match the element that is being spoken or shown at this moment of a timed presentation, and its ancestors. After {{cssxref("::search-text")}}, it picks the active match of a search.
:current():
  spec: https://drafts.csswg.org/selectors-5/#selectordef-current
  summary: Would match the innermost element that is both {{cssxref(":current")}} and one of the given selectors, such as the paragraph being read aloud.
  syntax: :current( <compound-selector-list> )
  keep:
    syntax: The specification gives this in prose.
:default:
  syntax: :default
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#default-pseudo
  mdn: Web/CSS/Reference/Selectors/:default
  summary: "Matches a form's default choices: its first submit button, and the checkboxes, radio buttons and options marked `checked` or `selected` in the HTML. It stays put when the user picks another."
  examples:
    - "input:default + label { font-weight: bold; }"
    - 'input:default + label::after { content: " (recommended)"; }'
    - "button:default { outline: 3px solid teal; }"
  demo:
    stage: article
    hint: "Choose the other deck: the default stays where it was."
    html: |-
      <form>
        <p><input type="radio" id="a" name="deck" checked> <label for="a">Upper deck</label></p>
        <p><input type="radio" id="b" name="deck"> <label for="b">Lower deck</label></p>
        <button>Book</button>
        <button>Save for later</button>
      </form>
    css: |-
      label { display: inline; }
      form { font-size: 14px; }
:defined:
  syntax: :defined
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#defined-pseudo
  mdn: Web/CSS/Reference/Selectors/:defined
  summary: Matches built-in elements, and custom elements once they are registered and upgraded. It is mostly used negated, to hide or hold space for a component whose script has not yet run.
  terms: [custom element loading, flash of undefined custom elements]
  examples:
    - ".card:not(:defined) { opacity: 0.3; }"
    - ".card:defined { background: gold; color: black; }"
  demo:
    stage: article
    html: |-
      <div>
        <user-card class="card">Captain: registered</user-card>
        <team-card class="card">Crew: not registered</team-card>
      </div>
    css: ".card { display: block; margin: 12px 0; }"
    js: |-
      if (!customElements.get("user-card"))
        customElements.define("user-card", class extends HTMLElement {});
:dir():
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#dir-pseudo
  mdn: Web/CSS/Reference/Selectors/:dir
  syntax: :dir( [ ltr | rtl ] )
  keep:
    syntax: The specification gives the argument in words.
  summary: Matches elements by the text direction that the document gives them, including one inherited or worked out by `dir="auto"`. The CSS {{cssxref("direction")}} property has no effect on it.
  terms: [rtl styles, right-to-left selector, rtl]
  values:
    rtl: Matches where text runs right to left, as in Arabic and Hebrew.
    ltr: Matches where text runs left to right, which is the default.
  examples:
    - "p:dir(rtl) { background: gold; color: black; }"
    - "p:dir(ltr) { border-left: 4px solid teal; }"
    - ".arrow:dir(rtl) { scale: -1 1; }"
  demo:
    stage: article
    html: |-
      <div>
        <p>Next <span class="arrow">→</span></p>
        <p dir="rtl" lang="he">הבא <span class="arrow">→</span></p>
        <p dir="auto" lang="ar">التالي <span class="arrow">→</span></p>
      </div>
    css: |-
      p { padding: 4px 8px; font-size: 20px; }
      .arrow { display: inline-block; }
  proseRules:
    - also: :dir( <ident> )
      text: "Any other word is valid, and matches nothing."
:disabled:
  syntax: :disabled
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#disabled-pseudo
  mdn: Web/CSS/Reference/Selectors/:disabled
  summary: Matches a form control that is switched off by its own `disabled` attribute or that of a `<fieldset>` or `<optgroup>` around it. It does not match links or elements that only have `aria-disabled`.
  terms: [disabled button, grayed out input, greyed out, inactive button]
  examples:
    - "button:disabled { opacity: 0.4; cursor: not-allowed; }"
    - "input:disabled { border: 2px dashed tomato; }"
    - "label:has(:disabled) { color: gray; }"
  demo:
    stage: article
    html: |-
      <form>
        <label>Name <input value="Guest"></label>
        <label>Seat <input value="12" disabled></label>
        <button>Save</button>
        <button disabled>Book</button>
      </form>
    css: |-
      input { width: 170px; }
      button { padding: 4px 14px; border: none; border-radius: 6px; background: var(--blue); color: var(--paper); }
:empty:
  syntax: :empty
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#empty-pseudo
  mdn: Web/CSS/Reference/Selectors/:empty
  summary: Matches an element with no child elements and no text; comments and generated content do not count. In browsers, even a space or line break stops the match. It says nothing of an input's value.
  terms: [hide empty element, no children, empty state, no content, empty div]
  examples:
    - "li:empty { display: none; }"
    - 'li:empty::before { content: "Nothing yet"; color: crimson; }'
    - "li:not(:empty) { background: gold; color: black; }"
  demo:
    stage: article
    hint: The fourth item holds a space, so it is not empty.
    html: |-
      <ul>
        <li>Apples</li>
        <li></li>
        <li><!-- a comment --></li>
        <li> </li>
        <li>Plums</li>
      </ul>
    choices:
      - 'li:empty::before { content: "Nothing yet"; color: crimson; }'
      - "li:empty { display: none; }"
      - "li:not(:empty) { background: gold; color: black; }"
:enabled:
  syntax: :enabled
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#enabled-pseudo
  mdn: Web/CSS/Reference/Selectors/:enabled
  summary: Matches a form control that could be disabled but is not. Unlike `:not(:disabled)`, it leaves out elements that have no such state, such as links and `<div>`s.
  examples:
    - "input:enabled { border: 2px solid teal; }"
    - "button:enabled { background: gold; color: black; }"
    - "button:enabled:hover { background: tomato; color: black; }"
  demo:
    stage: article
    action: hover
    on: button
    hint: For the rule with :hover, point at each button.
    html: |-
      <form>
        <label>Name <input value="Guest"></label>
        <label>Seat <input value="12" disabled></label>
        <button>Save</button>
        <button disabled>Book</button>
      </form>
    css: "input { width: 170px; }"
  terms: [not disabled]
:first:
  syntax: :first
  groups: [CSS Paged Media]
  spec: https://drafts.csswg.org/css2/#selectordef-first
  mdn: Web/CSS/Reference/Selectors/:first
  summary: Selects the first page of a printed document, in an {{cssxref("@page")}} rule. It matches no elements; for the first of several siblings, use {{cssxref(":first-child")}}.
  terms: [first printed page, cover page margins]
  examples:
    - "@page :first { margin-top: 8cm; }"
    - |-
      @page :first {
        @bottom-center { content: none; }
      }
  proseRules:
    - not: :first
      text: "It selects pages, and is valid only after `@page`."
:first-child:
  syntax: :first-child
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#first-child-pseudo
  mdn: Web/CSS/Reference/Selectors/:first-child
  summary: Matches an element that has no sibling element before it. `p:first-child` fails when a heading comes first; use {{cssxref(":first-of-type")}} for the first `<p>`, or `:nth-child(1 of .x)` for the first with a class.
  terms: [first item, first element, first row, except the first]
  examples:
    - "li:first-child { font-weight: bold; }"
    - "li:not(:first-child) { border-top: 2px solid teal; }"
    - "ul > :first-child { background: gold; color: black; }"
  demo:
    stage: article
    html: |-
      <ul>
        <li>Apples</li>
        <li class="done">Pears ✓</li>
        <li>Plums</li>
        <li class="done">Quinces ✓</li>
        <li class="done">Cherries ✓</li>
        <li>Figs</li>
      </ul>
:first-letter:
  syntax: :first-letter
  spec: https://drafts.csswg.org/css2/#selectordef-first-letter
  mdn: Web/CSS/Reference/Selectors/::first-letter
  summary: 'Styles the first letter of a block: the CSS 2 spelling of {{cssxref("::first-letter")}}. Browsers treat the two alike; new code uses two colons.'
  examples:
    - "p:first-letter { font-size: 2em; color: crimson; }"
    - |-
      p:first-letter {
        float: left;
        font-size: 3em;
        line-height: 1;
      }
  demo: paragraph
:first-line:
  syntax: :first-line
  spec: https://drafts.csswg.org/css2/#selectordef-first-line
  mdn: Web/CSS/Reference/Selectors/::first-line
  summary: 'Styles the first line of a block as it is laid out: the CSS 2 spelling of {{cssxref("::first-line")}}, which browsers still accept with the same meaning.'
  examples:
    - "p:first-line { font-weight: bold; }"
    - "p:first-line { text-transform: uppercase; color: crimson; }"
  demo: paragraph
:first-of-page:
  syntax: :first-of-page
  spec: https://drafts.csswg.org/css-gcpm-4/#selectordef-first-of-page
  summary: Would match the first element of its kind on each printed page, such as the heading to repeat in a running header.
:first-of-type:
  syntax: :first-of-type
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#first-of-type-pseudo
  mdn: Web/CSS/Reference/Selectors/:first-of-type
  summary: "Matches the first element with its tag name among its siblings. Classes play no part: `.note:first-of-type` is not the first `.note`, which is `:nth-child(1 of .note)`."
  terms: [first paragraph]
  examples:
    - "p:first-of-type { font-weight: bold; }"
    - "article > :first-of-type { background: gold; color: black; }"
    - "p:not(:first-of-type) { text-indent: 2em; }"
  demo:
    stage: article
    html: |-
      <article>
        <h2>Island ferry</h2>
        <p>Sails daily.</p>
        <p>Bicycles go free.</p>
        <blockquote>“A fine trip.”</blockquote>
        <p>Dogs are welcome.</p>
        <p>Book at the quay.</p>
      </article>
:focus:
  syntax: :focus
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#focus-pseudo
  mdn: Web/CSS/Reference/Selectors/:focus
  summary: 'Matches the element that receives keyboard input, however it got the focus: by click, tap, Tab key or script. For a ring that does not show on every mouse click, use {{cssxref(":focus-visible")}}.'
  terms:
    - focused input
    - active input field
    - on focus
    - input focus border
    - selected input
  examples:
    - "input:focus { background: gold; color: black; }"
    - ":focus { outline: 3px solid tomato; outline-offset: 2px; }"
  demo:
    stage: article
    action: focus
    on: input
    hint: Click in the field, then press Tab.
    html: |-
      <form>
        <label>Name <input></label>
        <button>Book</button>
      </form>
    css: |-
      input { width: 170px; }
      form { padding: 10px; }
:focus-visible:
  syntax: :focus-visible
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#focus-visible-pseudo
  mdn: Web/CSS/Reference/Selectors/:focus-visible
  summary: "Matches the focused element when the browser judges that the focus should be shown: after keyboard navigation, and in text fields, but usually not after a click on a button."
  terms:
    - focus ring
    - keyboard focus only
    - remove outline on click
    - keyboard navigation
    - tab focus
    - focus indicator
    - focus outline
  examples:
    - |-
      :focus-visible {
        outline: 3px solid teal;
        outline-offset: 2px;
      }
    - "button:focus-visible { background: gold; color: black; }"
  demo:
    stage: article
    action: focus
    on: input
    hint: Reach the button with the Tab key, then compare a click on it.
    html: |-
      <form>
        <label>Name <input></label>
        <button>Book</button>
      </form>
    css: "input { width: 170px; }"
:focus-within:
  syntax: :focus-within
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#focus-within-pseudo
  mdn: Web/CSS/Reference/Selectors/:focus-within
  summary: Matches an element that has the focus or contains the element that has it, even inside a shadow tree. It suits highlighting a form row, or keeping a menu open for keyboard users.
  terms: [parent of focused input, child has focus, focus inside, container focus]
  examples:
    - "form:focus-within { outline: 3px solid teal; }"
    - "label:focus-within { background: gold; color: black; }"
  demo:
    stage: article
    action: focus
    on: input
    hint: Click in the field, then press Tab.
    html: |-
      <form>
        <label>Name <input></label>
        <button>Book</button>
      </form>
    css: |-
      input { width: 170px; }
      form { padding: 10px; }
:fullscreen:
  syntax: :fullscreen
  groups: [Selectors, Fullscreen API]
  spec: https://drafts.csswg.org/selectors-4/#selectordef-fullscreen
  mdn: Web/CSS/Reference/Selectors/:fullscreen
  summary: Matches an element that `requestFullscreen()` has put on the whole screen. It does not match when the user makes the browser window full screen, as with F11.
  terms: [full screen element]
  examples:
    - ".player:fullscreen { background: black; }"
    - ".player:fullscreen .exit { display: block; }"
:future:
  syntax: :future
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-5/#future-pseudo
  mdn: Web/CSS/Reference/Selectors/:future
  summary: Matches the parts of a WebVTT caption that playback has not yet reached, as marked by timestamps in the cue. Use it inside {{cssxref("::cue()")}}, with the words wrapped in tags such as `<c>`.
  examples:
    - "video::cue(:future) { color: aqua; }"
    - "video::cue(c:future) { color: transparent; }"
  demo:
    stage: article
    hint: The video is paused halfway through the caption.
    html: <video aria-label="A sailboat on a lake" muted></video>
    css: |-
      video { width: 300px; height: 200px; background: url("landscape.svg"); }
      video::cue { font-size: 20px; }
    js: |-
      const video = scene.querySelector("video");
      const track = video.addTextTrack("captions");
      track.mode = "showing";
      track.addCue(new VTTCue(0, 4, '<c>Row, row,</c> <00:01.000><c>row</c> <00:03.000><c>your boat</c>'));
      // Four seconds of silence stand in for a film.
      const header = [0x46464952, 32036, 0x45564157, 0x20746d66, 16, 0x10001, 8000, 8000, 0x80001, 0x61746164, 32000];
      video.src = URL.createObjectURL(new Blob([new Uint32Array(header), new Uint8Array(32000).fill(128)], { type: "audio/wav" }));
      video.currentTime = 2;
:has():
  syntax: :has( <relative-real-selector-list> )
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#has-pseudo
  mdn: Web/CSS/Reference/Selectors/:has
  keep:
    syntax: Upstream's grammar takes pseudo-elements, or any selector at all.
  summary: Matches an element by what it contains or what follows it, which makes it a parent or previous-sibling selector. It takes the specificity of its most specific argument, and one `:has()` cannot hold another.
  terms:
    - parent selector
    - previous sibling
    - contains element
    - has child
    - ancestor selector
    - parent
    - contains
    - style parent on child hover
  values:
    <relative-real-selector-list>: "Selectors that start from the element: `img` for a descendant, `> img` for a child, `+ p` for the next sibling, `~ p` for any later one. One match is enough, and one invalid selector voids the whole rule."
  examples:
    - ".card:has(img) { border-color: tomato; }"
    - ".card:has(:checked) { background: gold; color: black; }"
    - "h3:has(+ p) { color: crimson; }"
    - ".card:not(:has(img)) { opacity: 0.4; }"
  demo:
    stage: article
    html: |-
      <div>
        <div class="card">
          <h3>With a picture</h3>
          <img src="star.svg" alt="A star" width="28">
        </div>
        <div class="card">
          <label><input type="checkbox" checked> Return trip</label>
        </div>
        <div class="card">
          <h3>With text</h3>
          <p>Sails daily.</p>
        </div>
      </div>
    css: |-
      .card { margin: 10px 0; }
      h3, p, label { margin: 0; }
  proseRules:
    - without: :has()
:has-slotted:
  syntax: :has-slotted
  groups: [CSS Scoping]
  spec: https://drafts.csswg.org/css-shadow-1/#selectordef-has-slotted
  mdn: Web/CSS/Reference/Selectors/:has-slotted
  summary: Matches a `<slot>` that has been given content, from inside its shadow tree. Fallback content does not count, but any text does, even white space between the host's tags.
  terms: [empty slot, slot has content]
  examples:
    - "slot:has-slotted { color: crimson; }"
    - "slot:not(:has-slotted) { display: none; }"
  demo:
    stage: article
    hint: The rule is placed in the shadow tree, whose markup is the template.
    html: |-
      <div>
        <x-card class="card">Sails daily.</x-card>
        <x-card class="card"></x-card>
        <template><slot>Fallback text</slot></template>
      </div>
    css: "x-card { display: block; min-height: 44px; margin: 10px 0; }"
    js: |-
      for (const host of scene.querySelectorAll("x-card")) {
        const root = host.attachShadow({ mode: "open" });
        root.append(scene.querySelector("template").content.cloneNode(true));
        root.append(document.getElementById("choice").cloneNode(true));
      }
:heading:
  syntax: :heading
  spec: https://drafts.csswg.org/selectors-5/#heading-pseudo
  mdn: Web/CSS/Reference/Selectors/:heading
  summary: Matches every heading, `<h1>` to `<h6>`. It has the specificity of a class, so it beats a plain `h2` rule, and it ignores `role="heading"`.
  terms: [all headings, h1 to h6]
  examples:
    - ":heading { color: crimson; }"
    - ":heading + p { margin-top: 0; font-style: italic; }"
  demo:
    stage: article
    html: |-
      <article>
        <h1>Ferries</h1>
        <h2>Island line</h2>
        <p>Sails daily.</p>
        <h3>Fares</h3>
        <p>Bicycles go free.</p>
      </article>
:heading():
  syntax: :heading( <level># )
  spec: https://drafts.csswg.org/selectors-5/#heading-functional-pseudo
  mdn: Web/CSS/Reference/Selectors/:heading
  summary: Matches headings of the given levels. It goes by the level that HTML computes, which the `headingoffset` attribute can shift away from the number in the tag name.
  values:
    <level>: A heading level as an integer, 1 being the highest. List several with commas.
  examples:
    - ":heading(1) { color: crimson; }"
    - ":heading(2, 3) { border-bottom: 2px solid teal; }"
  demo:
    stage: article
    html: |-
      <article>
        <h1>Ferries</h1>
        <h2>Island line</h2>
        <p>Sails daily.</p>
        <h3>Fares</h3>
        <p>Bicycles go free.</p>
      </article>
  compat: [css.selectors.headingfunction]
:high-value:
  syntax: :high-value
  spec: https://drafts.csswg.org/css-forms-1/#selectordef-high-value
  summary: Would match a `<meter>` whose value is above its `high` attribute.
:host:
  syntax: :host
  groups: [CSS Scoping]
  spec: https://drafts.csswg.org/css-shadow-1/#selectordef-host
  mdn: Web/CSS/Reference/Selectors/:host
  summary: Matches a web component's own element, from a style sheet inside its shadow tree. The page's rules for that element win unless its own are `!important`, so it suits defaults. To add a condition, use {{cssxref(":host()")}}, not `:host.wide`.
  terms: [web component root, custom element style, shadow host]
  examples:
    - ":host { display: block; border: 2px solid teal; }"
    - ":host { color: crimson; font-weight: bold; }"
  demo:
    stage: article
    hint: The rule is placed in the shadow tree, whose markup is the template.
    html: |-
      <div>
        <x-tag>Daily</x-tag>
        <x-tag>Direct</x-tag>
        <template>★ <span><slot></slot></span></template>
      </div>
    css: ".scene > div { font-size: 22px; }"
    js: |-
      for (const host of scene.querySelectorAll("x-tag")) {
        const root = host.attachShadow({ mode: "open" });
        root.append(scene.querySelector("template").content.cloneNode(true));
        root.append(document.getElementById("choice").cloneNode(true));
      }
:host():
  syntax: :host( <compound-selector> )
  groups: [CSS Scoping]
  spec: https://drafts.csswg.org/css-shadow-1/#selectordef-host-function
  mdn: Web/CSS/Reference/Selectors/:host_function
  compat: [css.selectors.hostfunction]
  summary: Matches a web component's own element from inside its shadow tree, but only when it matches a selector. This is how a component reacts to its attributes, classes and states.
  values:
    <compound-selector>: What the host must match, such as `[disabled]` or `.primary:hover`. Combinators are not allowed. Its specificity is added to that of a pseudo-class.
  examples:
    - ":host(.primary) { background: gold; color: black; }"
    - ":host([disabled]) { opacity: 0.4; }"
    - ":host(:hover) span { color: crimson; }"
  demo:
    stage: article
    action: hover
    on: x-tag
    hint: The rule is placed in the shadow tree. For the one with :hover, point at a tag.
    html: |-
      <div>
        <x-tag>Plain</x-tag>
        <x-tag class="primary">Primary</x-tag>
        <x-tag disabled>Disabled</x-tag>
        <template>★ <span><slot></slot></span></template>
      </div>
    css: "x-tag { display: block; margin: 8px 0; padding: 6px 10px; font-size: 20px; }"
    js: |-
      for (const host of scene.querySelectorAll("x-tag")) {
        const root = host.attachShadow({ mode: "open" });
        root.append(scene.querySelector("template").content.cloneNode(true));
        root.append(document.getElementById("choice").cloneNode(true));
      }
  terms: [host attribute, host class]
  proseRules:
    - term: <complex-real-selector>
      only: <compound-selector>
      text: "No combinator may be inside, not even in `:not()`."
:host-context():
  syntax: :host-context( <compound-selector> )
  groups: [CSS Scoping]
  spec: https://drafts.csswg.org/css-shadow-1/#selectordef-host-context
  mdn: Web/CSS/Reference/Selectors/:host-context
  summary: Matches a web component's own element from inside its shadow tree, when it or any ancestor matches a selector. To theme a component in every browser, have the page set custom properties that it inherits.
  values:
    <compound-selector>: What the host or one of its ancestors must match, looking out through any shadow trees. Combinators are not allowed.
  examples:
    - ":host-context(.dark) { color: gold; }"
    - ":host-context(aside) span { text-decoration: underline; }"
  demo:
    stage: article
    hint: The rule is placed in the shadow tree, whose markup is the template.
    html: |-
      <div>
        <x-tag>On the page</x-tag>
        <div class="dark"><x-tag>In a dark panel</x-tag></div>
        <aside><x-tag>In an aside</x-tag></aside>
        <template>★ <span><slot></slot></span></template>
      </div>
    css: |-
      x-tag { display: block; margin: 8px 0; padding: 6px 10px; font-size: 20px; }
      .dark { background: #234; color: white; }
    js: |-
      for (const host of scene.querySelectorAll("x-tag")) {
        const root = host.attachShadow({ mode: "open" });
        root.append(scene.querySelector("template").content.cloneNode(true));
        root.append(document.getElementById("choice").cloneNode(true));
      }
  proseRules:
    - term: <complex-real-selector>
      only: <compound-selector>
      text: "No combinator may be inside, not even in `:not()`."
:hover:
  syntax: :hover
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#hover-pseudo
  mdn: Web/CSS/Reference/Selectors/:hover
  summary: "Matches an element while the pointer is over it or one of its descendants. On a touch screen it can stick after a tap, so wrap such rules in `@media (hover: hover)` where that matters."
  terms:
    - mouse over
    - rollover
    - hover effect
    - mouseover
    - on hover
    - button hover
    - hover state
  examples:
    - "button:hover { background: gold; color: black; }"
    - "a:hover { color: crimson; text-decoration: none; }"
    - ".card:hover h3 { color: crimson; }"
  demo:
    stage: article
    action: hover
    on: button
    hint: Point at the button, the link and the card.
    html: |-
      <div class="card">
        <h3>Island ferry</h3>
        <p><button>Book</button> or <a href="/times">see the times</a></p>
      </div>
:in-range:
  syntax: :in-range
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#in-range-pseudo
  mdn: Web/CSS/Reference/Selectors/:in-range
  summary: Matches a number, range, date or time input whose value lies within its `min` and `max`, or is empty. An input with no limits matches neither this nor {{cssxref(":out-of-range")}}.
  examples:
    - "input:in-range { border: 2px solid teal; }"
    - 'input:in-range + span::after { content: "✓"; }'
  demo:
    stage: article
    hint: "Change the numbers: 1 to 10 is in range."
    html: |-
      <form>
        <label>Adults <input type="number" min="1" max="10" value="2"> <span></span></label>
        <label>Bikes <input type="number" min="1" max="10" value="12"> <span></span></label>
      </form>
    css: "input { width: 70px; }"
:indeterminate:
  syntax: :indeterminate
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#indeterminate-pseudo
  mdn: Web/CSS/Reference/Selectors/:indeterminate
  summary: "Matches a checkbox in the mixed state, the radio buttons of a group with none chosen, and a `<progress>` with no value. Only a script can make a checkbox mixed: there is no attribute for it."
  terms: [partially checked, tri-state checkbox, mixed checkbox]
  examples:
    - |-
      input:indeterminate + label {
        background: gold;
        color: black;
      }
    - "progress:indeterminate { outline: 2px dashed tomato; }"
  demo:
    stage: article
    hint: Click the checkbox or a radio button to settle it.
    html: |-
      <form>
        <p><input type="checkbox" id="all"> <label for="all">All fruit</label></p>
        <p><input type="radio" id="a" name="trip"> <label for="a">Single</label></p>
        <p><input type="radio" id="b" name="trip"> <label for="b">Return</label></p>
        <progress aria-label="Loading"></progress>
      </form>
    css: "label { display: inline; }"
    js: scene.querySelector("#all").indeterminate = true;
:interest-source:
  syntax: :interest-source
  spec: https://drafts.csswg.org/selectors-5/#selectordef-interest-source
  mdn: Web/CSS/Reference/Selectors/:interest-source
  summary: Matches a link or button with the `interestfor` attribute while the user shows interest in it, by hovering, focusing or long-pressing. Unlike {{cssxref(":hover")}}, it waits for {{cssxref("interest-delay")}}.
  terms: [interest invoker, tooltip trigger]
  examples:
    - "button:interest-source { background: gold; color: black; }"
    - ":interest-source { outline: 3px solid teal; }"
  demo:
    stage: article
    action: hover
    on: button
    hint: Point at the button, or focus it.
    html: |-
      <div>
        <button interestfor="tip">Fares</button>
        <p id="tip">Children travel at half price.</p>
      </div>
    css: "button { interest-delay: 0s; }"
:interest-target:
  syntax: :interest-target
  spec: https://drafts.csswg.org/selectors-5/#selectordef-interest-target
  mdn: Web/CSS/Reference/Selectors/:interest-target
  summary: Matches the element that an `interestfor` attribute points to, while the user shows interest in the link or button that carries the attribute. It is usually a tooltip or hover card, but need not be a popover.
  examples:
    - ":interest-target { background: gold; color: black; }"
    - "#tip:interest-target { outline: 3px solid teal; }"
  demo:
    stage: article
    action: hover
    on: button
    hint: Point at the button, or focus it.
    html: |-
      <div>
        <button interestfor="tip">Fares</button>
        <p id="tip">Children travel at half price.</p>
      </div>
    css: "button { interest-delay: 0s; }"
:invalid:
  syntax: :invalid
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#invalid-pseudo
  mdn: Web/CSS/Reference/Selectors/:invalid
  summary: Matches a form control that fails its constraints, and any `<form>` or `<fieldset>` that holds one. An empty required field matches as soon as the page loads; {{cssxref(":user-invalid")}} waits for the user.
  terms: [form validation, invalid input, error state, red border on error]
  examples:
    - "input:invalid { border: 2px solid crimson; }"
    - 'input:invalid + span::after { content: "✗"; color: crimson; }'
    - "form:invalid button { opacity: 0.4; }"
  demo:
    stage: article
    action: type
    on: label + label input
    hint: Type a town to make the form valid.
    html: |-
      <form>
        <label>Name <input value="Guest" required> <span></span></label>
        <label>Town <input required> <span></span></label>
        <button>Book</button>
      </form>
    css: "input { width: 170px; }"
:is():
  syntax: :is( <forgiving-selector-list> )
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#matches-pseudo
  mdn: Web/CSS/Reference/Selectors/:is
  summary: Matches an element that matches any selector in a list, which saves repeating the rest of a long selector. It takes the specificity of its most specific argument, even when another one matched.
  terms: [group selectors, or selector, matches any, multiple selectors, any of]
  values:
    <forgiving-selector-list>: Selectors separated by commas. One that the browser does not understand is skipped and the rest still work. Pseudo-elements are not allowed.
  examples:
    - ":is(h2, h3) { color: crimson; }"
    - ":is(header, footer) a { background: gold; color: black; }"
    - "a:is(:hover, :focus-visible) { color: crimson; }"
  demo:
    stage: article
    action: hover
    on: a
    hint: For the rule with :hover, point at a link.
    html: |-
      <article>
        <header><a href="/">Home</a></header>
        <h2>Island ferry</h2>
        <p>Sails from the <a href="/quay">quay</a>.</p>
        <h3>Fares</h3>
        <footer><a href="/help">Help</a></footer>
      </article>
:lang():
  syntax: :lang( [ <ident> | <string> ]# )
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#lang-pseudo
  mdn: Web/CSS/Reference/Selectors/:lang
  keep:
    syntax: mdn-data refers to a type that does not exist.
  summary: Matches elements by the language of their content, including one inherited from an ancestor's `lang` attribute. `:lang(en)` also matches `en-GB` and `en-US`.
  terms: [language selector, style by language]
  values:
    <ident>: A language tag or the start of one, such as `fr` or `zh-Hant`, in any case.
    <string>: 'A quoted language range, which may hold wildcards: `"*-CH"` is any language as used in Switzerland. Chromium takes neither wildcards nor a list of languages.'
  examples:
    - "p:lang(fr) { color: royalblue; }"
    - "p:lang(en) { background: gold; color: black; }"
    - 'q:lang(de) { quotes: "»" "«"; }'
  demo:
    stage: article
    html: |-
      <div>
        <p lang="en"><q>Good morning</q></p>
        <p lang="en-AU"><q>G’day</q></p>
        <p lang="fr"><q>Bonjour</q></p>
        <p lang="de"><q>Guten Morgen</q></p>
      </div>
    css: "p { font-size: 20px; }"
:last-child:
  syntax: :last-child
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#last-child-pseudo
  mdn: Web/CSS/Reference/Selectors/:last-child
  summary: Matches an element that has no sibling element after it. Hidden elements, `<script>`s and `<template>`s count as siblings, which is the usual reason that it fails to match.
  terms: [last item, last element, remove last border, last row, except the last]
  examples:
    - "li:last-child { font-weight: bold; }"
    - "li:not(:last-child) { border-bottom: 2px solid teal; }"
    - "ul > :last-child { background: gold; color: black; }"
  demo:
    stage: article
    html: |-
      <ul>
        <li>Apples</li>
        <li class="done">Pears ✓</li>
        <li>Plums</li>
        <li class="done">Quinces ✓</li>
        <li class="done">Cherries ✓</li>
        <li>Figs</li>
      </ul>
:last-of-page:
  syntax: :last-of-page
  spec: https://drafts.csswg.org/css-gcpm-4/#selectordef-last-of-page
  summary: Would match the last element of its kind on each printed page, such as the final entry named in a dictionary's running header.
:last-of-type:
  syntax: :last-of-type
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#last-of-type-pseudo
  mdn: Web/CSS/Reference/Selectors/:last-of-type
  summary: Matches the last element with its tag name among its siblings, whatever else follows it. For the last one with a class, use `:nth-last-child(1 of .note)`.
  terms: [last paragraph]
  examples:
    - "p:last-of-type { font-weight: bold; }"
    - "article > :last-of-type { background: gold; color: black; }"
    - 'p:last-of-type::after { content: " ■"; color: crimson; }'
  demo:
    stage: article
    html: |-
      <article>
        <h2>Island ferry</h2>
        <p>Sails daily.</p>
        <p>Bicycles go free.</p>
        <blockquote>“A fine trip.”</blockquote>
        <p>Dogs are welcome.</p>
        <p>Book at the quay.</p>
      </article>
:left:
  syntax: :left
  groups: [CSS Paged Media]
  spec: https://drafts.csswg.org/css2/#selectordef-left
  mdn: Web/CSS/Reference/Selectors/:left
  summary: Selects the left-hand pages of a printed document, in an {{cssxref("@page")}} rule. In a left-to-right book these are the even pages, bound along their right edge.
  terms: [verso page, even pages]
  examples:
    - "@page :left { margin-right: 3cm; }"
    - |-
      @page :left {
        @bottom-left { content: counter(page); }
      }
  proseRules:
    - not: :left
      text: "It selects pages, and is valid only after `@page`."
:link:
  syntax: :link
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#link-pseudo
  mdn: Web/CSS/Reference/Selectors/:link
  summary: Matches a link that has not been visited. Write link rules in the order `:link`, {{cssxref(":visited")}}, {{cssxref(":hover")}}, {{cssxref(":active")}}; to match visited links as well, use {{cssxref(":any-link")}}.
  terms: [unvisited link, link color, hyperlink]
  examples:
    - "a:link { color: crimson; }"
    - "a:link { text-decoration: none; font-weight: bold; }"
  demo:
    stage: article
    html: |-
      <ul>
        <li><a href="/times">Times</a></li>
        <li><a href="/fares">Fares</a></li>
        <li><a>Winter sailings (no href)</a></li>
      </ul>
    css: "ul { font-size: 18px; }"
:link-to():
  spec: https://drafts.csswg.org/css-navigation-1/#link-to-pseudo
  summary: Would match links whose destination fits a URL, a URL pattern or a location named by {{cssxref("@location")}}.
:local-link:
  syntax: :local-link
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-5/#local-link-pseudo
  mdn: Web/CSS/Reference/Selectors/:local-link
  summary: Would match links that point to the current document, such as the entry for this page in a site's navigation.
:low-value:
  syntax: :low-value
  spec: https://drafts.csswg.org/css-forms-1/#selectordef-low-value
  summary: Would match a `<meter>` whose value is below its `low` attribute.
:matches():
  spec: https://drafts.csswg.org/selectors-4/#selectordef-matches
  summary: Matched any selector in a list, under the name that {{cssxref(":is()")}} had in earlier drafts and in older Safari. Write `:is()` today.
  syntax: :matches( <forgiving-selector-list> )
  keep:
    syntax: The specification gives this in prose.
:modal:
  syntax: :modal
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#selectordef-modal
  mdn: Web/CSS/Reference/Selectors/:modal
  summary: "Matches an element that blocks interaction with the rest of the page: a `<dialog>` opened with `showModal()`, or a fullscreen element. Popovers and dialogs opened with `show()` do not match."
  terms: [modal dialog, lock scroll when dialog is open]
  examples:
    - "dialog:modal { border: 4px solid tomato; }"
    - "dialog:not(:modal) { background: gold; color: black; }"
    - "html:has(dialog:modal) { overflow: hidden; }"
  demo:
    stage: article
    action: click
    on: button
    hint: Press the button to open a modal dialog.
    html: |-
      <div>
        <dialog open>This dialog is not modal.</dialog>
        <button commandfor="ask" command="show-modal">Book a seat</button>
        <dialog id="ask">
          <p>Seat 12 is yours.</p>
          <button commandfor="ask" command="close">Close</button>
        </dialog>
      </div>
    css: "dialog:first-child { position: static; margin: 0 0 130px; }"
    choices:
      - "dialog:modal { border: 4px solid tomato; }"
      - "dialog:not(:modal) { background: gold; color: black; }"
:muted:
  syntax: :muted
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#selectordef-muted
  mdn: Web/CSS/Reference/Selectors/:muted
  summary: Matches audio or video that is muted. Turning the volume down to zero is not the same as muting, and does not match.
  examples:
    - "video:muted { outline: 3px solid tomato; }"
    - ".player:has(video:muted) .unmute { display: block; }"
:navigation-source:
  syntax: :navigation-source
  spec: https://drafts.csswg.org/css-navigation-1/#navigation-source-pseudo
  summary: Matches the link, form or submit button that started the navigation now under way. It can show that a click is being handled, or give a {{cssxref("view-transition-name")}} to just the item that was clicked.
  terms: [pending navigation]
  examples:
    - "a:navigation-source { background: gold; }"
    - 'a:navigation-source::after { content: " (loading…)"; }'
    - "a:navigation-source img { view-transition-name: hero; }"
:not():
  syntax: :not( <complex-real-selector-list> )
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#negation-pseudo
  mdn: Web/CSS/Reference/Selectors/:not
  summary: Matches an element that matches none of the selectors in a list, and takes the specificity of the most specific. `:not(nav) a` still finds links in a `<nav>`, through other ancestors; write `a:not(nav *)`.
  terms:
    - exclude
    - except
    - negation
    - all but
    - without class
    - not selector
    - inverse selector
  values:
    <complex-real-selector-list>: The selectors to rule out, separated by commas; they may have combinators but no pseudo-elements. One invalid selector voids the whole rule.
  examples:
    - "li:not(.done) { font-weight: bold; }"
    - "li:not(:last-child) { border-bottom: 2px solid teal; }"
    - |-
      li:not(.done, :first-child) {
        background: gold;
        color: black;
      }
  demo:
    stage: article
    html: |-
      <ul>
        <li>Apples</li>
        <li class="done">Pears ✓</li>
        <li>Plums</li>
        <li class="done">Quinces ✓</li>
        <li class="done">Cherries ✓</li>
        <li>Figs</li>
      </ul>
  keep:
    syntax: Upstream's grammar takes pseudo-elements.
:nth():
  syntax: :nth( <a-n-plus-b> [of <custom-ident>]? )
  spec: https://drafts.csswg.org/css-gcpm-3/#selectordef-nth
  summary: Would select printed pages by number in an {{cssxref("@page")}} rule, counting through the whole document or within each run of pages that share a name.
:nth-child():
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#nth-child-pseudo
  mdn: Web/CSS/Reference/Selectors/:nth-child
  syntax: :nth-child( <a-n-plus-b> [ of <complex-real-selector-list> ]? )
  keep:
    syntax: The specification gives the argument in words.
  summary: Matches elements by their position among their siblings, counting from 1. All sibling elements count, whatever comes before the colon; to count only some, add `of` and a selector.
  terms:
    - zebra stripes
    - alternate rows
    - every other
    - odd and even
    - every third
    - first three items
    - striped table
    - even rows
  values:
    <a-n-plus-b>: "A position such as `3`, `odd` or `even`, or a formula in which `n` runs from 0: `3n` is every third, `n + 4` the fourth onward, `-n + 3` the first three."
    of <complex-real-selector-list>: Counts only the siblings that match these selectors. The most specific of them adds to the specificity.
  examples:
    - "li:nth-child(odd) { background: gold; color: black; }"
    - "li:nth-child(3) { color: crimson; font-weight: bold; }"
    - "li:nth-child(-n + 3) { border-left: 6px solid teal; }"
    - "li:nth-child(2 of .done) { background: tomato; color: black; }"
  demo:
    stage: article
    html: |-
      <ul>
        <li>Apples</li>
        <li class="done">Pears ✓</li>
        <li>Plums</li>
        <li class="done">Quinces ✓</li>
        <li class="done">Cherries ✓</li>
        <li>Figs</li>
      </ul>
:nth-col():
  spec: https://drafts.csswg.org/selectors-5/#nth-col-pseudo
  syntax: :nth-col( <a-n-plus-b> )
  keep:
    syntax: The specification gives the argument in words.
  summary: Would match table cells by the position of their column, counted from the first. Unlike {{cssxref(":nth-child()")}}, it would allow for cells that span columns or rows.
:nth-last-child():
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#nth-last-child-pseudo
  mdn: Web/CSS/Reference/Selectors/:nth-last-child
  syntax: :nth-last-child( <a-n-plus-b> [ of <complex-real-selector-list> ]? )
  keep:
    syntax: The specification gives the argument in words.
  summary: Matches elements by their position among their siblings, counting back from the last. Joined with {{cssxref(":first-child")}} or {{cssxref(":has()")}}, it can also test how many siblings there are.
  terms: [second to last, last three items, quantity query]
  values:
    <a-n-plus-b>: "A position from the end, 1 being the last, or a formula in which `n` runs from 0: `-n + 2` is the last two, `n + 3` all but those."
    of <complex-real-selector-list>: Counts only the siblings that match these selectors, so `1 of .done` is the last with that class.
  examples:
    - "li:nth-last-child(2) { background: gold; color: black; }"
    - "li:nth-last-child(-n + 3) { border-left: 6px solid teal; }"
    - "li:nth-last-child(1 of .done) { background: tomato; color: black; }"
    - "ul:has(> :nth-last-child(6)) { columns: 2; }"
  demo:
    stage: article
    html: |-
      <ul>
        <li>Apples</li>
        <li class="done">Pears ✓</li>
        <li>Plums</li>
        <li class="done">Quinces ✓</li>
        <li class="done">Cherries ✓</li>
        <li>Figs</li>
      </ul>
:nth-last-col():
  spec: https://drafts.csswg.org/selectors-5/#nth-last-col-pseudo
  syntax: :nth-last-col( <a-n-plus-b> )
  keep:
    syntax: The specification gives the argument in words.
  summary: Would match table cells by the position of their column, counted back from the last, allowing for cells that span columns.
:nth-last-of-type():
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#nth-last-of-type-pseudo
  mdn: Web/CSS/Reference/Selectors/:nth-last-of-type
  syntax: :nth-last-of-type( <a-n-plus-b> )
  keep:
    syntax: The specification gives the argument in words.
  summary: Matches elements by their position among siblings with the same tag name, counting back from the last. Siblings with other tag names are skipped.
  values:
    <a-n-plus-b>: A position from the end, 1 being the last of its type; `odd` or `even`; or a formula such as `-n + 2` for the last two.
  examples:
    - "p:nth-last-of-type(2) { background: gold; color: black; }"
    - "p:nth-last-of-type(-n + 2) { color: crimson; }"
    - "p:nth-last-of-type(odd) { border-left: 6px solid teal; }"
  demo:
    stage: article
    html: |-
      <article>
        <h2>Island ferry</h2>
        <p>Sails daily.</p>
        <p>Bicycles go free.</p>
        <blockquote>“A fine trip.”</blockquote>
        <p>Dogs are welcome.</p>
        <p>Book at the quay.</p>
      </article>
:nth-of-page():
  spec: https://drafts.csswg.org/css-gcpm-4/#selectordef-nth-of-page-n
  summary: Would match an element by its position among the matching elements on the same printed page.
  syntax: :nth-of-page( <a-n-plus-b> )
  keep:
    syntax: The specification gives this in prose.
:nth-of-type():
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#nth-of-type-pseudo
  mdn: Web/CSS/Reference/Selectors/:nth-of-type
  syntax: :nth-of-type( <a-n-plus-b> )
  keep:
    syntax: The specification gives the argument in words.
  summary: "Matches elements by their position among siblings with the same tag name. It counts tags, never classes: for the second `.note`, use `:nth-child(2 of .note)`."
  terms: [second paragraph, nth element of a tag]
  values:
    <a-n-plus-b>: A position counted from 1, `odd` or `even`, or a formula in which `n` runs from 0, such as `3n + 1` for the first, fourth, seventh and so on.
  examples:
    - "p:nth-of-type(2) { background: gold; color: black; }"
    - "p:nth-of-type(odd) { border-left: 6px solid teal; }"
    - "p:nth-of-type(n + 2) { color: crimson; }"
  demo:
    stage: article
    html: |-
      <article>
        <h2>Island ferry</h2>
        <p>Sails daily.</p>
        <p>Bicycles go free.</p>
        <blockquote>“A fine trip.”</blockquote>
        <p>Dogs are welcome.</p>
        <p>Book at the quay.</p>
      </article>
:only-child:
  syntax: :only-child
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#only-child-pseudo
  mdn: Web/CSS/Reference/Selectors/:only-child
  summary: Matches an element that has no sibling elements. Text beside it does not count, so a lone link in the middle of a sentence matches.
  terms: [single child, no siblings]
  examples:
    - "li:only-child { background: gold; color: black; }"
    - "li:only-child { list-style: none; }"
    - "li:not(:only-child) { color: crimson; }"
  demo:
    stage: article
    html: |-
      <div>
        <h3>Morning</h3>
        <ul>
          <li>6:10</li>
          <li>7:45</li>
        </ul>
        <h3>Evening</h3>
        <ul>
          <li>19:30</li>
        </ul>
      </div>
:only-of-type:
  syntax: :only-of-type
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#only-of-type-pseudo
  mdn: Web/CSS/Reference/Selectors/:only-of-type
  summary: Matches an element when none of its siblings has the same tag name. Unlike {{cssxref(":only-child")}}, it allows siblings of other kinds.
  examples:
    - "blockquote:only-of-type { background: gold; color: black; }"
    - "article > :only-of-type { color: crimson; }"
    - "p:not(:only-of-type) { border-left: 6px solid teal; }"
  demo:
    stage: article
    html: |-
      <article>
        <h2>Island ferry</h2>
        <p>Sails daily.</p>
        <p>Bicycles go free.</p>
        <blockquote>“A fine trip.”</blockquote>
        <p>Dogs are welcome.</p>
        <p>Book at the quay.</p>
      </article>
:open:
  syntax: :open
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#selectordef-open
  mdn: Web/CSS/Reference/Selectors/:open
  summary: Matches an open `<details>` or `<dialog>`, and a `<select>` or `<input>` while its picker shows. Popovers use {{cssxref(":popover-open")}} instead. There is no `:closed`; write `:not(:open)`.
  terms: [expanded details, select is open, open dialog, accordion open]
  examples:
    - "details:open { background: gold; color: black; }"
    - "details:open > summary { color: crimson; font-weight: bold; }"
    - "select:open { outline: 3px solid tomato; }"
  demo:
    stage: article
    hint: Open and close the sections.
    html: |-
      <div>
        <details open>
          <summary>Bicycles</summary>
          They travel free.
        </details>
        <details>
          <summary>Dogs</summary>
          Keep them on a lead.
        </details>
      </div>
    css: "details { margin: 10px 0; padding: 6px; }"
    choices:
      - "details:open { background: gold; color: black; }"
      - "details:open > summary { color: crimson; font-weight: bold; }"
:optimal-value:
  syntax: :optimal-value
  spec: https://drafts.csswg.org/css-forms-1/#selectordef-optimal-value
  summary: Would match a `<meter>` whose value lies in the range that its `optimum`, `low` and `high` attributes mark as the best.
:optional:
  syntax: :optional
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#optional-pseudo
  mdn: Web/CSS/Reference/Selectors/:optional
  summary: Matches an `<input>`, `<select>` or `<textarea>` that does not have the `required` attribute, so the form can be sent with it empty.
  examples:
    - "input:optional { border: 2px dashed teal; }"
    - 'label:has(:optional)::before { content: "(optional) "; }'
  demo:
    stage: article
    html: |-
      <form>
        <label>Name <input required></label>
        <label>Email <input type="email" required></label>
        <label>Phone <input type="tel"></label>
      </form>
    css: "input { display: block; width: 100%; }"
  terms: [optional field]
:out-of-range:
  syntax: :out-of-range
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#out-of-range-pseudo
  mdn: Web/CSS/Reference/Selectors/:out-of-range
  summary: Matches a number, date or time input whose value is below its `min` or above its `max`. Such an input matches {{cssxref(":invalid")}} too; an empty one is never out of range.
  examples:
    - "input:out-of-range { border: 2px solid crimson; }"
    - 'input:out-of-range + span::after { content: "Pick 1 to 10"; }'
  demo:
    stage: article
    hint: "Change the numbers: 1 to 10 is in range."
    html: |-
      <form>
        <label>Adults <input type="number" min="1" max="10" value="2"> <span></span></label>
        <label>Bikes <input type="number" min="1" max="10" value="12"> <span></span></label>
      </form>
    css: "input { width: 70px; }"
  terms: [number too large, min max validation]
:past:
  syntax: :past
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-5/#past-pseudo
  mdn: Web/CSS/Reference/Selectors/:past
  summary: Matches the parts of a WebVTT caption that playback has already passed, as marked by timestamps in the cue. Inside {{cssxref("::cue()")}}, it colors words as they are sung or spoken.
  terms: [karaoke captions]
  examples:
    - "video::cue(:past) { color: gold; }"
    - "video::cue(c:past) { color: tomato; }"
  demo:
    stage: article
    hint: The video is paused halfway through the caption.
    html: <video aria-label="A sailboat on a lake" muted></video>
    css: |-
      video { width: 300px; height: 200px; background: url("landscape.svg"); }
      video::cue { font-size: 20px; }
    js: |-
      const video = scene.querySelector("video");
      const track = video.addTextTrack("captions");
      track.mode = "showing";
      track.addCue(new VTTCue(0, 4, '<c>Row, row,</c> <00:01.000><c>row</c> <00:03.000><c>your boat</c>'));
      // Four seconds of silence stand in for a film.
      const header = [0x46464952, 32036, 0x45564157, 0x20746d66, 16, 0x10001, 8000, 8000, 0x80001, 0x61746164, 32000];
      video.src = URL.createObjectURL(new Blob([new Uint32Array(header), new Uint8Array(32000).fill(128)], { type: "audio/wav" }));
      video.currentTime = 2;
:paused:
  syntax: :paused
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#selectordef-paused
  mdn: Web/CSS/Reference/Selectors/:paused
  summary: 'Matches audio or video that is not playing, whether the user paused it or it has not yet started. Waiting for data is not a pause: that is {{cssxref(":buffering")}}.'
  examples:
    - "video:paused { filter: grayscale(1); }"
    - ".player:has(video:paused) .play { display: block; }"
  terms: [video is paused]
:picture-in-picture:
  syntax: :picture-in-picture
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#selectordef-picture-in-picture
  mdn: Web/CSS/Reference/Selectors/:picture-in-picture
  summary: Matches a video that is being shown in a floating picture-in-picture window. It styles the element left behind on the page, not the window.
  terms: [pip video]
  examples:
    - "video:picture-in-picture { opacity: 0.3; }"
    - ".player:has(:picture-in-picture) .controls { display: none; }"
:placeholder-shown:
  syntax: :placeholder-shown
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#placeholder-shown-pseudo
  mdn: Web/CSS/Reference/Selectors/:placeholder-shown
  summary: Matches an `<input>` or `<textarea>` while its placeholder is showing, which means that it is empty. The field needs a `placeholder` attribute; to style the hint itself, use {{cssxref("::placeholder")}}.
  terms: [floating label, empty input, input has value]
  examples:
    - "input:placeholder-shown { border: 2px dashed tomato; }"
    - |-
      input:not(:placeholder-shown) {
        background: gold;
        color: black;
      }
    - "label:has(:placeholder-shown) { color: gray; }"
  demo:
    stage: article
    hint: Type in the empty field, or clear the other.
    html: |-
      <form>
        <label>Name <input placeholder="Your name" value="Guest"></label>
        <label>Town <input placeholder="Where you live"></label>
      </form>
    css: "input { width: 170px; }"
:playing:
  syntax: :playing
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#selectordef-playing
  mdn: Web/CSS/Reference/Selectors/:playing
  summary: Matches audio or video that is playing. It keeps matching while playback is held up for lack of data, since the user has not paused it.
  examples:
    - "video:playing { outline: 3px solid teal; }"
    - ".player:has(video:playing) .play { display: none; }"
  terms: [video is playing]
:popover-open:
  syntax: :popover-open
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#selectordef-popover-open
  mdn: Web/CSS/Reference/Selectors/:popover-open
  summary: "Matches an element with the `popover` attribute while it is showing. Set `display: flex` or `grid` here and not on the popover's own rule, or it stays visible when closed."
  terms: [popover visible, animate popover, open popover, show popover]
  examples:
    - ":popover-open { background: gold; color: black; }"
    - "[popover]:popover-open { display: grid; gap: 1em; }"
    - |-
      :popover-open {
        transition: opacity 1s;
        @starting-style { opacity: 0; }
      }
  demo:
    stage: article
    action: click
    on: button
    hint: Press the button to show the popover.
    html: |-
      <div>
        <button popovertarget="fares">Fares</button>
        <div id="fares" popover>
          <span>Adult: 8</span>
          <span>Child: 4</span>
        </div>
      </div>
    css: |-
      button { margin-bottom: 160px; }
      [popover] { padding: 16px; }
:read-only:
  syntax: :read-only
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#read-only-pseudo
  mdn: Web/CSS/Reference/Selectors/:read-only
  summary: Matches any element whose text the user cannot edit. That takes in `readonly` and disabled fields but also checkboxes, paragraphs and nearly everything else, so put `input` or `textarea` before it.
  terms: [readonly input]
  examples:
    - "input:read-only { background: gold; color: black; }"
    - "input:read-only:not(:disabled) { border: 2px dashed teal; }"
    - "p:read-only { color: crimson; }"
  demo:
    stage: article
    html: |-
      <form>
        <label>Name <input value="Editable"></label>
        <label>Seat <input value="Read-only" readonly></label>
        <label>Deck <input value="Disabled" disabled></label>
        <p>A plain paragraph.</p>
        <p contenteditable>An editable paragraph.</p>
      </form>
    css: "input { width: 170px; }"
:read-write:
  syntax: :read-write
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#read-write-pseudo
  mdn: Web/CSS/Reference/Selectors/:read-write
  summary: "Matches an element whose text the user can edit: a text field that is neither `readonly` nor disabled, or anything made editable by `contenteditable`."
  terms: [editable element, contenteditable style]
  examples:
    - "input:read-write { border: 2px solid teal; }"
    - ":read-write { background: gold; color: black; }"
    - "p:read-write { outline: 2px dashed tomato; }"
  demo:
    stage: article
    html: |-
      <form>
        <label>Name <input value="Editable"></label>
        <label>Seat <input value="Read-only" readonly></label>
        <label>Deck <input value="Disabled" disabled></label>
        <p>A plain paragraph.</p>
        <p contenteditable>An editable paragraph.</p>
      </form>
    css: "input { width: 170px; }"
:required:
  syntax: :required
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#required-pseudo
  mdn: Web/CSS/Reference/Selectors/:required
  summary: Matches an `<input>`, `<select>` or `<textarea>` that has the `required` attribute, filled in or not. `aria-required` does not count.
  terms: [required field asterisk, mandatory field]
  examples:
    - "input:required { border: 2px solid tomato; }"
    - |-
      label:has(:required)::before {
        content: "* ";
        color: crimson;
      }
  demo:
    stage: article
    html: |-
      <form>
        <label>Name <input required></label>
        <label>Email <input type="email" required></label>
        <label>Phone <input type="tel"></label>
      </form>
    css: "input { display: block; width: 100%; }"
:right:
  syntax: :right
  groups: [CSS Paged Media]
  spec: https://drafts.csswg.org/css2/#selectordef-right
  mdn: Web/CSS/Reference/Selectors/:right
  summary: Selects the right-hand pages of a printed document, in an {{cssxref("@page")}} rule. In a left-to-right book these are the odd pages, starting with the first.
  terms: [recto page, odd pages]
  examples:
    - "@page :right { margin-left: 3cm; }"
    - |-
      @page :right {
        @bottom-right { content: counter(page); }
      }
  proseRules:
    - not: :right
      text: "It selects pages, and is valid only after `@page`."
:root:
  syntax: :root
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#root-pseudo
  mdn: Web/CSS/Reference/Selectors/:root
  summary: Matches the document's top element, which in HTML is `<html>`, with higher specificity than `html`. It is the usual home of global custom properties. It matches nothing from inside a shadow tree.
  terms: [global css variables, html element, root element, define variables]
  examples:
    - ":root { --accent: crimson; }"
    - ":root { font-size: 125%; }"
    - ":root { --accent: teal; font-style: italic; }"
  demo:
    stage: article
    css: |-
      h2 { color: var(--accent); font-size: 1.5rem; }
      li::marker { color: var(--accent); }
      article { font-size: 1rem; }
:scope:
  syntax: :scope
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#scope-pseudo
  mdn: Web/CSS/Reference/Selectors/:scope
  summary: 'Matches the element that selectors are being matched from: the root of an {{cssxref("@scope")}} rule, or the element on which `querySelector()` was called. Elsewhere in a style sheet it means {{cssxref(":root")}}.'
  terms: [scope root]
  examples:
    - |-
      @scope (.card) {
        :scope { border-color: tomato; }
      }
    - |-
      @scope (.card) {
        :scope > p { background: gold; color: black; }
      }
  demo:
    stage: article
    html: |-
      <div>
        <p>Outside the card.</p>
        <div class="card">
          <p>In the card.</p>
          <div class="content">
            <p>In the card’s content.</p>
          </div>
        </div>
      </div>
:seeking:
  syntax: :seeking
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#selectordef-seeking
  mdn: Web/CSS/Reference/Selectors/:seeking
  summary: Matches audio or video while it is jumping to a new position, until the data to play from there is ready.
  examples:
    - "video:seeking { filter: blur(4px); }"
    - ".player:has(video:seeking) .spinner { display: block; }"
:snapped:
  syntax: :snapped
  spec: https://drafts.csswg.org/css-scroll-snap-2/#selectordef-snapped
  summary: Would have matched an element that its scroll container has snapped to, on either axis. The {{cssxref("@container/snapped")}} scroll-state query does this job.
:snapped-block:
  syntax: :snapped-block
  spec: https://drafts.csswg.org/css-scroll-snap-2/#selectordef-snapped-block
  summary: 'Would have matched an element snapped on the block axis, which is vertical in English. Query `scroll-state(snapped: block)` with {{cssxref("@container")}} instead.'
:snapped-inline:
  syntax: :snapped-inline
  spec: https://drafts.csswg.org/css-scroll-snap-2/#selectordef-snapped-inline
  summary: 'Would have matched an element snapped on the inline axis, along which text runs. Query `scroll-state(snapped: inline)` with {{cssxref("@container")}} instead.'
:snapped-x:
  syntax: :snapped-x
  spec: https://drafts.csswg.org/css-scroll-snap-2/#selectordef-snapped-x
  summary: "Would have matched an element snapped on the horizontal axis, such as a carousel's current slide. Query `scroll-state(snapped: x)` with {{cssxref(\"@container\")}} instead."
:snapped-y:
  syntax: :snapped-y
  spec: https://drafts.csswg.org/css-scroll-snap-2/#selectordef-snapped-y
  summary: 'Would have matched an element snapped on the vertical axis, such as the current item of a feed. Query `scroll-state(snapped: y)` with {{cssxref("@container")}} instead.'
:stalled:
  syntax: :stalled
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#selectordef-stalled
  mdn: Web/CSS/Reference/Selectors/:stalled
  summary: Matches audio or video that is waiting to play and has received no data for some seconds. It is a worse case of {{cssxref(":buffering")}}, which matches at the same time.
  examples:
    - "video:stalled { outline: 3px solid crimson; }"
    - '.player:has(video:stalled)::after { content: "Reconnecting…"; }'
:start-of-page:
  syntax: :start-of-page
  spec: https://drafts.csswg.org/css-gcpm-4/#selectordef-start-of-page
  summary: Would match an element only when it opens a printed page, with no earlier content above it on that page.
:state():
  syntax: :state( <ident> )
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-5/#state-pseudo
  mdn: Web/CSS/Reference/Selectors/:state
  summary: Matches a custom element that has put a name in its `ElementInternals.states` set. It lets a component expose a state for styling without adding a class or attribute that others could change.
  terms: [custom state, web component state]
  values:
    <ident>: The name of the state, as passed to `states.add()`. It is case-sensitive.
  examples:
    - "x-toggle:state(on) { background: gold; color: black; }"
    - "x-toggle:not(:state(on)) { opacity: 0.4; }"
  demo:
    stage: article
    action: click
    on: button
    hint: Press a button to switch its element’s state.
    html: |-
      <div>
        <x-toggle class="card" on><button>Lights</button></x-toggle>
        <x-toggle class="card"><button>Heating</button></x-toggle>
      </div>
    css: "x-toggle { display: block; margin: 12px 0; }"
    js: |-
      if (!customElements.get("x-toggle"))
        customElements.define("x-toggle", class extends HTMLElement {
          connectedCallback() {
            const { states } = this.attachInternals();
            if (this.hasAttribute("on")) states.add("on");
            this.onclick = () => states.delete("on") || states.add("on");
          }
        });
:target:
  syntax: :target
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#target-pseudo
  mdn: Web/CSS/Reference/Selectors/:target
  summary: Matches the element whose ID is in the URL after the `#`. It changes when the user follows a link to a fragment, but not when a script calls `history.pushState()`.
  terms:
    - highlight anchor
    - url hash
    - linked section
    - anchor link
    - deep link
    - fragment
  examples:
    - ":target { background: gold; color: black; }"
    - "section:target h3 { color: crimson; }"
    - "section:not(:target) { opacity: 0.4; }"
  demo:
    stage: article
    action: click
    on: a
    hint: Follow one of the links.
    html: |-
      <div>
        <nav><a href="#times">Times</a> · <a href="#fares">Fares</a></nav>
        <section id="times"><h3>Times</h3>Dawn, noon and dusk.</section>
        <section id="fares"><h3>Fares</h3>Bicycles go free.</section>
      </div>
    css: "section { margin-top: 12px; padding: 1px 8px 8px; }"
:target-after:
  syntax: :target-after
  spec: https://drafts.csswg.org/css-overflow-5/#selectordef-target-after
  mdn: Web/CSS/Reference/Selectors/:target-after
  summary: Matches the scroll markers that come after the active one in their group, such as the dots of slides still ahead. They can be {{cssxref("::scroll-marker")}}s or links in a {{cssxref("scroll-target-group")}}.
  examples:
    - ".slide::scroll-marker:target-after { opacity: 0.3; }"
    - ".slide::scroll-marker:target-after { background: gold; }"
  demo:
    stage: carousel
    hint: Scroll the slides and watch the dots.
    html: |-
      <div>
        <div class="scroller slides" tabindex="0">
          <div class="slide" data-name="Quay">Quay</div>
          <div class="slide" data-name="Bay">Bay</div>
          <div class="slide" data-name="Cape">Cape</div>
          <div class="slide" data-name="Isle">Isle</div>
        </div>
      </div>
    css: |-
      .slides { scroll-snap-type: x mandatory; }
      .slide { width: 100%; scroll-snap-align: center; }
      .slides { scroll-marker-group: after; }
      .slides::scroll-marker-group { display: flex; justify-content: center; align-items: center; gap: 14px; height: 40px; }
      .slide::scroll-marker { content: "" / attr(data-name); width: 18px; height: 18px; border: 2px solid var(--teal); border-radius: 50%; }
:target-before:
  syntax: :target-before
  spec: https://drafts.csswg.org/css-overflow-5/#selectordef-target-before
  mdn: Web/CSS/Reference/Selectors/:target-before
  summary: Matches the scroll markers that come before the active one in their group, such as the steps already passed. They can be {{cssxref("::scroll-marker")}}s or links in a {{cssxref("scroll-target-group")}}.
  examples:
    - ".slide::scroll-marker:target-before { background: teal; }"
    - ".slide::scroll-marker:target-before { opacity: 0.3; }"
  demo:
    stage: carousel
    hint: Scroll the slides and watch the dots.
    html: |-
      <div>
        <div class="scroller slides" tabindex="0">
          <div class="slide" data-name="Quay">Quay</div>
          <div class="slide" data-name="Bay">Bay</div>
          <div class="slide" data-name="Cape">Cape</div>
          <div class="slide" data-name="Isle">Isle</div>
        </div>
      </div>
    css: |-
      .slides { scroll-snap-type: x mandatory; }
      .slide { width: 100%; scroll-snap-align: center; }
      .slides { scroll-marker-group: after; }
      .slides::scroll-marker-group { display: flex; justify-content: center; align-items: center; gap: 14px; height: 40px; }
      .slide::scroll-marker { content: "" / attr(data-name); width: 18px; height: 18px; border: 2px solid var(--teal); border-radius: 50%; }
      .slide:nth-child(3) { scroll-initial-target: nearest; }
:target-current:
  syntax: :target-current
  groups: [CSS Overflow]
  spec: https://drafts.csswg.org/css-overflow-5/#selectordef-target-current
  mdn: Web/CSS/Reference/Selectors/:target-current
  summary: 'Matches the one scroll marker in a group whose target is scrolled to: a {{cssxref("::scroll-marker")}}, or a link in a {{cssxref("scroll-target-group")}}. Unlike {{cssxref(":target")}}, it follows scrolling and matches the link.'
  terms:
    - scrollspy
    - active carousel dot
    - highlight current section in table of contents
  examples:
    - ".slide::scroll-marker:target-current { background: teal; }"
    - ".slide::scroll-marker:target-current { scale: 1.5; }"
  demo:
    stage: carousel
    hint: Scroll the slides and watch the dots.
    html: |-
      <div>
        <div class="scroller slides" tabindex="0">
          <div class="slide" data-name="Quay">Quay</div>
          <div class="slide" data-name="Bay">Bay</div>
          <div class="slide" data-name="Cape">Cape</div>
          <div class="slide" data-name="Isle">Isle</div>
        </div>
      </div>
    css: |-
      .slides { scroll-snap-type: x mandatory; }
      .slide { width: 100%; scroll-snap-align: center; }
      .slides { scroll-marker-group: after; }
      .slides::scroll-marker-group { display: flex; justify-content: center; align-items: center; gap: 14px; height: 40px; }
      .slide::scroll-marker { content: "" / attr(data-name); width: 18px; height: 18px; border: 2px solid var(--teal); border-radius: 50%; }
:target-within:
  syntax: :target-within
  groups: [Selectors]
  mdn: Web/CSS/Reference/Selectors/:target-within
  summary: Would have matched the {{cssxref(":target")}} element and its ancestors. No browser shipped it; `:is(:target, :has(:target))` does the same.
:unchecked:
  syntax: :unchecked
  spec: https://drafts.csswg.org/selectors-4/#unchecked-pseudo
  summary: Would match a checkbox, radio button or option that is off. Until then write `:not(:checked)`, which also matches elements that cannot be checked at all.
:user-invalid:
  syntax: :user-invalid
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#user-invalid-pseudo
  mdn: Web/CSS/Reference/Selectors/:user-invalid
  summary: Matches a form control that fails its constraints, but only after the user has changed and left it, or tried to submit the form. Unlike {{cssxref(":invalid")}}, it shows no errors on an untouched form.
  terms:
    - validate after blur
    - show error after typing
    - touched field
    - validation error
    - inline validation
  examples:
    - "input:user-invalid { border: 2px solid crimson; }"
    - 'input:user-invalid + span::after { content: "Check this"; }'
  demo:
    stage: article
    action: type
    on: input
    hint: Type something that is not an email address, then leave the field.
    html: |-
      <form>
        <label>Email <input type="email" required> <span></span></label>
        <label>Town <input required> <span></span></label>
      </form>
    css: "input { width: 120px; }"
:user-valid:
  syntax: :user-valid
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#user-valid-pseudo
  mdn: Web/CSS/Reference/Selectors/:user-valid
  summary: Matches a form control that meets its constraints, but only after the user has changed and left it, or tried to submit the form. Unlike {{cssxref(":valid")}}, it leaves untouched fields alone.
  examples:
    - "input:user-valid { border: 2px solid teal; }"
    - 'input:user-valid + span::after { content: "✓"; color: mediumseagreen; }'
  demo:
    stage: article
    action: type
    on: input
    hint: Type a name, then leave the field.
    html: |-
      <form>
        <label>Name <input required> <span></span></label>
        <label>Town <input> <span></span></label>
      </form>
    css: "input { width: 170px; }"
  terms: [success state, green check when valid]
:valid:
  syntax: :valid
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#valid-pseudo
  mdn: Web/CSS/Reference/Selectors/:valid
  summary: Matches a form control that meets its constraints, and a `<form>` or `<fieldset>` whose controls all do. An empty optional field is valid from the start; {{cssxref(":user-valid")}} waits for the user.
  terms: [valid input]
  examples:
    - "input:valid { border: 2px solid teal; }"
    - 'input:valid + span::after { content: "✓"; color: mediumseagreen; }'
    - "form:valid button { background: gold; color: black; }"
  demo:
    stage: article
    action: type
    on: label + label input
    hint: Type a town to make the form valid.
    html: |-
      <form>
        <label>Name <input value="Guest" required> <span></span></label>
        <label>Town <input required> <span></span></label>
        <button>Book</button>
      </form>
    css: "input { width: 170px; }"
:visited:
  syntax: :visited
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#visited-pseudo
  mdn: Web/CSS/Reference/Selectors/:visited
  summary: Matches a link that the user has been to. To keep browsing history private, it can change only colors, such as those of text, background and border, and `getComputedStyle()` reports the unvisited style.
  terms: [visited link color, purple links, clicked link color]
  examples:
    - "a:visited { color: rebeccapurple; }"
    - "a:visited { color: gray; text-decoration-color: tomato; }"
:volume-locked:
  syntax: :volume-locked
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#selectordef-volume-locked
  mdn: Web/CSS/Reference/Selectors/:volume-locked
  summary: Matches audio or video whose volume a script cannot change, because the device or browser keeps control of it. Use it to hide a volume slider that would do nothing.
  examples:
    - ".player:has(:volume-locked) .volume { display: none; }"
    - |-
      video:volume-locked + .hint::after {
        content: "Use your device’s volume buttons.";
      }
:where():
  syntax: :where( <forgiving-selector-list> )
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#where-pseudo
  mdn: Web/CSS/Reference/Selectors/:where
  summary: Matches an element that matches any selector in a list, and adds nothing to specificity. That is its only difference from {{cssxref(":is()")}}, and makes it right for resets and defaults that should be easy to override.
  terms:
    - zero specificity
    - lower specificity
    - low specificity reset
    - css reset
    - no specificity
  values:
    <forgiving-selector-list>: Selectors separated by commas, without pseudo-elements. One that the browser does not understand is skipped and the rest still work.
  examples:
    - ":where(h2, h3) { color: crimson; }"
    - ":where(header, footer) a { background: gold; color: black; }"
    - "a:where(:not([class])) { color: crimson; }"
  demo:
    stage: article
    hint: Inside :where(), even an ID loses to a plain p. Compare :is().
    html: |-
      <article>
        <p id="offer">Bicycles go free.</p>
        <p>Dogs are welcome.</p>
      </article>
    css: "p { margin: 14px 0; padding: 16px; color: black; font-size: 18px; }"
    choices:
      - |-
        :where(#offer) { background: tomato; }
        p { background: gold; }
      - |-
        :is(#offer) { background: tomato; }
        p { background: gold; }
  keep:
    syntax: It is as forgiving as `:is()`.
:xr-overlay:
  syntax: :xr-overlay
  groups: [WebXR DOM Overlays]
  spec: https://immersive-web.github.io/dom-overlays/#selectordef-xr-overlay
  mdn: Web/CSS/Reference/Selectors/:xr-overlay
  summary: Matches the element that is shown as the DOM overlay of an immersive WebXR session, such as the controls drawn over the camera view in augmented reality.
  examples:
    - ":xr-overlay { color: white; }"
    - "#hud:xr-overlay .exit { display: block; }"
">":
  syntax: "'>'"
  spec: https://drafts.csswg.org/selectors-4/#selectordef-child
  mdn: Web/CSS/Reference/Selectors/Child_combinator
  compat: [css.selectors.child]
  summary: Matches an element that is a direct child of another. A space in its place would match descendants at any depth. Inherited properties such as `color` still reach the deeper elements.
  terms:
    - direct child
    - child combinator
    - immediate children
    - greater-than selector
    - children
    - child selector
  examples:
    - ".menu > li { border-left: 4px solid teal; }"
    - ".menu > li > a { font-weight: bold; }"
    - "li > ul { border: 2px solid tomato; }"
  demo:
    stage: article
    html: |-
      <ul class="menu">
        <li><a href="#times">Times</a></li>
        <li>
          <a href="#fares">Fares</a>
          <ul>
            <li><a href="#adult">Adult</a></li>
            <li><a href="#child">Child</a></li>
          </ul>
        </li>
        <li><a href="#help">Help</a></li>
      </ul>
    css: "li { padding-left: 6px; }"
"||":
  syntax: "'|' '|'"
  spec: https://drafts.csswg.org/selectors-5/#selectordef-column
  mdn: Web/CSS/Reference/Selectors/Column_combinator
  summary: Would match the table cells that belong to a column, as in `col.total || td`, including cells that span into it from another column.
~:
  syntax: "'~'"
  spec: https://drafts.csswg.org/selectors-4/#selectordef-sibling
  mdn: Web/CSS/Reference/Selectors/Subsequent-sibling_combinator
  compat: [css.selectors.subsequent-sibling]
  summary: Matches every element that comes after another and has the same parent, whether next to it or not. It never looks backward; for earlier siblings, use `:has(~ …)`.
  terms:
    - general sibling combinator
    - subsequent siblings
    - tilde selector
    - all following siblings
    - siblings
  examples:
    - "h2 ~ p { color: crimson; }"
    - "blockquote ~ p { background: gold; color: black; }"
    - "p ~ * { margin-left: 2em; }"
  demo:
    stage: article
    html: |-
      <article>
        <h2>Island ferry</h2>
        <p>Sails daily.</p>
        <p>Bicycles go free.</p>
        <blockquote>“A fine trip.”</blockquote>
        <p>Dogs are welcome.</p>
        <p>Book at the quay.</p>
      </article>
