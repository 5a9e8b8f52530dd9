syntax: none | <custom-ident>+
initial: none
inherited: false
appliesTo: all elements
computed: the keyword none, or an ordered list of identifiers
animationType: not animatable
canonicalOrder: per grammar
media: visual
groups: [CSS Conditional Rules]
spec: https://drafts.csswg.org/css-conditional-5/#propdef-container-name
mdn: Web/CSS/Reference/Properties/container-name
summary: Names a container, so that an {{cssxref("@container")}} rule can query it rather than the nearest one. A name alone does not allow size queries; those also need {{cssxref("container-type")}}.
terms: [query a specific container]
values:
  none: Gives the container no name, so a query that gives a name passes it over.
  <custom-ident>: A case-sensitive name; separate several with spaces. Many elements can share one, and a query uses the nearest such ancestor. `none`, `and`, `not` and `or` are not allowed.
examples: [card, sidebar, card sidebar /* answers to both names */, none]
demo:
  stage: article
  hint: A card turns green when its container query matches.
  html: |-
    <div class="frame subject">
      <div class="card other first">card (width > 200px)</div>
      <div class="card other second">sidebar (width > 200px)</div>
    </div>
  css: |-
    .frame { display: grid; gap: 8px; height: 200px; padding: 12px; }
    .subject { container-type: inline-size; }
    @container card (width > 200px) { .card.first { background: var(--teal); color: var(--paper); } }
    @container sidebar (width > 200px) { .card.second { background: var(--teal); color: var(--paper); } }
proseRules:
  - term: <custom-ident>
    not: none | and | not | or
