descriptors:
  components:
    syntax: <ident>#
    spec: https://drafts.csswg.org/css-color-5/#descdef-color-profile-components
  rendering-intent:
    syntax: relative-colorimetric | absolute-colorimetric | perceptual | saturation
    initial: relative-colorimetric
    spec: https://drafts.csswg.org/css-color-5/#descdef-color-profile-rendering-intent
  src:
    syntax: <url>
    spec: https://drafts.csswg.org/css-color-5/#descdef-color-profile-src
syntax: "@color-profile [<dashed-ident> | device-cmyk] { <declaration-list> }"
spec: https://drafts.csswg.org/css-color-5/#at-ruledef-profile
