import type { Catalog } from "../catalog/catalog.ts";
import type { Page } from "../catalog/page.ts";
import type { Database } from "../database/database.ts";
import { subjectOf, TAG_NAME, type Subject } from "../database/subject.ts";

const NAME =
  /^(--[\w.-]+\w|<[\w-]+>|@[\w-]+(\/[\w-]+)?|::?[\w-]+(\(\))?|[\p{L}_-][\p{L}\d_-]*(\(\))?)$/u;

/** What a name on the command line stands for, if it is one that CSS could have. */
export function subjectCalled(name: string, database: Database): Subject | undefined {
  const tag = name.replace(/^<(.*)>$/, "$1");
  if (database.element(tag) && !database.spelling(name)) return { kind: "element", name: tag };
  if (!NAME.test(name)) return undefined;
  if (name.startsWith("--")) return subjectOf(name);
  return subjectOf(
    database.spelling(name) ??
      (name.startsWith(":") ? database.spelling(`${name}()`) : undefined) ??
      name.toLowerCase(),
  );
}

/** The page that documents what a name on the command line stands for. */
export function pageCalled(
  name: string,
  { catalog, database }: { catalog: Catalog; database: Database },
): Page | undefined {
  const subject = subjectCalled(name, database);
  const tag = name.replace(/^<(.*)>$/, "$1");
  return (
    (subject && catalog.pageOf(subject)) ??
    (TAG_NAME.test(tag) ? catalog.pageOf({ kind: "element", name: tag }) : undefined)
  );
}
