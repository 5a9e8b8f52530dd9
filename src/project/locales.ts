import { basename, dirname, join, resolve } from "node:path";
import { canonicalTag } from "../languages/tags.ts";
import { attempt, isFolder, isInside, realPath } from "../source/files.ts";
import type { LocaleSettings, Settings } from "../source/settings.ts";
import { readText } from "../source/text.ts";
import { OptionsError } from "./options.ts";

const REDIRECTS = "_redirects.txt";

/** In a checkout of MDN's translations, a language's redirects lie a few steps above its CSS pages. */
export function redirectsOfLanguage(tag: string, dir: string): string | undefined {
  const isOfLanguage = new RegExp(`^/${tag}/docs/`, "im");
  for (let [folder, steps] = [dir, 0]; steps < 6; [folder, steps] = [dirname(folder), steps + 1]) {
    const text = attempt(() => readText(join(folder, REDIRECTS)));
    const isTop = folder === dir || basename(folder).toLowerCase() === tag.toLowerCase();
    if (text !== undefined && (isTop || isOfLanguage.test(text))) return join(folder, REDIRECTS);
  }
  return undefined;
}

/** Checks trees of translations, given as tags and paths from `root`, against the site's own pages. */
export function resolveLocales(
  given: readonly (readonly [tag: string, dir: string])[],
  { root, contentDir, lang }: Pick<Settings, "root" | "contentDir" | "lang">,
): LocaleSettings[] {
  const locales: LocaleSettings[] = [];
  for (const [written, path] of given) {
    const refuse = (message: string): never => {
      throw new OptionsError([{ path: ["locales", written], isKey: true, message }]);
    };
    const tag =
      canonicalTag(written) ??
      refuse(`\`${written}\` is not a language tag. Write one such as \`de\` or \`pt-BR\`.`);
    const dir = resolve(root, path);
    const overlaps = ({ dir: other }: LocaleSettings): boolean =>
      isInside(realPath(other), realPath(dir)) || isInside(realPath(dir), realPath(other));
    if (tag === lang || (lang === "en" && tag === "en-US"))
      refuse(
        `\`${tag}\` is the language of the site's own pages. If it is not, name that with \`lang\`.`,
      );
    if (locales.some((each) => each.tag === tag)) refuse(`\`${tag}\` is given twice. Keep one.`);
    if (!isFolder(dir))
      refuse(
        `The translations for \`${tag}\` are not at ${dir}. Correct the path, or create the folder.`,
      );
    if (isInside(realPath(dir), realPath(contentDir)) || locales.some(overlaps))
      refuse(`${dir} also holds another language's pages. Give \`${tag}\` a folder of its own.`);
    locales.push({
      tag,
      dir,
      redirectsFile: redirectsOfLanguage(tag, dir) ?? join(dir, REDIRECTS),
    });
  }
  return locales;
}
