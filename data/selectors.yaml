"&":
  syntax: "'&'"
  spec: https://drafts.csswg.org/css-nesting-1/#selectordef-
  mdn: Web/CSS/Reference/Selectors/Nesting_selector
  compat: [css.selectors.nesting]
+:
  syntax: "'+'"
  spec: https://drafts.csswg.org/selectors-4/#selectordef-adjacent
  mdn: Web/CSS/Reference/Selectors/Next-sibling_combinator
  compat: [css.selectors.next-sibling]
::-moz-progress-bar:
  syntax: ::-moz-progress-bar
  status: [non-standard]
  groups: [Mozilla Extensions]
  mdn: Web/CSS/Reference/Selectors/::-moz-progress-bar
::-moz-range-progress:
  syntax: ::-moz-range-progress
  status: [non-standard]
  groups: [Mozilla Extensions]
  mdn: Web/CSS/Reference/Selectors/::-moz-range-progress
::-moz-range-thumb:
  syntax: ::-moz-range-thumb
  status: [non-standard]
  groups: [Mozilla Extensions]
  mdn: Web/CSS/Reference/Selectors/::-moz-range-thumb
::-moz-range-track:
  syntax: ::-moz-range-track
  status: [non-standard]
  groups: [Mozilla Extensions]
  mdn: Web/CSS/Reference/Selectors/::-moz-range-track
::-ms-browse:
  syntax: ::-ms-browse
  status: [non-standard]
  groups: [Microsoft Extensions]
::-ms-check:
  syntax: ::-ms-check
  status: [non-standard]
  groups: [Microsoft Extensions]
::-ms-clear:
  syntax: ::-ms-clear
  status: [non-standard]
  groups: [Microsoft Extensions]
::-ms-expand:
  syntax: ::-ms-expand
  status: [non-standard]
  groups: [Microsoft Extensions]
::-ms-fill:
  syntax: ::-ms-fill
  status: [non-standard]
  groups: [Microsoft Extensions]
::-ms-fill-lower:
  syntax: ::-ms-fill-lower
  status: [non-standard]
  groups: [Microsoft Extensions]
::-ms-fill-upper:
  syntax: ::-ms-fill-upper
  status: [non-standard]
  groups: [Microsoft Extensions]
::-ms-reveal:
  syntax: ::-ms-reveal
  status: [non-standard]
  groups: [Microsoft Extensions]
::-ms-thumb:
  syntax: ::-ms-thumb
  status: [non-standard]
  groups: [Microsoft Extensions]
::-ms-ticks-after:
  syntax: ::-ms-ticks-after
  status: [non-standard]
  groups: [Microsoft Extensions]
::-ms-ticks-before:
  syntax: ::-ms-ticks-before
  status: [non-standard]
  groups: [Microsoft Extensions]
::-ms-tooltip:
  syntax: ::-ms-tooltip
  status: [non-standard]
  groups: [Microsoft Extensions]
::-ms-track:
  syntax: ::-ms-track
  status: [non-standard]
  groups: [Microsoft Extensions]
::-ms-value:
  syntax: ::-ms-value
  status: [non-standard]
  groups: [Microsoft Extensions]
::-webkit-progress-bar:
  syntax: ::-webkit-progress-bar
  status: [non-standard]
  groups: [WebKit Extensions]
  mdn: Web/CSS/Reference/Selectors/::-webkit-progress-bar
::-webkit-progress-inner-value:
  syntax: ::-webkit-progress-inner-value
  status: [non-standard]
  groups: [WebKit Extensions]
::-webkit-progress-value:
  syntax: ::-webkit-progress-value
  status: [non-standard]
  groups: [WebKit Extensions]
  mdn: Web/CSS/Reference/Selectors/::-webkit-progress-value
::-webkit-slider-runnable-track:
  syntax: ::-webkit-slider-runnable-track
  status: [non-standard]
  groups: [WebKit Extensions]
  mdn: Web/CSS/Reference/Selectors/::-webkit-slider-runnable-track
::-webkit-slider-thumb:
  syntax: ::-webkit-slider-thumb
  status: [non-standard]
  groups: [WebKit Extensions]
  mdn: Web/CSS/Reference/Selectors/::-webkit-slider-thumb
::after:
  syntax: ::after
  groups: [CSS Pseudo-Elements]
  spec: https://drafts.csswg.org/css-pseudo-4/#selectordef-after
  mdn: Web/CSS/Reference/Selectors/::after
::backdrop:
  syntax: ::backdrop
  groups: [CSS Pseudo-Elements]
  spec: https://drafts.csswg.org/css-position-4/#selectordef-backdrop
  mdn: Web/CSS/Reference/Selectors/::backdrop
::before:
  syntax: ::before
  groups: [CSS Pseudo-Elements]
  spec: https://drafts.csswg.org/css-pseudo-4/#selectordef-before
  mdn: Web/CSS/Reference/Selectors/::before
::checkmark:
  syntax: ::checkmark
  groups: [CSS Form Control Styling]
  spec: https://drafts.csswg.org/css-forms-1/#selectordef-checkmark
  mdn: Web/CSS/Reference/Selectors/::checkmark
::clear-icon:
  syntax: ::clear-icon
  spec: https://drafts.csswg.org/css-forms-1/#selectordef-clear-icon
::color-swatch:
  syntax: ::color-swatch
  spec: https://drafts.csswg.org/css-forms-1/#selectordef-color-swatch
::column:
  syntax: ::column
  spec: https://drafts.csswg.org/css-multicol-2/#selectordef-column
  mdn: Web/CSS/Reference/Selectors/::column
::cue:
  syntax: ::cue
  groups: [WebVTT]
  spec: https://w3c.github.io/webvtt/#selectordef-cue
  mdn: Web/CSS/Reference/Selectors/::cue
::cue():
  syntax: ::cue( <selector-list> )
  groups: [WebVTT]
  spec: https://w3c.github.io/webvtt/#selectordef-cue-selector
  mdn: Web/CSS/Reference/Selectors/::cue
  keep:
    syntax: mdn-data refers to a type that does not exist.
::cue-region:
  syntax: ::cue-region
  groups: [WebVTT]
  spec: https://w3c.github.io/webvtt/#selectordef-cue-region
::cue-region():
  syntax: ::cue-region( <selector-list> )
  groups: [WebVTT]
  spec: https://w3c.github.io/webvtt/#selectordef-cue-region-selector
  keep:
    syntax: mdn-data refers to a type that does not exist.
::details-content:
  syntax: ::details-content
  groups: [CSS Pseudo-Elements]
  spec: https://drafts.csswg.org/css-pseudo-4/#selectordef-details-content
  mdn: Web/CSS/Reference/Selectors/::details-content
::field-component:
  syntax: ::field-component
  spec: https://drafts.csswg.org/css-forms-1/#selectordef-field-component
::field-content:
  syntax: ::field-content
  spec: https://drafts.csswg.org/css-forms-1/#selectordef-field-content
::field-separator:
  syntax: ::field-separator
  spec: https://drafts.csswg.org/css-forms-1/#selectordef-field-separator
::file-selector-button:
  syntax: ::file-selector-button
  groups: [CSS Pseudo-Elements]
  spec: https://drafts.csswg.org/css-forms-1/#selectordef-file-selector-button
  mdn: Web/CSS/Reference/Selectors/::file-selector-button
::first-letter:
  syntax: ::first-letter
  groups: [CSS Pseudo-Elements]
  spec: https://drafts.csswg.org/css-pseudo-4/#selectordef-first-letter
  mdn: Web/CSS/Reference/Selectors/::first-letter
::first-line:
  syntax: ::first-line
  groups: [CSS Pseudo-Elements]
  spec: https://drafts.csswg.org/css-pseudo-4/#selectordef-first-line
  mdn: Web/CSS/Reference/Selectors/::first-line
::grammar-error:
  syntax: ::grammar-error
  groups: [CSS Pseudo-Elements]
  spec: https://drafts.csswg.org/css-pseudo-4/#selectordef-grammar-error
  mdn: Web/CSS/Reference/Selectors/::grammar-error
::highlight():
  syntax: ::highlight(<highlight-name-selector>)
  groups: [CSS Pseudo-Elements, CSS Custom Highlight API]
  spec: https://drafts.csswg.org/css-pseudo-4/#selectordef-highlight-highlight-name-selector
  mdn: Web/CSS/Reference/Selectors/::highlight
::interest-button:
  syntax: ::interest-button
  spec: https://drafts.csswg.org/css-pseudo-4/#selectordef-interest-button
::marker:
  syntax: ::marker
  groups: [CSS Pseudo-Elements, CSS Lists and Counters]
  spec: https://drafts.csswg.org/css-pseudo-4/#selectordef-marker
  mdn: Web/CSS/Reference/Selectors/::marker
::nth-fragment():
  spec: https://drafts.csswg.org/css-overflow-5/#selectordef-nth-fragment
::part():
  syntax: ::part( <ident>+ )
  groups: [CSS Shadow Parts]
  spec: https://drafts.csswg.org/css-shadow-1/#selectordef-part
  mdn: Web/CSS/Reference/Selectors/::part
::picker():
  syntax: ::picker( <form-control-identifier>+ )
  groups: [CSS Form Control Styling]
  spec: https://drafts.csswg.org/css-forms-1/#selectordef-picker
  mdn: Web/CSS/Reference/Selectors/::picker
::picker-icon:
  syntax: ::picker-icon
  groups: [CSS Form Control Styling]
  spec: https://drafts.csswg.org/css-forms-1/#selectordef-picker-icon
  mdn: Web/CSS/Reference/Selectors/::picker-icon
::placeholder:
  syntax: ::placeholder
  groups: [CSS Pseudo-Elements]
  spec: https://drafts.csswg.org/css-forms-1/#selectordef-placeholder
  mdn: Web/CSS/Reference/Selectors/::placeholder
::reveal-icon:
  syntax: ::reveal-icon
  spec: https://drafts.csswg.org/css-forms-1/#selectordef-reveal-icon
::scroll-button():
  syntax: ::scroll-button( '*' | <scroll-button-direction> )
  spec: https://drafts.csswg.org/css-overflow-5/#selectordef-scroll-button---scroll-button-direction
  mdn: Web/CSS/Reference/Selectors/::scroll-button
::scroll-marker:
  syntax: ::scroll-marker
  groups: [CSS Overflow]
  spec: https://drafts.csswg.org/css-overflow-5/#selectordef-scroll-marker
  mdn: Web/CSS/Reference/Selectors/::scroll-marker
::scroll-marker-group:
  syntax: ::scroll-marker-group
  groups: [CSS Overflow]
  spec: https://drafts.csswg.org/css-overflow-5/#selectordef-scroll-marker-group
  mdn: Web/CSS/Reference/Selectors/::scroll-marker-group
::search-text:
  syntax: ::search-text
  spec: https://drafts.csswg.org/css-pseudo-4/#selectordef-search-text
  mdn: Web/CSS/Reference/Selectors/::search-text
::selection:
  syntax: ::selection
  groups: [CSS Pseudo-Elements]
  spec: https://drafts.csswg.org/css-pseudo-4/#selectordef-selection
  mdn: Web/CSS/Reference/Selectors/::selection
::slider-fill:
  syntax: ::slider-fill
  spec: https://drafts.csswg.org/css-forms-1/#selectordef-slider-fill
::slider-thumb:
  syntax: ::slider-thumb
  spec: https://drafts.csswg.org/css-forms-1/#selectordef-slider-thumb
::slider-track:
  syntax: ::slider-track
  spec: https://drafts.csswg.org/css-forms-1/#selectordef-slider-track
::slotted():
  syntax: ::slotted( <compound-selector> )
  groups: [CSS Scoping]
  spec: https://drafts.csswg.org/css-shadow-1/#selectordef-slotted
  mdn: Web/CSS/Reference/Selectors/::slotted
::spelling-error:
  syntax: ::spelling-error
  groups: [CSS Pseudo-Elements]
  spec: https://drafts.csswg.org/css-pseudo-4/#selectordef-spelling-error
  mdn: Web/CSS/Reference/Selectors/::spelling-error
::step-control:
  syntax: ::step-control
  spec: https://drafts.csswg.org/css-forms-1/#selectordef-step-control
::step-down:
  syntax: ::step-down
  spec: https://drafts.csswg.org/css-forms-1/#selectordef-step-down
::step-up:
  syntax: ::step-up
  spec: https://drafts.csswg.org/css-forms-1/#selectordef-step-up
::target-text:
  syntax: ::target-text
  groups: [CSS Pseudo-Elements]
  spec: https://drafts.csswg.org/css-pseudo-4/#selectordef-target-text
  mdn: Web/CSS/Reference/Selectors/::target-text
::view-transition:
  syntax: ::view-transition
  groups: [CSS View Transitions]
  spec: https://drafts.csswg.org/css-view-transitions-2/#selectordef-view-transition
  mdn: Web/CSS/Reference/Selectors/::view-transition
::view-transition-group():
  syntax: ::view-transition-group([ '*' | <custom-ident> ])
  groups: [CSS View Transitions]
  spec: https://drafts.csswg.org/css-view-transitions-2/#selectordef-view-transition-group
  mdn: Web/CSS/Reference/Selectors/::view-transition-group
::view-transition-group-children():
  spec: https://drafts.csswg.org/css-view-transitions-2/#selectordef-view-transition-group-children
::view-transition-image-pair():
  syntax: ::view-transition-image-pair([ '*' | <custom-ident> ])
  groups: [CSS View Transitions]
  spec: https://drafts.csswg.org/css-view-transitions-2/#selectordef-view-transition-image-pair
  mdn: Web/CSS/Reference/Selectors/::view-transition-image-pair
::view-transition-new():
  syntax: ::view-transition-new([ '*' | <custom-ident> ])
  groups: [CSS View Transitions]
  spec: https://drafts.csswg.org/css-view-transitions-2/#selectordef-view-transition-new
  mdn: Web/CSS/Reference/Selectors/::view-transition-new
::view-transition-old():
  syntax: ::view-transition-old([ '*' | <custom-ident> ])
  groups: [CSS View Transitions]
  spec: https://drafts.csswg.org/css-view-transitions-2/#selectordef-view-transition-old
  mdn: Web/CSS/Reference/Selectors/::view-transition-old
:active:
  syntax: :active
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#active-pseudo
  mdn: Web/CSS/Reference/Selectors/:active
:active-view-transition:
  syntax: :active-view-transition
  groups: [CSS View Transitions]
  spec: https://drafts.csswg.org/css-view-transitions-2/#active-view-transition-pseudo
  mdn: Web/CSS/Reference/Selectors/:active-view-transition
:active-view-transition-type():
  syntax: :active-view-transition-type( <custom-ident># )
  groups: [CSS View Transitions]
  spec: https://drafts.csswg.org/css-view-transitions-2/#active-view-transition-type-pseudo
  mdn: Web/CSS/Reference/Selectors/:active-view-transition-type
:after:
  syntax: :after
  spec: https://drafts.csswg.org/css2/#selectordef-after
  mdn: Web/CSS/Reference/Selectors/::after
:animated-image:
  syntax: :animated-image
  spec: https://drafts.csswg.org/css-image-animation-1/#selectordef-animated-image
:any-link:
  syntax: :any-link
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#any-link-pseudo
  mdn: Web/CSS/Reference/Selectors/:any-link
:autofill:
  syntax: :autofill
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#selectordef-autofill
  mdn: Web/CSS/Reference/Selectors/:autofill
:before:
  syntax: :before
  spec: https://drafts.csswg.org/css2/#selectordef-before
  mdn: Web/CSS/Reference/Selectors/::before
:blank:
  syntax: :blank
  groups: [CSS Paged Media]
  spec: https://drafts.csswg.org/selectors-5/#blank-pseudo
  mdn: Web/CSS/Reference/Selectors/:blank
:buffering:
  syntax: :buffering
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#selectordef-buffering
  mdn: Web/CSS/Reference/Selectors/:buffering
:checked:
  syntax: :checked
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#checked-pseudo
  mdn: Web/CSS/Reference/Selectors/:checked
:current:
  syntax: :current
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-5/#current-pseudo
  mdn: Web/CSS/Reference/Selectors/:current
:current():
  spec: https://drafts.csswg.org/selectors-5/#selectordef-current
:default:
  syntax: :default
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#default-pseudo
  mdn: Web/CSS/Reference/Selectors/:default
:defined:
  syntax: :defined
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#defined-pseudo
  mdn: Web/CSS/Reference/Selectors/:defined
:dir():
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#dir-pseudo
  mdn: Web/CSS/Reference/Selectors/:dir
  syntax: :dir( [ ltr | rtl ] )
  keep:
    syntax: The specification gives the argument in words.
:disabled:
  syntax: :disabled
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#disabled-pseudo
  mdn: Web/CSS/Reference/Selectors/:disabled
:empty:
  syntax: :empty
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#empty-pseudo
  mdn: Web/CSS/Reference/Selectors/:empty
:enabled:
  syntax: :enabled
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#enabled-pseudo
  mdn: Web/CSS/Reference/Selectors/:enabled
:first:
  syntax: :first
  groups: [CSS Paged Media]
  spec: https://drafts.csswg.org/css2/#selectordef-first
  mdn: Web/CSS/Reference/Selectors/:first
:first-child:
  syntax: :first-child
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#first-child-pseudo
  mdn: Web/CSS/Reference/Selectors/:first-child
:first-letter:
  syntax: :first-letter
  spec: https://drafts.csswg.org/css2/#selectordef-first-letter
  mdn: Web/CSS/Reference/Selectors/::first-letter
:first-line:
  syntax: :first-line
  spec: https://drafts.csswg.org/css2/#selectordef-first-line
  mdn: Web/CSS/Reference/Selectors/::first-line
:first-of-page:
  syntax: :first-of-page
  spec: https://drafts.csswg.org/css-gcpm-4/#selectordef-first-of-page
:first-of-type:
  syntax: :first-of-type
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#first-of-type-pseudo
  mdn: Web/CSS/Reference/Selectors/:first-of-type
:focus:
  syntax: :focus
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#focus-pseudo
  mdn: Web/CSS/Reference/Selectors/:focus
:focus-visible:
  syntax: :focus-visible
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#focus-visible-pseudo
  mdn: Web/CSS/Reference/Selectors/:focus-visible
:focus-within:
  syntax: :focus-within
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#focus-within-pseudo
  mdn: Web/CSS/Reference/Selectors/:focus-within
:fullscreen:
  syntax: :fullscreen
  groups: [Selectors, Fullscreen API]
  spec: https://drafts.csswg.org/selectors-4/#selectordef-fullscreen
  mdn: Web/CSS/Reference/Selectors/:fullscreen
:future:
  syntax: :future
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-5/#future-pseudo
  mdn: Web/CSS/Reference/Selectors/:future
:has():
  syntax: :has( <relative-selector-list> )
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#has-pseudo
  mdn: Web/CSS/Reference/Selectors/:has
  keep:
    syntax: mdn-data still has the forgiving list, which the specification dropped.
:has-slotted:
  syntax: :has-slotted
  groups: [CSS Scoping]
  spec: https://drafts.csswg.org/css-shadow-1/#selectordef-has-slotted
  mdn: Web/CSS/Reference/Selectors/:has-slotted
:heading:
  syntax: :heading
  spec: https://drafts.csswg.org/selectors-5/#heading-pseudo
  mdn: Web/CSS/Reference/Selectors/:heading
:heading():
  syntax: :heading( <level># )
  spec: https://drafts.csswg.org/selectors-5/#heading-functional-pseudo
  mdn: Web/CSS/Reference/Selectors/:heading
:high-value:
  syntax: :high-value
  spec: https://drafts.csswg.org/css-forms-1/#selectordef-high-value
:host:
  syntax: :host
  groups: [CSS Scoping]
  spec: https://drafts.csswg.org/css-shadow-1/#selectordef-host
  mdn: Web/CSS/Reference/Selectors/:host
:host():
  syntax: :host( <compound-selector> )
  groups: [CSS Scoping]
  spec: https://drafts.csswg.org/css-shadow-1/#selectordef-host-function
  mdn: Web/CSS/Reference/Selectors/:host_function
  compat: [css.selectors.hostfunction]
:host-context():
  syntax: :host-context( <compound-selector> )
  groups: [CSS Scoping]
  spec: https://drafts.csswg.org/css-shadow-1/#selectordef-host-context
  mdn: Web/CSS/Reference/Selectors/:host-context
:hover:
  syntax: :hover
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#hover-pseudo
  mdn: Web/CSS/Reference/Selectors/:hover
:in-range:
  syntax: :in-range
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#in-range-pseudo
  mdn: Web/CSS/Reference/Selectors/:in-range
:indeterminate:
  syntax: :indeterminate
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#indeterminate-pseudo
  mdn: Web/CSS/Reference/Selectors/:indeterminate
:interest-source:
  syntax: :interest-source
  spec: https://drafts.csswg.org/selectors-5/#selectordef-interest-source
  mdn: Web/CSS/Reference/Selectors/:interest-source
:interest-target:
  syntax: :interest-target
  spec: https://drafts.csswg.org/selectors-5/#selectordef-interest-target
  mdn: Web/CSS/Reference/Selectors/:interest-target
:invalid:
  syntax: :invalid
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#invalid-pseudo
  mdn: Web/CSS/Reference/Selectors/:invalid
:is():
  syntax: :is( <forgiving-selector-list> )
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#matches-pseudo
  mdn: Web/CSS/Reference/Selectors/:is
:lang():
  syntax: :lang( [ <ident> | <string> ]# )
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#lang-pseudo
  mdn: Web/CSS/Reference/Selectors/:lang
  keep:
    syntax: mdn-data refers to a type that does not exist.
:last-child:
  syntax: :last-child
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#last-child-pseudo
  mdn: Web/CSS/Reference/Selectors/:last-child
:last-of-page:
  syntax: :last-of-page
  spec: https://drafts.csswg.org/css-gcpm-4/#selectordef-last-of-page
:last-of-type:
  syntax: :last-of-type
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#last-of-type-pseudo
  mdn: Web/CSS/Reference/Selectors/:last-of-type
:left:
  syntax: :left
  groups: [CSS Paged Media]
  spec: https://drafts.csswg.org/css2/#selectordef-left
  mdn: Web/CSS/Reference/Selectors/:left
:link:
  syntax: :link
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#link-pseudo
  mdn: Web/CSS/Reference/Selectors/:link
:link-to():
  spec: https://drafts.csswg.org/css-navigation-1/#link-to-pseudo
:local-link:
  syntax: :local-link
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-5/#local-link-pseudo
  mdn: Web/CSS/Reference/Selectors/:local-link
:low-value:
  syntax: :low-value
  spec: https://drafts.csswg.org/css-forms-1/#selectordef-low-value
:matches():
  spec: https://drafts.csswg.org/selectors-4/#selectordef-matches
:modal:
  syntax: :modal
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#selectordef-modal
  mdn: Web/CSS/Reference/Selectors/:modal
:muted:
  syntax: :muted
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#selectordef-muted
  mdn: Web/CSS/Reference/Selectors/:muted
:navigation-source:
  syntax: :navigation-source
  spec: https://drafts.csswg.org/css-navigation-1/#navigation-source-pseudo
:not():
  syntax: :not( <complex-selector-list> )
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#negation-pseudo
  mdn: Web/CSS/Reference/Selectors/:not
:nth():
  syntax: :nth( <a-n-plus-b> [of <custom-ident>]? )
  spec: https://drafts.csswg.org/css-gcpm-3/#selectordef-nth
:nth-child():
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#nth-child-pseudo
  mdn: Web/CSS/Reference/Selectors/:nth-child
  syntax: :nth-child( <a-n-plus-b> [ of <complex-real-selector-list> ]? )
  keep:
    syntax: The specification gives the argument in words.
:nth-col():
  spec: https://drafts.csswg.org/selectors-5/#nth-col-pseudo
  syntax: :nth-col( <a-n-plus-b> )
  keep:
    syntax: The specification gives the argument in words.
:nth-last-child():
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#nth-last-child-pseudo
  mdn: Web/CSS/Reference/Selectors/:nth-last-child
  syntax: :nth-last-child( <a-n-plus-b> [ of <complex-real-selector-list> ]? )
  keep:
    syntax: The specification gives the argument in words.
:nth-last-col():
  spec: https://drafts.csswg.org/selectors-5/#nth-last-col-pseudo
  syntax: :nth-last-col( <a-n-plus-b> )
  keep:
    syntax: The specification gives the argument in words.
:nth-last-of-type():
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#nth-last-of-type-pseudo
  mdn: Web/CSS/Reference/Selectors/:nth-last-of-type
  syntax: :nth-last-of-type( <a-n-plus-b> )
  keep:
    syntax: The specification gives the argument in words.
:nth-of-page():
  spec: https://drafts.csswg.org/css-gcpm-4/#selectordef-nth-of-page-n
:nth-of-type():
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#nth-of-type-pseudo
  mdn: Web/CSS/Reference/Selectors/:nth-of-type
  syntax: :nth-of-type( <a-n-plus-b> )
  keep:
    syntax: The specification gives the argument in words.
:only-child:
  syntax: :only-child
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#only-child-pseudo
  mdn: Web/CSS/Reference/Selectors/:only-child
:only-of-type:
  syntax: :only-of-type
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#only-of-type-pseudo
  mdn: Web/CSS/Reference/Selectors/:only-of-type
:open:
  syntax: :open
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#selectordef-open
  mdn: Web/CSS/Reference/Selectors/:open
:optimal-value:
  syntax: :optimal-value
  spec: https://drafts.csswg.org/css-forms-1/#selectordef-optimal-value
:optional:
  syntax: :optional
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#optional-pseudo
  mdn: Web/CSS/Reference/Selectors/:optional
:out-of-range:
  syntax: :out-of-range
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#out-of-range-pseudo
  mdn: Web/CSS/Reference/Selectors/:out-of-range
:past:
  syntax: :past
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-5/#past-pseudo
  mdn: Web/CSS/Reference/Selectors/:past
:paused:
  syntax: :paused
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#selectordef-paused
  mdn: Web/CSS/Reference/Selectors/:paused
:picture-in-picture:
  syntax: :picture-in-picture
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#selectordef-picture-in-picture
  mdn: Web/CSS/Reference/Selectors/:picture-in-picture
:placeholder-shown:
  syntax: :placeholder-shown
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#placeholder-shown-pseudo
  mdn: Web/CSS/Reference/Selectors/:placeholder-shown
:playing:
  syntax: :playing
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#selectordef-playing
  mdn: Web/CSS/Reference/Selectors/:playing
:popover-open:
  syntax: :popover-open
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#selectordef-popover-open
  mdn: Web/CSS/Reference/Selectors/:popover-open
:read-only:
  syntax: :read-only
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#read-only-pseudo
  mdn: Web/CSS/Reference/Selectors/:read-only
:read-write:
  syntax: :read-write
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#read-write-pseudo
  mdn: Web/CSS/Reference/Selectors/:read-write
:required:
  syntax: :required
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#required-pseudo
  mdn: Web/CSS/Reference/Selectors/:required
:right:
  syntax: :right
  groups: [CSS Paged Media]
  spec: https://drafts.csswg.org/css2/#selectordef-right
  mdn: Web/CSS/Reference/Selectors/:right
:root:
  syntax: :root
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#root-pseudo
  mdn: Web/CSS/Reference/Selectors/:root
:scope:
  syntax: :scope
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#scope-pseudo
  mdn: Web/CSS/Reference/Selectors/:scope
:seeking:
  syntax: :seeking
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#selectordef-seeking
  mdn: Web/CSS/Reference/Selectors/:seeking
:snapped:
  syntax: :snapped
  spec: https://drafts.csswg.org/css-scroll-snap-2/#selectordef-snapped
:snapped-block:
  syntax: :snapped-block
  spec: https://drafts.csswg.org/css-scroll-snap-2/#selectordef-snapped-block
:snapped-inline:
  syntax: :snapped-inline
  spec: https://drafts.csswg.org/css-scroll-snap-2/#selectordef-snapped-inline
:snapped-x:
  syntax: :snapped-x
  spec: https://drafts.csswg.org/css-scroll-snap-2/#selectordef-snapped-x
:snapped-y:
  syntax: :snapped-y
  spec: https://drafts.csswg.org/css-scroll-snap-2/#selectordef-snapped-y
:stalled:
  syntax: :stalled
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#selectordef-stalled
  mdn: Web/CSS/Reference/Selectors/:stalled
:start-of-page:
  syntax: :start-of-page
  spec: https://drafts.csswg.org/css-gcpm-4/#selectordef-start-of-page
:state():
  syntax: :state( <ident> )
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-5/#state-pseudo
  mdn: Web/CSS/Reference/Selectors/:state
:target:
  syntax: :target
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#target-pseudo
  mdn: Web/CSS/Reference/Selectors/:target
:target-after:
  syntax: :target-after
  spec: https://drafts.csswg.org/css-overflow-5/#selectordef-target-after
  mdn: Web/CSS/Reference/Selectors/:target-after
:target-before:
  syntax: :target-before
  spec: https://drafts.csswg.org/css-overflow-5/#selectordef-target-before
  mdn: Web/CSS/Reference/Selectors/:target-before
:target-current:
  syntax: :target-current
  groups: [CSS Overflow]
  spec: https://drafts.csswg.org/css-overflow-5/#selectordef-target-current
  mdn: Web/CSS/Reference/Selectors/:target-current
:target-within:
  syntax: :target-within
  groups: [Selectors]
  mdn: Web/CSS/Reference/Selectors/:target-within
:unchecked:
  syntax: :unchecked
  spec: https://drafts.csswg.org/selectors-4/#unchecked-pseudo
:user-invalid:
  syntax: :user-invalid
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#user-invalid-pseudo
  mdn: Web/CSS/Reference/Selectors/:user-invalid
:user-valid:
  syntax: :user-valid
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#user-valid-pseudo
  mdn: Web/CSS/Reference/Selectors/:user-valid
:valid:
  syntax: :valid
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#valid-pseudo
  mdn: Web/CSS/Reference/Selectors/:valid
:visited:
  syntax: :visited
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#visited-pseudo
  mdn: Web/CSS/Reference/Selectors/:visited
:volume-locked:
  syntax: :volume-locked
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#selectordef-volume-locked
  mdn: Web/CSS/Reference/Selectors/:volume-locked
:where():
  syntax: :where( <complex-selector-list> )
  groups: [Selectors]
  spec: https://drafts.csswg.org/selectors-4/#where-pseudo
  mdn: Web/CSS/Reference/Selectors/:where
:xr-overlay:
  syntax: :xr-overlay
  groups: [WebXR DOM Overlays]
  spec: https://immersive-web.github.io/dom-overlays/#selectordef-xr-overlay
  mdn: Web/CSS/Reference/Selectors/:xr-overlay
">":
  syntax: "'>'"
  spec: https://drafts.csswg.org/selectors-4/#selectordef-child
  mdn: Web/CSS/Reference/Selectors/Child_combinator
  compat: [css.selectors.child]
"||":
  syntax: "'|' '|'"
  spec: https://drafts.csswg.org/selectors-5/#selectordef-column
  mdn: Web/CSS/Reference/Selectors/Column_combinator
~:
  syntax: "'~'"
  spec: https://drafts.csswg.org/selectors-4/#selectordef-sibling
  mdn: Web/CSS/Reference/Selectors/Subsequent-sibling_combinator
  compat: [css.selectors.subsequent-sibling]
