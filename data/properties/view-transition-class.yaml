syntax: none | <custom-ident>+
initial: none
inherited: false
appliesTo: all elements
computed: as specified
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS View Transitions]
spec: https://drafts.csswg.org/css-view-transitions-2/#propdef-view-transition-class
mdn: Web/CSS/Reference/Properties/view-transition-class
summary: Gives elements a class in view transitions, so that one rule such as `::view-transition-group(.card)` styles all their animations. Each still needs its own {{cssxref("view-transition-name")}}.
values:
  <custom-ident>+: One or more class names, separated by spaces and written without the dot. Any number of elements may share them.
  none: Gives the element's snapshots no class.
examples: [card, card featured, none]
demo:
  stage: box
  action: click
  on: button
  hint: Press the button. A rule for the class makes the move slow and stepped.
  html: |-
    <div>
      <div class="lane"><div class="card subject">Card</div></div>
      <button>Move the card</button>
    </div>
  css: |-
    .lane { width: 290px; margin-bottom: 12px; padding: 10px; background: var(--soft); }
    .card { width: 100px; height: 80px; }
    .moved .card { margin-left: 170px; }
    .card { view-transition-name: first; }
    ::view-transition-group(.card) { animation-duration: 2s; animation-timing-function: steps(5); }
  js: |-
    scene.querySelector("button").onclick = () =>
      document.startViewTransition(() => scene.querySelector(".lane").classList.toggle("moved"));
  choices:
    - card
    - none
proseRules:
  - term: <custom-ident>
    not: none
