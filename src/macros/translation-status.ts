import { labelLang } from "../catalog/locales.ts";
import { STATES, type State } from "../catalog/translation-status.ts";
import { lazyBlock, type Macro } from "./macro.ts";

export interface TranslationStatusProps {
  /** What `propdef translations` needs to show this language. */
  locale: string;
  /** The language of the changes. */
  siteLang: string;
  groups: {
    state: State;
    id: string;
    pages: {
      slug: string;
      label: string;
      lang?: string;
      url: string;
      /** The first lines of a unified diff. */
      changes?: string[];
      isShortened?: boolean;
    }[];
  }[];
}

/** The page shows at most this many characters of one page's changes, and of all together. */
const [MAX_CHANGES, MAX_TOTAL] = [8000, 1_000_000];

/** On a page of a translation: which pages are stale, unknown, missing and current. `{{TranslationStatus}}` */
export const translationStatus: Macro = {
  names: ["TranslationStatus"],
  parameters: [],
  isBlock: true,
  expand(_, { catalog, page, language, claimId, warn }) {
    const { locale } = page;
    if (locale === undefined) {
      warn("macro-arguments", "Only a translation has a status. Call this on one of its pages.");
      return [];
    }
    const ids = STATES.map(claimId);
    return lazyBlock("TranslationStatus", (): TranslationStatusProps => {
      const siteLang = catalog.siteLang();
      const byState = Map.groupBy(catalog.translationStatus(), ({ state }) => state);
      const room = Math.min(MAX_CHANGES, MAX_TOTAL / (byState.get("stale")?.length ?? 1));
      const groups = STATES.map((state, index) => ({
        state,
        id: ids[index] ?? state,
        pages: (byState.get(state) ?? []).map(({ original, translation = original, changes }) => ({
          slug: original.slug,
          label: translation.shortTitle,
          lang: labelLang(translation, language, siteLang),
          url: translation.url,
          changes: changes?.slice(0, room).toWellFormed().split("\n"),
          isShortened: changes !== undefined && changes.length > room,
        })),
      }));
      return { locale, siteLang, groups };
    });
  },
};
