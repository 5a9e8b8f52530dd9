import { resolve } from "node:path";
import { stringify } from "yaml";
import { STATES, type PageStatus } from "../catalog/translation-status.ts";
import { pageNamed } from "../editing/subtree.ts";
import { untranslatedEntries } from "../languages/strings-file.ts";
import { lookupsOf, pagesOf, type Site } from "../site/site.ts";
import { UsageError, type Command } from "./command.ts";
import { namedLocales } from "./languages.ts";
import { projectFrom, SITE_FLAGS, validSite } from "./project.ts";
import { counted, printable, shownPath } from "./report.ts";

/** The slug of the original that an argument names, which may be a translation's file. */
function slugAsked(argument: string, site: Site): string {
  const byFile = pagesOf(site)
    .values()
    .find(({ file }) => file === resolve(argument));
  return byFile?.slug ?? pageNamed(argument, lookupsOf(site)).slug;
}

function asText(locale: string, statuses: readonly PageStatus[], showsChanges: boolean): string[] {
  const byState = Map.groupBy(statuses, ({ state }) => state);
  const lines = STATES.flatMap((state) => byState.get(state) ?? []).flatMap(
    ({ state, original, translation, reason, changes }) => {
      const file = translation?.file === undefined ? [] : shownPath(translation.file);
      const line = [
        locale,
        state.padEnd(7),
        original.slug || "/",
        file,
        reason ? `(${reason})` : [],
      ]
        .flat()
        .join("  ");
      return showsChanges && changes ? [line, ...changes.split("\n"), ""] : line;
    },
  );
  const totals = STATES.map(
    (state) => `${(byState.get(state)?.length ?? 0).toLocaleString("en")} ${state}`,
  );
  return [...lines, `${locale}: ${totals.join(", ")}.`];
}

const asJson = (
  locale: string,
  { state, original, translation, sourceCommit, reason, changes }: PageStatus,
): object => ({
  locale,
  slug: original.slug,
  state,
  original: original.file && shownPath(original.file),
  file: translation?.file && shownPath(translation.file),
  sourceCommit,
  reason,
  changes,
});

export const command: Command = {
  usage: "[PAGE…]",
  summary: "List each page's translation as stale, unknown, missing or current",
  example: "propdef translations flex-grow --locale de",
  maxPositionals: Infinity,
  takesDashedNames: true,
  flags: {
    ...SITE_FLAGS,
    locale: { value: "TAG[=DIR]", help: "Only this language; repeatable" },
    diff: { help: "Show what has changed in each stale page's original, as for a PAGE" },
    format: { value: "NAME", help: "text (default) or json" },
    strings: { help: "Print the strings that a language lacks, as YAML for its _strings.yaml" },
    strict: { help: "Exit with 1 if a page is stale" },
  },
  async run(input) {
    const format = input.option("format") ?? "text";
    if (format !== "text" && format !== "json")
      throw new UsageError("`--format` takes text or json.");
    const project = await projectFrom(input);
    const { settings } = project;
    const locales = input.has("locale") ? namedLocales(settings, input) : settings.locales;
    const site = await validSite(project);
    if (input.has("strings")) {
      if (locales.length > 1)
        throw new UsageError("`--strings` is for one language. Name it with `--locale`.");
      const entries = untranslatedEntries(lookupsOf(site, locales[0]?.tag).language.untranslated);
      if (Object.keys(entries).length > 0)
        process.stdout.write(stringify(entries, { lineWidth: 0 }));
      else console.error("Every string has a translation.");
      return 0;
    }
    if (locales.length === 0)
      throw new UsageError(
        "The site has no translations. Name one with `--locale de=DIR`, or under `locales` in the config.",
      );

    const asked = new Set(input.positionals.map((argument) => slugAsked(argument, site)));
    const lists = locales.map(({ tag }) => {
      const all = lookupsOf(site, tag).catalog.translationStatus();
      return {
        tag,
        statuses: all.filter(({ original }) => asked.size === 0 || asked.has(original.slug)),
      };
    });
    if (format === "json")
      console.log(
        JSON.stringify(
          lists.flatMap(({ tag, statuses }) => statuses.map((each) => asJson(tag, each))),
          null,
          2,
        ),
      );
    else {
      const showsChanges = input.has("diff") || asked.size > 0;
      for (const { tag, statuses } of lists) {
        console.log(asText(tag, statuses, showsChanges).map(printable).join("\n"));
        const { length } = Object.keys(lookupsOf(site, tag).language.untranslated);
        if (length > 0)
          console.log(
            `${tag}: ${counted(length, "string")} of the interface stay English. \`--strings\` prints them.`,
          );
      }
    }
    const isStale = lists.some(({ statuses }) => statuses.some(({ state }) => state === "stale"));
    return input.has("strict") && isStale ? 1 : 0;
  },
};
