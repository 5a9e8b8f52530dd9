import { posix } from "node:path";
import type { Database } from "../database/database.ts";
import { isEnglish, MDN_LOCALES } from "../languages/tags.ts";
import { foldCase } from "../source/files.ts";
import type { Settings } from "../source/settings.ts";
import { splitAddress } from "./address.ts";
import { writable } from "./link-form.ts";
import { hasScheme, LinkResolver, type Target } from "./links.ts";
import type { CatalogData } from "./load.ts";
import { docsPrefixOf } from "./locales.ts";
import type { Page } from "./page.ts";
import { DOCS_PREFIX } from "./redirects.ts";
import { decodePath, folderOf, parentSlug } from "./slug.ts";

const MDN = "https://developer.mozilla.org";

/** What the site lacks is sought on MDN in the reader's language, if MDN has that. */
function settingsFor({ language: { tag } }: CatalogData, settings: Settings): Settings {
  const isOnMdn = settings.outsideLinks === MDN + DOCS_PREFIX && MDN_LOCALES.includes(tag);
  return {
    ...settings,
    outsideLinks: isOnMdn ? `${MDN}/${tag}/docs/` : settings.outsideLinks,
  };
}

const isOnSite = ({ slug, file }: Target): boolean => (slug ?? file) !== undefined;

const mendedWith = (target: Target, pattern: string | RegExp, start: string): Target =>
  target.mended === undefined
    ? target
    : { ...target, mended: target.mended.replace(pattern, start) };

/** Resolves links on a site that is not just English: a path may name any of its languages. */
export class LanguageLinks extends LinkResolver {
  readonly #data: CatalogData;
  readonly #settings: Settings;
  readonly #docsPrefix: string;
  readonly #linksOf: (locale?: string) => LanguageLinks;

  constructor(
    data: CatalogData,
    database: Database,
    settings: Settings,
    linksOf: (locale?: string) => LanguageLinks,
  ) {
    super(data, database, settingsFor(data, settings));
    this.#data = data;
    this.#settings = settings;
    this.#docsPrefix = docsPrefixOf(data.language.tag, data.locale);
    this.#linksOf = linksOf;
  }

  /** A language's own redirect comes before a page that it has not translated. */
  override toSlug(slug: string, fragment?: string): Target {
    const folder = folderOf(slug);
    const redirect = this.#data.pages.has(folder) && this.#data.ownRedirects?.get(folder);
    return redirect ? this.toRedirect(redirect, fragment) : super.toSlug(slug, fragment);
  }

  override toWritten(href: string, from: Page | undefined): Target {
    if (hasScheme(href)) return { href };
    const { base } = this.#settings;
    for (const start of new Set(["/", base])) {
      const below = href.startsWith(start) ? href.slice(start.length) : "";
      const [, tag = "", rest = ""] = /^([^/?#]+)(.*)$/s.exec(below) ?? [];
      const owner = this.#ownerOf(tag);
      const target = owner && owner.#toOwnPath(start + tag, rest);
      if (target) return target;
    }
    return this.#toOverlaid(href, from);
  }

  /** The language that the first step of a path names. */
  #ownerOf(step: string): LanguageLinks | undefined {
    const { lang, locales } = this.#settings;
    const [written, tags] = [step.toLowerCase(), locales.map(({ tag }) => tag)];
    const locale = tags.find((tag) => tag.toLowerCase() === written);
    if (locale !== undefined || written === lang.toLowerCase()) return this.#linksOf(locale);
    if (written !== "en-us") return undefined;
    return this.#linksOf(isEnglish(lang) ? undefined : tags.find(isEnglish));
  }

  /** What follows this language's tag in a path: `/docs/<slug>`, or the address of a translation. */
  #toOwnPath(start: string, rest: string): Target | undefined {
    const { locale, language } = this.#data;
    if (/^\/docs($|[/?#])/i.test(rest)) {
      const target = this.#toOverlaid(`/en-US${rest}`, undefined);
      return /\/en-US$/i.test(start) ? mendedWith(target, this.#docsPrefix, DOCS_PREFIX) : target;
    }
    const target = locale && this.#toOverlaid(rest.replace(/^\/?/, "/"), undefined);
    if (target && isOnSite(target)) return mendedWith(target, /^\//, `${start}/`);
    const isOnMdn = MDN_LOCALES.includes(language.tag) && /^\/(blog|curriculum|play)\b/.test(rest);
    return isOnMdn ? { href: `${MDN}/en-US${rest}` } : undefined;
  }

  /** A translation's folder lies over its original's: what it lacks is sought there. */
  #toOverlaid(href: string, from: Page | undefined): Target {
    const own = mendedWith(super.toWritten(href, from), DOCS_PREFIX, this.#docsPrefix);
    if (this.#data.locale === undefined || isOnSite(own) || splitAddress(href).path === "")
      return own;
    const below = this.#linksOf().toWritten(href, from && { ...from, ...from.original });
    if (below.slug === undefined)
      return below.file === undefined
        ? (this.#toMovedFile(href, from) ?? this.#toFormerSibling(href, from) ?? own)
        : below;
    const { href: translated, locale } = this.toSlug(below.slug, below.fragment);
    return locale === undefined ? below : { ...below, href: translated, locale };
  }

  /** At MDN, a page's address has no closing slash, and an old translation has that of its time. */
  #toFormerSibling(href: string, from: Page | undefined): Target | undefined {
    const { path, fragment } = splitAddress(href);
    const slug = this.#data.heads?.get(from?.file ?? "")?.slug;
    if (slug === undefined || path.startsWith("/")) return undefined;
    const target = this.toSlug(posix.join(parentSlug(slug), decodePath(path)), fragment);
    return isOnSite(target) ? mendedWith(target, DOCS_PREFIX, this.#docsPrefix) : undefined;
  }

  /** A file of the original that has moved since it was translated: with its page, or to a page split off from that. */
  #toMovedFile(href: string, from: Page | undefined): Target | undefined {
    const { path } = splitAddress(href);
    const [, folder = "", name = ""] = /^(.*\/)?([^/]+\.\w+)$/.exec(decodePath(path)) ?? [];
    const isAbsolute = folder.startsWith("/");
    const slug = isAbsolute ? super.toWritten(folder, undefined).slug : from?.original?.slug;
    if (slug === undefined || !name || (folder && !isAbsolute)) return undefined;
    // Among the pages of names, a neighbour's file of the same name shows something else.
    const places = isAbsolute || from?.subject ? [slug] : [slug, parentSlug(slug)];
    const files = [...this.#linksOf().#data.attachments.values()].filter((each) =>
      foldCase(each.path).endsWith(`/${foldCase(name)}`),
    );
    const [file, ...others] =
      places
        .map((place) => files.filter((each) => each.path.startsWith(`${folderOf(place)}/`)))
        .find(({ length }) => length > 0) ?? [];
    if (!file || others.length > 0) return undefined;
    const mended = `/${writable(file.path)}`;
    return { ...this.#linksOf().toWritten(mended, undefined), flaw: "redirected", mended };
  }
}
