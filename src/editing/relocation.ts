import type { Catalog } from "../catalog/catalog.ts";
import { splitAddress, withEnding } from "../catalog/address.ts";
import { formOf, spell, withoutLanguage, type LinkEnd } from "../catalog/link-form.ts";
import type { Target } from "../catalog/links.ts";
import { isWebUrl } from "../catalog/redirects.ts";
import { decodePath, folderOf } from "../catalog/slug.ts";
import { isInside } from "../source/files.ts";
import type { Settings } from "../source/settings.ts";

/** Where things are going. */
export interface Relocation {
  /** By the old page's folder: the new slug, or a URL; and the new CSS name, if that changes. */
  pages: Map<string, { slug: string; name?: string }>;
  /** New slugs by old folder, for whatever has pages below it that move along. */
  branches: Map<string, string>;
  /** New paths by old path, for pages and attachments. */
  files: Map<string, string>;
  /** For an attachment's new path, its path in the built site. */
  outputOf(file: string): string;
  settings: Settings;
}

export const destinationOf = (
  { slug }: Target,
  { pages }: Relocation,
): { slug: string; name?: string } | undefined =>
  slug === undefined ? undefined : pages.get(folderOf(slug));

/** What a link on the page `fromSlug` must say afterwards, in the form that its author chose. */
export function relocatedLink(
  written: string,
  target: Target,
  fromSlug: string,
  relocation: Relocation,
  catalog: Catalog,
): string {
  const { plain, restore } = withoutLanguage(written, relocation.settings);
  const [, path = "", ending = ""] = /^([^?#]*)(.*)$/s.exec(plain) ?? [];
  const { files } = relocation;
  const fileOf = (slug: string): string | undefined => catalog.page(slug)?.file;
  const pathOf = (file: string | undefined): string | undefined =>
    file && catalog.pathOf(files.get(file) ?? file);
  const moved = destinationOf(target, relocation);
  const isTargetMoved = moved !== undefined || files.has(target.file ?? "");
  const isPageMoved = files.has(fileOf(fromSlug) ?? "");
  if (path === "" || !(isTargetMoved || (isPageMoved && !path.startsWith("/")))) return written;

  const destination = moved?.slug ?? target.slug;
  // A link that went through a redirect takes over the fragment that it got there.
  const kept = ending.includes("#") || !target.fragment ? ending : `${ending}#${target.fragment}`;
  if (destination !== undefined && isWebUrl(destination)) return withEnding(destination, kept);
  const { path: slug } = splitAddress(destination ?? "");
  let to: LinkEnd;
  if (target.file !== undefined) {
    const address = relocation.outputOf(files.get(target.file) ?? target.file);
    const isAttached = !pathOf(target.file)?.startsWith("../");
    to = isAttached
      ? { address, path: pathOf(target.file), isFile: true }
      : {
          address: decodePath(
            target.href?.slice(catalog.base().length).replace(/[?#].*/s, "") ?? "",
          ),
          isFile: true,
        };
  } else if (target.slug !== undefined) {
    const own = fileOf(target.slug);
    to = { address: slug, path: pathOf(files.has(own ?? "") ? own : fileOf(slug)) };
  } else return written;

  const leadsThere = (sitePath: string): boolean => {
    const other = catalog.toWritten(`/${sitePath}`);
    return other.slug === target.slug && other.file === target.file;
  };
  // From a translation, a path to a file among the originals starts at the page's own original.
  const isAmongOriginals = !relocation.settings.locales.some(({ dir }) =>
    isInside(dir, target.file ?? fileOf(target.slug ?? "") ?? dir),
  );
  const start = (isAmongOriginals && catalog.page(fromSlug)?.original?.file) || fileOf(fromSlug);
  const from = {
    address: isPageMoved ? (destinationOf({ slug: fromSlug }, relocation)?.slug ?? "") : fromSlug,
    path: pathOf(start),
  };
  const spelled = spell(formOf(path, fromSlug, catalog.linkBases(), leadsThere), from, to);
  const respelled = decodePath(spelled) === decodePath(path) ? path : spelled;
  return withEnding(restore(respelled) + (destination ?? "").slice(slug.length), kept);
}
