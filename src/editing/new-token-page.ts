import type { Subject } from "../database/subject.ts";
import { elementBlocks, tokenBlocks } from "../generated/token-page.ts";
import type { Lookups } from "../macros/macro.ts";
import { usageOfToken } from "../macros/token.ts";
import { demoOf } from "../samples/content.ts";

const SHOWN_WITH: Record<string, string | undefined> = { "<color>": "color", "<length>": "margin" };

/** The blocks below the summary of a token's or an element's page: the generated page's, and a sample. */
export function tokenPageBlocks(
  subject: Subject,
  lookups: Lookups,
  sampleOf: (html: string, css: string) => string[],
): string[] {
  const { database } = lookups;
  const { kind, name } = subject;
  const { top, rest } = tokenBlocks(subject, lookups);
  const [tag] = kind === "element" ? [name] : database.elementsWith(name);
  const { syntax = "", usedFor = [] } = database.property(name) ?? {};
  const property =
    /^<'(.+)'>#?$/.exec(syntax)?.[1] ?? SHOWN_WITH[syntax] ?? usedFor[0] ?? "--example";
  const todo = `/* TODO: show ${name} at work. */`;
  return [
    ...top,
    ...(demoOf(subject, database) ? ["{{CSSDemo}}"] : []),
    ...rest,
    ...elementBlocks(subject, lookups),
    "## Examples",
    "### Basic use",
    ...(tag === undefined
      ? sampleOf(
          '<p class="example">Some text to style.</p>',
          `.example {\n  ${property}: ${usageOfToken(name)}; ${todo}\n}`,
        )
      : sampleOf(`<${tag}>Some content.</${tag}>`, `${tag} {\n  ${todo}\n}`)),
  ];
}
