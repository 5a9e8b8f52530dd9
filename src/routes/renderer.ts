import { createApp } from "astro/app/entrypoint";
import { needsMarks, withMarks } from "../languages/marks.ts";
import type { PageView } from "../view/view.ts";

const app = createApp({ streaming: false });
const base = import.meta.env.BASE_URL.replace(/\/?$/, "/");
const routeData = app.match(new Request(new URL("_propdef/page", `http://localhost${base}`)));

/** A page's HTML, in UTF-8. Nothing if a component failed, in which case Astro has printed the error. */
export async function renderPage(view: PageView): Promise<Buffer | undefined> {
  const request = new Request(new URL(view.page.url, view.canonical ?? "http://localhost"));
  const locals: App.Locals = { propdef: view };
  const response = await app.render(request, { routeData, locals });
  // What Astro made for the page lives until a full collection, and must not hold the view that long.
  locals.propdef = undefined;
  if (!response.ok) return undefined;
  const [html, originals] = [
    Buffer.from(await response.arrayBuffer()),
    view.translations?.originals,
  ];
  return needsMarks(view.language, originals)
    ? Buffer.from(withMarks(html.toString(), view.language, originals))
    : html;
}
