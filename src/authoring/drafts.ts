import type { Project } from "../build/project.ts";
import type { Lookups } from "../macros/macro.ts";
import { Compiler } from "../markdown/compiler.ts";
import type { Draft } from "../markdown/draft.ts";
import { failureIn, InputError } from "../source/diagnostic.ts";

/** Every authored page, compiled far enough to know its links and samples. */
export async function* authoredDrafts(
  { extensions }: Project,
  lookups: Lookups,
): AsyncGenerator<Draft & { file: string }> {
  const compiler = new Compiler(extensions);
  for (const page of lookups.catalog.pages().concat(lookups.catalog.page("404") ?? [])) {
    const { file } = page;
    if (file === undefined) continue;
    yield await compiler.draft(page, lookups).then(
      (draft) => Object.assign(draft, { file }),
      (cause: unknown) => {
        const { line, column, message } = failureIn(file, cause);
        throw new InputError(
          "compile",
          `${file}:${line}:${column} ${message} Nothing was changed.`,
        );
      },
    );
  }
}
