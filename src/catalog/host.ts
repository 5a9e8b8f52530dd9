import type { Settings } from "../source/settings.ts";
import { decodePath, folderOf } from "./slug.ts";

/** The folder that the reference is mounted in, such as `css/`; or nothing. */
export const prefixOf = ({ base, hostBase }: Settings): string =>
  decodePath(base.slice(hostBase.length));

/** The reference's folders at which the site around it has a page. */
export function hostFolders(settings: Settings): Set<string> {
  const prefix = prefixOf(settings).toLowerCase();
  return new Set(
    (settings.host?.paths ?? []).flatMap((path) =>
      `${path}/`.toLowerCase().startsWith(prefix) ? folderOf(path.slice(prefix.length)) : [],
    ),
  );
}

const bare = (path: string): string => path.replace(/(^|\/)index\.html$|\.html$|\/$/, "");

/** Whether the site around the reference is known to have a path below its base. */
export const hostHas = ({ host }: Settings, path: string): boolean =>
  host?.paths.includes(bare(path)) ?? false;

/** The same, or one of its routes with unknown pages fits the path. */
export function hostMayHave(settings: Settings, path: string): boolean {
  const fits = (pattern: string): boolean =>
    ["", "/"].some((ending) => new RegExp(pattern).test(`/${bare(path)}${ending}`));
  return hostHas(settings, path) || (settings.host?.patterns.some(fits) ?? false);
}
