import { tokensOf } from "../../src/grammar/engine/tokens.ts";
import type { Random } from "./random.ts";

const STRANGERS = `auto none normal default inherit span all foo --a 0 1 -1 1.5 1px -1px 10% -10%
  1s -1s 10deg 1fr 1x red "a" "" , / calc(1px) calc(1) calc(1%) url(a)`.split(/\s+/);

/** The slips that people make: a part dropped, doubled, moved, negated or of the wrong kind. */
export function mutate(css: string, random: Random): string {
  const { tokens } = tokensOf(css);
  const parts = tokens.flatMap(({ key, start, next }) =>
    ")]}{".includes(key) ? [] : { start, end: tokens[next - 1]?.end ?? start },
  );
  if (parts.length === 0) return random.pick(STRANGERS);
  const { start, end } = random.pick(parts);
  const [before, part, after] = [css.slice(0, start), css.slice(start, end), css.slice(end)];
  const [other, stranger] = [random.pick(parts), random.pick(STRANGERS)];
  return random
    .pick([
      before + after,
      before + stranger + after,
      `${before}${part} ${part}${after}`,
      `${before}${part} ${stranger}${after}`,
      `${before}${stranger} ${part}${after}`,
      `${before}${css.slice(other.start, other.end)} ${part}${after}`,
      `${before}${after} ${part}`,
      `${before}${/^[\d.]/.test(part) ? "-" : " "}${part}${after}`,
      `${before.trimEnd()}${part}${after}`,
      `${css}, ${css}`,
    ])
    .trim();
}
