import { pathToFileURL } from "node:url";
import type { Page } from "../catalog/page.ts";
import type { renderPage } from "../routes/renderer.ts";
import { FILE_START, InputError } from "../source/diagnostic.ts";
import type { PageView } from "../view/view.ts";

/**
 * Draws one page at a time: side by side they would be no faster, and all in memory at once. After a
 * component has failed, later pages get that same error, and not a stack trace each.
 */
export function pageDrawer(
  renderer: Promise<string>,
  root: string,
): (page: Page, view: PageView) => Promise<{ html: string | Buffer; milliseconds: number }> {
  const loaded = renderer.then(
    (file) => import(pathToFileURL(file).href) as Promise<{ renderPage: typeof renderPage }>,
  );
  // Its failure is reported where it is awaited, unless every page has failed before that.
  let last: Promise<unknown> = loaded.catch(() => undefined);
  return (page, view) => {
    const drawn = last.then(async () => {
      const { renderPage: render } = await loaded;
      const started = performance.now();
      const html = await render(view);
      if (html !== undefined) return { html, milliseconds: performance.now() - started };
      const message = `A component failed while drawing ${page.url}, with the error above. Mend the file that the config names for it.`;
      throw new InputError("components", message, FILE_START, page.file ?? root);
    });
    return (last = drawn);
  };
}
