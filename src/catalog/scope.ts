import type { Database } from "../database/database.ts";
import type { Subject } from "../database/subject.ts";
import { stemOf } from "./page-kind.ts";
import { lastSegment, parentSlug } from "./slug.ts";

/** The names of what a page belongs to: by its compat key, and by the folder that it is in. */
export const ownersOfPage = (slug: string, compat: readonly string[]): string[] =>
  [compat[0]?.split(".")[2] ?? [], stemOf(lastSegment(parentSlug(slug)))].flat();

/** A type or function with several definitions, narrowed to that for the first owner that has one. */
export function scopedTo(subject: Subject, owners: readonly string[], database: Database): Subject {
  const isValue = subject.kind === "type" || subject.kind === "function";
  const definitions = isValue ? database.definitions(subject.name) : [];
  if (definitions.length < 2) return subject;
  const scope = owners
    .flatMap((name) => [name, `<${name}>`, `${name}()`, `@${name}`])
    .find((name) => definitions.some((definition) => definition.for?.includes(name)));
  if (scope === undefined) return subject;
  // A definition has one name here, whichever of its scopes chose it.
  const { for: [first = scope] = [] } = definitions.find((each) => each.for?.includes(scope)) ?? {};
  const isOwn = definitions.find((each) => each.for?.includes(first))?.for?.includes(scope);
  return { ...subject, scope: isOwn ? first : scope };
}
