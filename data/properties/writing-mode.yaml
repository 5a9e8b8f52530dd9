syntax: horizontal-tb | vertical-rl | vertical-lr | sideways-rl | sideways-lr
initial: horizontal-tb
inherited: true
appliesTo: All elements except table row groups, table column groups, table rows, table columns, ruby base containers, ruby annotation containers
computed: specified value
animationType: not animatable
media: visual
groups: [CSS Writing Modes]
spec: https://drafts.csswg.org/css-writing-modes-4/#propdef-writing-mode
mdn: Web/CSS/Reference/Properties/writing-mode
summary: "Runs lines of text horizontally or vertically, and sets the direction in which lines and blocks stack. Unlike a rotation it changes the layout: logical properties and the axes of flex and grid turn with it."
terms:
  - vertical text
  - sideways text
  - rotate text 90 degrees
  - vertical table header
  - top to bottom text
  - tategaki
values:
  horizontal-tb: Runs lines horizontally and stacks them from top to bottom.
  vertical-rl: Runs lines vertically and stacks them from right to left, as in Japanese books.
  vertical-lr: Runs lines vertically and stacks them from left to right, as in traditional Mongolian.
  sideways-rl: Turns horizontal text a quarter turn clockwise, East Asian characters included. Lines stack from right to left.
  sideways-lr: Turns horizontal text a quarter turn counterclockwise, so that English reads upward. Lines stack from left to right.
examples: [horizontal-tb, vertical-rl, vertical-lr, sideways-rl, sideways-lr]
demo:
  stage: paragraph
  html: <div class="frame subject"><b>1. Night ferry</b><br>2. <span lang="ja">夜の船</span><br>3. Home</div>
  css: ".subject { width: 220px; height: 220px; padding: 10px; font-size: 22px; }"
  choices:
    - vertical-rl
    - vertical-lr
    - sideways-rl
    - sideways-lr
    - horizontal-tb
proseRules:
  - also: lr | lr-tb | rl | rl-tb | tb | tb-rl
