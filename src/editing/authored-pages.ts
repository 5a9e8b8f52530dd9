import { Compiler, type InspectedPage } from "../markdown/compiler.ts";
import type { Project } from "../project/project.ts";
import { lookupsOf, pagesOf, type SiteData } from "../site/site.ts";
import { failureIn, InputError } from "../source/diagnostic.ts";

/** Every authored page in every language, compiled far enough to know its links and samples. */
export async function* inspectAuthoredPages(
  { settings, extensions }: Project,
  site: SiteData,
): AsyncGenerator<InspectedPage & { file: string }> {
  const compiler = new Compiler(extensions, settings.parser);
  for (const page of pagesOf(site).values()) {
    const { file } = page;
    if (file === undefined) continue;
    yield await compiler.inspect(page, lookupsOf(site, page.locale)).then(
      (inspected) => Object.assign(inspected, { file }),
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
