syntax: "@counter-style <counter-style-name> { <declaration-list> }"
groups: [CSS Counter Styles]
spec: https://drafts.csswg.org/css-counter-styles-3/#at-ruledef-counter-style
mdn: Web/CSS/Reference/At-rules/@counter-style
summary: Defines a way of numbering or bulleting, for use by name in {{cssxref("list-style-type")}} and {{cssxref("counter()")}}. The rule is ignored unless it has the symbols that its {{cssxref("@counter-style/system")}} needs.
terms:
  - custom list numbering
  - custom list markers
  - emoji bullets
  - custom counter
  - numbering format
values:
  <counter-style-name>: The name to use the style by. It cannot be `none`, `decimal`, `disc`, `square`, `circle`, `disclosure-open` or `disclosure-closed`.
examples:
  - |-
    @counter-style steps {
      system: cyclic;
      symbols: "★" "☆";
      suffix: " ";
    }
    ol { list-style: steps; }
  - |-
    @counter-style steps {
      system: extends decimal;
      prefix: "(";
      suffix: ") ";
    }
    ol { list-style: steps; }
  - |-
    @counter-style steps {
      system: fixed;
      symbols: "①" "②" "③";
      suffix: " ";
    }
    ol { list-style: steps; }
demo:
  stage: article
  html: |-
    <ol>
      <li>Apples</li>
      <li>Pears</li>
      <li>Plums</li>
      <li>Quinces</li>
      <li>Cherries</li>
      <li>Figs</li>
    </ol>
  css: "ol { padding-left: 110px; font-size: 18px; }"
proseRules:
  - term: <counter-style-name>
    not: decimal | disc | square | circle | disclosure-open | disclosure-closed
descriptors:
  additive-symbols:
    syntax: "[ <integer [0,∞]> && <symbol> ]#"
    computed: as specified
    canonicalOrder: order of appearance in the formal grammar of the values
    media: all
    spec: https://drafts.csswg.org/css-counter-styles-3/#descdef-counter-style-additive-symbols
    mdn: Web/CSS/Reference/At-rules/@counter-style/additive-symbols
    summary: Lists the symbols of an `additive` counter style with what each is worth, as in Roman numerals. The weights must go from largest to smallest, or the descriptor is ignored.
    terms: [roman numerals, tally marks]
    values:
      <integer>: What the symbol is worth. Each is used as many times as it fits, largest first; a weight of 0 serves only for the number zero.
      <symbol>: What is written for that weight.
    examples:
      - 10 "X", 9 "IX", 5 "V", 4 "IV", 1 "I"
      - 5 "★", 1 "•"
      - 6 "⚅", 5 "⚄", 4 "⚃", 3 "⚂", 2 "⚁", 1 "⚀"
    demo:
      stage: article
      html: |-
        <ol>
          <li>Apples</li>
          <li>Pears</li>
          <li>Plums</li>
          <li>Quinces</li>
          <li>Cherries</li>
          <li>Figs</li>
        </ol>
      css: "ol { list-style: steps; padding-left: 110px; font-size: 18px; }"
      choices:
        - |-
          @counter-style steps {
            system: additive;
            additive-symbols: 10 "X", 9 "IX", 5 "V", 4 "IV", 1 "I";
          }
        - |-
          @counter-style steps {
            system: additive;
            additive-symbols: 5 "★", 1 "•";
          }
        - |-
          @counter-style steps {
            system: additive;
            additive-symbols: 6 "⚅", 5 "⚄", 4 "⚃", 3 "⚂", 2 "⚁", 1 "⚀";
          }
  fallback:
    syntax: <counter-style-name>
    initial: decimal
    computed: as specified
    canonicalOrder: the unique non-ambiguous order defined by the formal grammar
    media: all
    spec: https://drafts.csswg.org/css-counter-styles-3/#descdef-counter-style-fallback
    mdn: Web/CSS/Reference/At-rules/@counter-style/fallback
    summary: Names the counter style to use for numbers that this one cannot write, such as those outside its {{cssxref("@counter-style/range")}} or past its last fixed symbol. The prefix and suffix stay this style's own.
    values:
      <counter-style-name>: A built-in or custom style. If it does not exist, or the fallbacks form a loop, `decimal` is used.
    examples: [lower-alpha, upper-roman, decimal-leading-zero]
    demo:
      stage: article
      hint: The style has symbols for the first three items only.
      html: |-
        <ol>
          <li>Apples</li>
          <li>Pears</li>
          <li>Plums</li>
          <li>Quinces</li>
          <li>Cherries</li>
          <li>Figs</li>
        </ol>
      css: "ol { list-style: steps; padding-left: 110px; font-size: 18px; }"
      choices:
        - |-
          @counter-style steps {
            system: fixed;
            symbols: "①" "②" "③";
            fallback: lower-alpha;
          }
        - |-
          @counter-style steps {
            system: fixed;
            symbols: "①" "②" "③";
            fallback: upper-roman;
          }
        - |-
          @counter-style steps {
            system: fixed;
            symbols: "①" "②" "③";
            fallback: decimal-leading-zero;
          }
  negative:
    syntax: <symbol> <symbol>?
    initial: '"-"'
    computed: as specified
    canonicalOrder: order of appearance in the formal grammar of the values
    media: all
    spec: https://drafts.csswg.org/css-counter-styles-3/#descdef-counter-style-negative
    mdn: Web/CSS/Reference/At-rules/@counter-style/negative
    summary: Sets what is written around a negative counter value, in place of the hyphen. The `cyclic` and `fixed` systems use no sign and ignore it.
    values:
      <symbol>: The first goes before the number; a second, if given, goes after it.
    examples: ['"−" /* a true minus sign */', '"(" ")" /* as in accounts */', '"" " BC"']
    demo:
      stage: article
      html: |-
        <ol start="-3">
          <li>Apples</li>
          <li>Pears</li>
          <li>Plums</li>
          <li>Quinces</li>
          <li>Cherries</li>
          <li>Figs</li>
        </ol>
      css: "ol { list-style: steps; padding-left: 110px; font-size: 18px; }"
      choices:
        - |-
          @counter-style steps {
            system: extends decimal;
            negative: "(" ")";
          }
        - |-
          @counter-style steps {
            system: extends decimal;
            negative: "−";
          }
        - |-
          @counter-style steps {
            system: extends decimal;
            negative: "" " BC";
          }
  pad:
    syntax: <integer [0,∞]> && <symbol>
    initial: 0 ""
    computed: as specified
    canonicalOrder: the unique non-ambiguous order defined by the formal grammar
    media: all
    spec: https://drafts.csswg.org/css-counter-styles-3/#descdef-counter-style-pad
    mdn: Web/CSS/Reference/At-rules/@counter-style/pad
    summary: Fills short counter values out to a minimum length, as in 001. The prefix and suffix do not count toward the length, but a negative sign does.
    terms: [leading zeros, zero-padded numbers]
    values:
      <integer>: The least number of characters. Longer values are left as they are.
      <symbol>: What is added in front, once for each missing character.
    examples: [2 "0", 3 "0", 4 "·"]
    demo:
      stage: article
      html: |-
        <ol>
          <li>Apples</li>
          <li>Pears</li>
          <li>Plums</li>
          <li>Quinces</li>
          <li>Cherries</li>
          <li>Figs</li>
        </ol>
      css: "ol { list-style: steps; padding-left: 110px; font-size: 18px; }"
      choices:
        - |-
          @counter-style steps {
            system: extends decimal;
            pad: 2 "0";
          }
        - |-
          @counter-style steps {
            system: extends decimal;
            pad: 3 "0";
          }
        - |-
          @counter-style steps {
            system: extends decimal;
            pad: 4 "·";
          }
  prefix:
    syntax: <symbol>
    initial: '""'
    computed: as specified
    canonicalOrder: the unique non-ambiguous order defined by the formal grammar
    media: all
    spec: https://drafts.csswg.org/css-counter-styles-3/#descdef-counter-style-prefix
    mdn: Web/CSS/Reference/At-rules/@counter-style/prefix
    summary: 'Sets what comes before the number in a list marker, ahead of any negative sign. It shows in markers only: {{cssxref("counter()")}} leaves it out.'
    values:
      <symbol>: The text to put first. Include any space that you want after it.
    examples: ['"("', '"Step "', '"§ "']
    demo:
      stage: article
      html: |-
        <ol>
          <li>Apples</li>
          <li>Pears</li>
          <li>Plums</li>
          <li>Quinces</li>
          <li>Cherries</li>
          <li>Figs</li>
        </ol>
      css: "ol { list-style: steps; padding-left: 110px; font-size: 18px; }"
      choices:
        - |-
          @counter-style steps {
            system: extends decimal;
            prefix: "Step ";
          }
        - |-
          @counter-style steps {
            system: extends decimal;
            prefix: "§ ";
          }
        - |-
          @counter-style steps {
            system: extends decimal;
            prefix: "(";
            suffix: ") ";
          }
  range:
    syntax: "[ [ <integer> | infinite ]{2} ]# | auto"
    initial: auto
    computed: as specified
    canonicalOrder: order of appearance in the formal grammar of the values
    media: all
    spec: https://drafts.csswg.org/css-counter-styles-3/#descdef-counter-style-range
    mdn: Web/CSS/Reference/At-rules/@counter-style/range
    summary: Limits the counter values that a style writes. Values outside the range are written by its {{cssxref("@counter-style/fallback")}} style.
    values:
      auto: "Depends on the system: all integers for `cyclic`, `numeric` and `fixed`, 1 and up for `alphabetic` and `symbolic`, and 0 and up for `additive`."
      <integer>: The lowest and then the highest value, both included. Commas separate several ranges.
      infinite: "No limit: downward as the first value, upward as the second."
    examples: [1 3, 4 infinite, "1 2, 5 6", auto]
    demo:
      stage: article
      hint: Items outside the range fall back to decimal numbers.
      html: |-
        <ol>
          <li>Apples</li>
          <li>Pears</li>
          <li>Plums</li>
          <li>Quinces</li>
          <li>Cherries</li>
          <li>Figs</li>
        </ol>
      css: "ol { list-style: steps; padding-left: 110px; font-size: 18px; }"
      choices:
        - |-
          @counter-style steps {
            system: extends upper-roman;
            range: 1 3;
          }
        - |-
          @counter-style steps {
            system: extends upper-roman;
            range: 4 infinite;
          }
        - |-
          @counter-style steps {
            system: extends upper-roman;
            range: 1 2, 5 6;
          }
        - |-
          @counter-style steps {
            system: extends upper-roman;
            range: auto;
          }
  speak-as:
    syntax: auto | bullets | numbers | words | spell-out | <counter-style-name>
    initial: auto
    computed: as specified
    canonicalOrder: the unique non-ambiguous order defined by the formal grammar
    media: all
    spec: https://drafts.csswg.org/css-counter-styles-3/#descdef-counter-style-speak-as
    mdn: Web/CSS/Reference/At-rules/@counter-style/speak-as
    summary: Sets how a screen reader should say a counter's value, for symbols that make no sense read aloud. It changes nothing on screen.
    values:
      auto: Spells out `alphabetic` styles, treats `cyclic` ones as bullets, and reads the others as numbers. A style that extends another follows that one.
      numbers: Says the value as a number in the language of the content.
      bullets: Announces an item as in an unordered list, with no number.
      words: Reads the marker's text as ordinary words.
      spell-out: Reads the marker's text letter by letter.
      <counter-style-name>: Says the value as that counter style would.
    examples: [numbers, bullets, words, lower-alpha]
  suffix:
    syntax: <symbol>
    initial: '". "'
    computed: as specified
    canonicalOrder: the unique non-ambiguous order defined by the formal grammar
    media: all
    spec: https://drafts.csswg.org/css-counter-styles-3/#descdef-counter-style-suffix
    mdn: Web/CSS/Reference/At-rules/@counter-style/suffix
    summary: 'Sets what follows the number in a list marker, which is a period and a space by default. Custom bullets need `suffix: " "` to lose the period; {{cssxref("counter()")}} never shows it.'
    terms: [remove dot after list number, parenthesis after number]
    values:
      <symbol>: The text to put last. End it with a space to keep the marker apart from the item.
    examples: ['") "', '": "', '" " /* no period */', '" → "']
    demo:
      stage: article
      html: |-
        <ol>
          <li>Apples</li>
          <li>Pears</li>
          <li>Plums</li>
          <li>Quinces</li>
          <li>Cherries</li>
          <li>Figs</li>
        </ol>
      css: "ol { list-style: steps; padding-left: 110px; font-size: 18px; }"
      choices:
        - |-
          @counter-style steps {
            system: extends decimal;
            suffix: ") ";
          }
        - |-
          @counter-style steps {
            system: extends decimal;
            suffix: ": ";
          }
        - |-
          @counter-style steps {
            system: extends decimal;
            suffix: " ";
          }
        - |-
          @counter-style steps {
            system: extends decimal;
            suffix: " → ";
          }
  symbols:
    syntax: <symbol>+
    computed: as specified
    canonicalOrder: order of appearance in the formal grammar of the values
    media: all
    spec: https://drafts.csswg.org/css-counter-styles-3/#descdef-counter-style-symbols
    mdn: Web/CSS/Reference/At-rules/@counter-style/symbols
    summary: Lists the symbols from which a counter style builds its markers. The `numeric` and `alphabetic` systems need at least two; `additive` uses {{cssxref("@counter-style/additive-symbols")}} instead.
    values:
      <symbol>: A string or an identifier, separated from the next by a space. Digits and most punctuation need quotes. Images do not work in Chromium or Firefox.
    examples: ['"★" "☆"', A B C, '"*" "†" "‡"']
    demo:
      stage: article
      html: |-
        <ol>
          <li>Apples</li>
          <li>Pears</li>
          <li>Plums</li>
          <li>Quinces</li>
          <li>Cherries</li>
          <li>Figs</li>
        </ol>
      css: "ol { list-style: steps; padding-left: 110px; font-size: 18px; }"
      choices:
        - |-
          @counter-style steps {
            system: cyclic;
            suffix: " ";
            symbols: "★" "☆";
          }
        - |-
          @counter-style steps {
            system: cyclic;
            suffix: " ";
            symbols: A B C;
          }
        - |-
          @counter-style steps {
            system: cyclic;
            suffix: " ";
            symbols: "*" "†" "‡";
          }
  system:
    syntax: cyclic | numeric | alphabetic | symbolic | additive | [fixed <integer>?] | [ extends <counter-style-name> ]
    initial: symbolic
    computed: as specified
    canonicalOrder: the unique non-ambiguous order defined by the formal grammar
    media: all
    spec: https://drafts.csswg.org/css-counter-styles-3/#descdef-counter-style-system
    mdn: Web/CSS/Reference/At-rules/@counter-style/system
    summary: "Chooses how a counter style turns a number into symbols: by cycling through them, using them as digits, adding them up, or borrowing another style's method."
    values:
      cyclic: Goes through the symbols and starts over. With one symbol, it makes a bullet.
      extends <counter-style-name>: Copies another style, so that you can change only its suffix, padding and the like. The rule must not list symbols of its own.
      fixed: Uses each symbol once, and then the fallback style.
      <integer>: The value that the first symbol of a `fixed` style stands for; 1 if left out.
      numeric: Uses the symbols as digits, the first being zero, so two symbols count in binary.
      alphabetic: "Counts like spreadsheet columns, with no zero: A, B, AA, AB."
      symbolic: "Goes through the symbols, then doubles them, then triples them: A, B, AA, BB."
      additive: Adds up the weighted symbols of {{cssxref("@counter-style/additive-symbols")}}, as Roman numerals do.
    examples:
      - cyclic
      - fixed
      - fixed 3 /* the first symbol is item 3 */
      - numeric
      - alphabetic
      - symbolic
    demo:
      stage: article
      html: |-
        <ol>
          <li>Apples</li>
          <li>Pears</li>
          <li>Plums</li>
          <li>Quinces</li>
          <li>Cherries</li>
          <li>Figs</li>
        </ol>
      css: "ol { list-style: steps; padding-left: 110px; font-size: 18px; }"
      choices:
        - |-
          @counter-style steps {
            system: cyclic;
            symbols: "A" "B";
          }
        - |-
          @counter-style steps {
            system: fixed;
            symbols: "A" "B";
          }
        - |-
          @counter-style steps {
            system: numeric;
            symbols: "A" "B";
          }
        - |-
          @counter-style steps {
            system: alphabetic;
            symbols: "A" "B";
          }
        - |-
          @counter-style steps {
            system: symbolic;
            symbols: "A" "B";
          }
