import { memoized } from "../source/memoized.ts";

/** MDN's languages beside English. propdef has a table of strings for each. */
export const MDN_LOCALES = ["de", "es", "fr", "ja", "ko", "pt-BR", "ru", "zh-CN", "zh-TW"];

/** A language tag as it is usually written, such as `pt-BR` for `pt_br`. Nothing if it is none. */
export function canonicalTag(written: string): string | undefined {
  if (!/^[a-z]{2,3}([-_][a-z\d]{2,8}){0,3}$/i.test(written)) return undefined;
  const tag = written.replaceAll("_", "-");
  try {
    const [canonical = tag] = Intl.getCanonicalLocales(tag);
    // A tag is part of the site's addresses, so `tl` must not turn into `fil`.
    return canonical.toLowerCase() === tag.toLowerCase() ? canonical : tag.toLowerCase();
  } catch {
    return undefined;
  }
}

/** A language and its script: the same for `de` and `de-AT`, but not for `zh-CN` and `zh-TW`. */
const writtenFormOf = memoized((tag: string) => {
  const { language, script } = new Intl.Locale(tag).maximize();
  return `${language}-${script}`;
});

/** Whether a reader of one can read the other. */
export const isSameLanguage = (a: string, b: string): boolean =>
  a === b || writtenFormOf(a) === writtenFormOf(b);

export const isEnglish = (tag: string): boolean => /^en(-|$)/.test(tag);

/** Of some tags, the one to use for a reader of `tag`. */
export const bestTag = (tag: string, offered: readonly string[]): string | undefined =>
  offered.find((each) => each === tag) ?? offered.find((each) => isSameLanguage(each, tag));

export const directionOf = memoized((tag: string): "ltr" | "rtl" => {
  const locale = new Intl.Locale(tag) as Intl.Locale & { getTextInfo(): { direction?: string } };
  return locale.getTextInfo().direction === "rtl" ? "rtl" : "ltr";
});

// Without English to fall back on, an unknown language would get that of the machine.
const namesIn = memoized((reader: string) => {
  const names = new Intl.DisplayNames([reader, "en"], { type: "language" });
  return memoized((tag: string) => names.of(tag) ?? tag);
});

/** What readers of `reader` call a language. */
export const languageName = (tag: string, reader: string): string => namesIn(reader)(tag);

/** What a language calls itself, as a list of languages shows it. */
export const ownNameOf = memoized((tag: string) =>
  languageName(tag, tag).replace(/^./u, (first) => first.toLocaleUpperCase(tag)),
);

/** The attributes for a text in another language than its page's. */
export const langAttributes = (lang: string | undefined): { lang?: string; dir?: string } =>
  lang === undefined ? {} : { lang, dir: directionOf(lang) };
