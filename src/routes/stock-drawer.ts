import type { SSRResult } from "astro";
import {
  createComponent,
  renderTemplate,
  renderToString,
  type AstroComponentFactory,
} from "astro/runtime/server/index.js";
import { memoized } from "../source/memoized.ts";
import type { PageView } from "../view/view.ts";

/**
 * Draws every page in the context that Astro sets up for one request, as a request for each takes
 * longer than its components do. So `Astro.url` and `Astro.slots` are not the page's own.
 */
export async function stockDrawer(
  request: (locals: App.Locals) => Promise<unknown>,
): Promise<(view: PageView) => Promise<string>> {
  let found: { context: SSRResult; Page: AstroComponentFactory } | undefined;
  const locals: App.Locals = {
    propdefProbe: createComponent((context: SSRResult, props: { page: AstroComponentFactory }) => {
      found = { context, Page: props.page };
      return renderTemplate``;
    }),
  };
  await request(locals);
  if (!found) throw new Error("Astro has not drawn the page route");
  const { Page } = found;
  const context = { ...found.context, resolve: memoized(found.context.resolve) };

  return async (view) => {
    locals.propdef = view;
    // In these two, Astro notes what a page has had already.
    const fresh = {
      styles: new Set(context.styles),
      _metadata: structuredClone(context._metadata),
    };
    return (await renderToString({ ...context, ...fresh }, Page, { view }, {}, true)) as string;
  };
}
