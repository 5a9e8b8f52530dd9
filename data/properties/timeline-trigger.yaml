syntax: none | [ <'timeline-trigger-name'> <'timeline-trigger-source'> [ <'timeline-trigger-range'> ]? ]#
canonicalOrder: per grammar
longhands: [timeline-trigger-name, timeline-trigger-source, timeline-trigger-range]
groups: [CSS Animations]
spec: https://drafts.csswg.org/animation-triggers-1/#propdef-timeline-trigger
mdn: Web/CSS/Reference/Properties/timeline-trigger
summary: 'Defines a named trigger that turns on when scrolling enters one range and off when it leaves another. It animates nothing itself: an animation listens to it with {{cssxref("animation-trigger")}}.'
terms: [scroll trigger, intersection observer in css]
values:
  <'timeline-trigger-name'>: The trigger's name, which starts with `--`. The parts must come in the order name, source, ranges.
  <'timeline-trigger-source'>: The timeline to watch, usually {{cssxref("view()")}}.
  <'timeline-trigger-range'>: The range that turns the trigger on, then optionally a slash and a wider range within which it stays on.
  none: Defines no trigger.
examples:
  - --reveal view()
  - --reveal view() contain /* on while wholly in view, if it fits */
  - --reveal view() contain / cover /* then on until wholly out */
  - --reveal scroll() 50% 100%
demo:
  stage: scroller
  hint: The bar is full while the trigger is on. Scroll the card in and out of view.
  html: |-
    <div>
      <div class="bar"></div>
      <div class="scroller" tabindex="0">
        <p>Scroll down</p>
        <div class="card subject">Watched card</div>
        <p>The end</p>
      </div>
    </div>
  css: |-
    .scroller { display: block; padding-inline: 12px; }
    p { height: 240px; margin: 0; align-content: center; text-align: center; }
    p:last-child { height: 186px; }
    .card { height: 80px; }
    .bar { height: 22px; margin-bottom: 10px; border: 2px solid var(--blue); background: linear-gradient(var(--blue) 0 0) 0 / 0% no-repeat var(--tint); }
    .bar { animation: fill 0.4s both; animation-trigger: --reveal play-forwards play-backwards; }
    @keyframes fill { to { background-size: 100%; } }
  choices:
    - --reveal view() contain
    - --reveal view() contain / cover
    - --reveal view()
    - --reveal view() exit
proseRules:
  - also: "[ [ none | <dashed-ident> ]? <'timeline-trigger-source'>? <'timeline-trigger-activation-range'>? [ / <'timeline-trigger-active-range'> ]? ]!#"
