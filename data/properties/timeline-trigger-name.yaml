syntax: none | <dashed-ident>#
initial: none
inherited: false
appliesTo: all elements
computed: as specified
animationType: not animatable
canonicalOrder: per grammar
media: visual
groups: [CSS Animations]
spec: https://drafts.csswg.org/animation-triggers-1/#propdef-timeline-trigger-name
mdn: Web/CSS/Reference/Properties/timeline-trigger-name
summary: Names a scroll-based trigger so that {{cssxref("animation-trigger")}} can refer to it. Names are visible across the page, so repeated components need {{cssxref("trigger-scope")}} to keep theirs apart.
values:
  <dashed-ident>#: Names that start with `--`, one for each trigger. The other `timeline-trigger-*` lists are matched to them in order.
  none: Defines no trigger.
examples: [--reveal, "--reveal, --leave", none]
demo:
  stage: scroller
  hint: Scroll the card into view. The bar waits for a trigger named --reveal.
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
    .card { height: 80px; timeline-trigger: --reveal view() contain; }
    .bar { height: 22px; margin-bottom: 10px; border: 2px solid var(--blue); background: linear-gradient(var(--blue) 0 0) 0 / 0% no-repeat var(--tint); }
    .bar { animation: fill 0.4s both; animation-trigger: --reveal play-forwards play-backwards; }
    @keyframes fill { to { background-size: 100%; } }
  choices:
    - --reveal
    - none
proseRules:
  - also: "[ none | <dashed-ident> ]#"
