import { cascade, isEquivalent, orderOf } from "./cascade.ts";
import { rulesOf, SHADE, type Roles } from "./rules.ts";
import type { Scope, Setting, Source } from "./source.ts";
import { distinguishing } from "./theme-names.ts";

const isDark = ({ title }: Source): number =>
  Number(SHADE.exec(title)?.[0].toLowerCase() === "dark");

/** A source that gives an earlier one's tokens other values on the root becomes a theme. */
export function withFilesAsThemes(given: readonly Source[], roles: Roles): Setting[] {
  const sources = given.toSorted((a, b) => isDark(a) - isDark(b));
  const earlier = new Map<string, { value: string; title: string }>();
  return sources.flatMap(({ settings, title }) => {
    const rules = rulesOf(settings, roles);
    const own = cascade(rules, [], orderOf(settings));
    const rival = own
      .entries()
      .map(([name, { value }]) =>
        isEquivalent(value, earlier.get(name)?.value ?? value) ? undefined : earlier.get(name),
      )
      .find(Boolean);
    const theme = rival && distinguishing(title, rival.title);
    const themed = new Map<Scope, Scope>(
      rules.flatMap(({ scope, matches }) =>
        matches.length > 0 ? [[scope, { theme, ...scope }] as const] : [],
      ),
    );
    // A file that mostly repeats names is a theme through and through. Any other adds tokens too.
    const isWhole =
      own
        .keys()
        .filter((name) => earlier.has(name))
        .toArray().length >=
      own.size / 2;
    const result = settings.map((setting) =>
      theme && (isWhole || earlier.has(setting.name))
        ? { ...setting, scope: themed.get(setting.scope) ?? setting.scope }
        : setting,
    );
    for (const [name, { value }] of own)
      if (!earlier.has(name)) earlier.set(name, { value, title });
    return result;
  });
}
