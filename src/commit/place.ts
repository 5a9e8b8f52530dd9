import { basename, dirname, join } from "node:path";
import { InputError } from "../source/diagnostic.ts";
import { isInside, realPath } from "../source/files.ts";

/** A set of files that one command at a time may change: an output folder, or a site's sources. */
export interface Place {
  root: string;
  /** Where a work folder is out of the way, if it can be moved there; else it stays in `root`. */
  aside?: { folder: string; prefix: string };
  /** Whether a file may be changed, by its real path. Absent: any below `root`. */
  allows?(file: string): boolean;
  /** A file whose absence shows that the place has been cleared, and wants no old files back. */
  marker?: string;
}

/** Refuses paths that, with links followed, are not the place's. `inner` are below `path`, and stand for it. */
export function assertWithin(place: Place, path: string, inner: readonly string[] = []): void {
  const real = join(realPath(dirname(path)), basename(path));
  const isAllowed = (each: string): boolean => place.allows?.(join(real, each)) ?? true;
  if (isInside(realPath(place.root), real) && (inner.length > 0 ? inner : [""]).every(isAllowed))
    return;
  throw new InputError(
    "outside-folder",
    `${real} is outside the folders that this command may change. Remove any link that leads there.`,
  );
}
