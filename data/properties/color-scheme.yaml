syntax: normal | [ light | dark | <custom-ident> ]+ && only?
initial: normal
inherited: true
appliesTo: all elements and text
computed: the keyword normal, or a color scheme support
animationType: discrete
canonicalOrder: per grammar
media: visual
groups: [CSS Color]
spec: https://drafts.csswg.org/css-color-adjust-1/#propdef-color-scheme
mdn: Web/CSS/Reference/Properties/color-scheme
summary: Switches form controls, scrollbars, default colors and {{cssxref("light-dark()")}} to light or dark, or lets them follow the user's preference. It does not change what `prefers-color-scheme` queries on the page match.
terms:
  - dark mode
  - dark theme
  - dark scrollbar
  - dark form controls
  - disable auto dark mode
values:
  light: Supports a light scheme, with dark text on a light background. With both `light` and `dark` listed, the user's preference picks one.
  dark: Supports a dark scheme, with light text on a dark background. Alone, it makes the element dark whatever the system setting. Colors that you set yourself stay as they are.
  normal: Names no scheme, so the page's `<meta name="color-scheme">` decides; without one, the browser's default is used, which is normally light.
  only: Forbids the browser to override the scheme. `only light` opts out of the automatic darkening that some browsers apply to pages.
  <custom-ident>: Any other name is accepted and ignored, so that a scheme added to CSS later will not make the list invalid.
examples:
  - light dark /* follows the user's preference */
  - dark
  - light
  - only light /* never darkened automatically */
demo:
  stage: form
  css: "form { border: 1px solid var(--line); background: Canvas; color: CanvasText; }"
  choices:
    - dark
    - light
proseRules:
  - term: <custom-ident>
    not: normal | only
