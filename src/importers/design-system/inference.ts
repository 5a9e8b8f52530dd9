import type { PropertyRecord } from "../../database/schema.ts";
import { ANY_VALUE } from "../../database/syntax.ts";
import { Tokens } from "../../database/tokens.ts";
import type { SheetSource } from "../../grammar/expand.ts";
import type { Diagnostic } from "../../source/diagnostic.ts";
import { aliasProblems } from "../../tokens/alias-problems.ts";
import { inferSyntax, takesAll } from "../../tokens/infer-syntax.ts";
import { colorOfChannels } from "../../tokens/preview-kind.ts";
import type { Facts } from "./facts.ts";
import { groupOfSelector, groupsByName } from "./groups.ts";
import { warningFrom, type Source } from "./source.ts";

export interface ImportedToken {
  record: PropertyRecord;
  /** Whether `syntax` is from an `@property` rule. */
  isRegistered: boolean;
  /** Whether the group comes from the names around it, which change for other reasons than the token's. */
  isGroupGuessed: boolean;
}

/** For tokens whose names tie them to no others. */
const GROUP_BY_SYNTAX: Record<string, string | undefined> = {
  "<color>": "Colors",
  "<length>": "Sizes",
};
const NO_GROUP = "Other";
/** A section with more tokens is split by their names instead. */
const MAX_SECTION = 60;

const isOnComponentsOnly = (record: PropertyRecord = {}): boolean =>
  record.overrides !== undefined && (record.default ?? record.themes) === undefined;

/** Each source has a prefix of its own, so each one's new names are grouped apart. */
function guessedGroups(sources: readonly Source[], { tokens }: Facts): Map<string, string> {
  const seen = new Set<string>();
  return new Map(
    sources.flatMap(({ settings, registered }) => {
      const all = new Set([
        ...settings.map(({ name }) => name),
        ...registered.map(([name]) => name),
      ]);
      const names = [...all.difference(seen)];
      for (const name of names) seen.add(name);
      return [...groupsByName(names.filter((name) => !isOnComponentsOnly(tokens.get(name))))];
    }),
  );
}

/** Older files call any size a dimension, and any text style a font weight. */
const LOOSE_TYPES = ["<length>", "<number>", "<'font-weight'>"];
const OTHER_KINDS = ["<color>", "<time>", "<image>", "<easing-function>"];

function syntaxOf(
  name: string,
  stated: string | undefined,
  values: string[],
  grammars: SheetSource,
): string {
  if (stated !== undefined && takesAll(stated, values, grammars)) return stated;
  const inferred = inferSyntax(name, values, grammars);
  const isNear =
    LOOSE_TYPES.includes(stated ?? "") && inferred !== ANY_VALUE && !OTHER_KINDS.includes(inferred);
  const areChannels = values.every((value) => colorOfChannels(name, value));
  return stated === undefined || isNear || areChannels ? inferred : stated;
}

/** Completes what the sources say with a grammar and a group for each token. `known` are the site's others. */
export function completed(
  sources: readonly Source[],
  facts: Facts,
  known: { grammars: SheetSource; tokens: ReadonlyMap<string, PropertyRecord> },
  diagnostics: Diagnostic[],
): Map<string, ImportedToken> {
  const tokens = new Tokens(
    new Map([...known.tokens, ...facts.tokens]),
    facts.elements,
    facts.themes,
  );
  const { notes } = facts;
  const guessed = guessedGroups(sources, facts);
  const sections = Map.groupBy(notes.values(), ({ section }) => section);
  const hasRecord = (name: string): boolean =>
    tokens.records.has(name) || tokens.ownersOf(name).length > 0;

  const entries = facts.tokens.entries().map(([name, record]): [string, ImportedToken] => {
    const { summary, deprecation, section, syntax: stated } = notes.get(name) ?? {};
    const home = facts.homes.get(name);
    const values = tokens.valuesOf(name);
    if (home)
      for (const { message } of aliasProblems(name, values, hasRecord, () => tokens.records.keys()))
        diagnostics.push(warningFrom(home.origin, message));

    const resolved = [...new Set(values.flatMap((value) => value.resolved || []))];
    const syntax = record.syntax ?? syntaxOf(name, stated, resolved, known.grammars);
    if (home && syntax === stated && !takesAll(syntax, resolved, known.grammars))
      diagnostics.push(
        warningFrom(
          home.origin,
          `\`${name}\` has a value that is not \`${syntax}\`, as its type says. Correct one of them.`,
        ),
      );
    const title = (sections.get(section)?.length ?? 0) <= MAX_SECTION ? section : undefined;
    const owner =
      home && isOnComponentsOnly(record) ? groupOfSelector(home.scope.selector) : undefined;
    const group = owner ?? title ?? guessed.get(name) ?? GROUP_BY_SYNTAX[syntax] ?? NO_GROUP;
    return [
      name,
      {
        record: {
          syntax,
          summary,
          groups: [group],
          status: deprecation === undefined ? undefined : ["deprecated"],
          deprecation: deprecation || undefined,
          ...record,
        },
        isRegistered: record.syntax !== undefined,
        isGroupGuessed: (owner ?? title) === undefined,
      },
    ];
  });
  return new Map(entries);
}
