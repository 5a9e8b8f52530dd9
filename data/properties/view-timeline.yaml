syntax: "[ <'view-timeline-name'> [ <'view-timeline-axis'> || <'view-timeline-inset'> ]? ]#"
canonicalOrder: per grammar
longhands: [view-timeline-name, view-timeline-axis, view-timeline-inset]
groups: [Scroll-driven Animations]
spec: https://drafts.csswg.org/scroll-animations-1/#propdef-view-timeline
mdn: Web/CSS/Reference/Properties/view-timeline
summary: Turns an element's passage across its scroller into a named timeline, which can animate other elements too. Set it on the element to watch, not on the scroller.
terms: [animate when another element is visible, named view timeline]
values:
  <'view-timeline-name'>: The timeline's name, which starts with `--` and comes first, or `none`.
  <'view-timeline-axis'>: "The direction of travel to follow: `block`, the default, `inline`, `x` or `y`."
  <'view-timeline-inset'>: One or two distances by which the area that counts as in view is narrowed, at its start and its end.
examples: [--card, --card 30%, --card inline, --card block 0 60px, none]
demo:
  stage: scroller
  hint: Scroll the box. The bar fills as the animation advances.
  html: |-
    <div class="scroller" tabindex="0">
      <p>Scroll down</p>
      <div class="bar subject"></div>
      <p>Keep going</p>
    </div>
  css: |-
    .scroller { display: block; padding-inline: 12px; }
    p { height: 180px; margin: 0; align-content: center; text-align: center; }
    p:last-child { height: 230px; }
    .bar { height: 80px; border: 2px solid var(--blue); background: linear-gradient(var(--blue) 0 0) 0 / 0% no-repeat var(--tint); }
    @keyframes fill { to { background-size: 100%; } }
    .subject { animation: fill 1s linear both; animation-timeline: --card; }
  choices:
    - --card
    - --card 30%
    - --card block 0 60px
    - none
keep:
  longhands: Upstream's list lacks some that the specification's prose sets.
