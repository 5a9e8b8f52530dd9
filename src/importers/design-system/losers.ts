// No value wins in silence: these warn of what an import leaves out.
import { basename } from "node:path";
import { isDeepStrictEqual } from "node:util";
import type { Diagnostic } from "../../source/diagnostic.ts";
import { cascade, isEquivalent, type Order } from "./cascade.ts";
import type { Rule } from "./rules.ts";
import { warningFrom, type Notes, type Origin, type Setting } from "./source.ts";
import type { FoundTheme } from "./themes.ts";

const placeIn = ({ file, line, column }: Origin): string => `${basename(file)}:${line}:${column}`;

export const lostTo = (loser: Setting, winner: Setting): Diagnostic =>
  warningFrom(
    loser.origin,
    `\`${loser.name}: ${loser.value.slice(0, 60)}\` is left out: the value at ${placeIn(winner.origin)} wins over it. Remove one, or put it in a theme.`,
  );

/** The root's settings whose value holds in no theme. */
export function losersIn(
  rules: readonly Rule[],
  themes: readonly FoundTheme[],
  order: Order,
): Diagnostic[] {
  const isShown = ({ name, value }: Setting): boolean =>
    themes.some(
      ({ values }) =>
        values.has(name) && isEquivalent(values.get(name)?.setting.value ?? "", value),
    );
  return rules.flatMap(({ settings, requirements, matches: [match] }) => {
    const losers = match ? settings.filter((setting) => !isShown(setting)) : [];
    if (losers.length === 0) return [];
    const facts = [
      ...(match?.marks ?? []),
      ...requirements.flatMap(([fact, holds]) => (holds ? fact : [])),
    ];
    const winners = cascade(rules, facts, order);
    return losers.map((loser) => {
      const winner = [winners, themes[0]?.values]
        .map((values) => values?.get(loser.name)?.setting)
        .find((each) => each && each !== loser);
      return winner
        ? lostTo(loser, winner)
        : warningFrom(
            loser.origin,
            `This value of \`${loser.name}\` is left out: its conditions never hold together. Correct them.`,
          );
    });
  });
}

/** By name. Where several differ, the last one counts, as in a browser. */
export function lastOfEach<Value>(
  entries: [string, Value, Origin, Notes?][],
  diagnostics: Diagnostic[],
): Map<string, Value> {
  const found = new Map<string, [Value, Origin]>();
  for (const [name, value, origin] of entries) {
    const [earlier, at] = found.get(name) ?? [];
    if (at && !isDeepStrictEqual(earlier, value))
      diagnostics.push(
        warningFrom(
          at,
          `This is left out: \`${name}\` is defined again at ${placeIn(origin)}. Remove one.`,
        ),
      );
    found.set(name, [value, origin]);
  }
  return new Map(found.entries().map(([name, [value]]) => [name, value]));
}
