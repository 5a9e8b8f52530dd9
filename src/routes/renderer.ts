import { createApp } from "astro/app/entrypoint";
import { hasOwnComponents } from "virtual:propdef/site";
import { needsMarks, withMarks } from "../languages/marks.ts";
import type { PageView } from "../view/view.ts";
import { stockDrawer } from "./stock-drawer.ts";

const ROUTE = "/_propdef/page";

const app = createApp({ streaming: false });
const base = import.meta.env.BASE_URL.replace(/\/?$/, "/");
const routeUrl = new URL(`.${ROUTE}`, `http://localhost${base}`);
const routeData = app.manifestData.routes.find(({ route }) => route === ROUTE);

const request = (url: URL, locals: App.Locals): Promise<Response> =>
  app.render(new Request(url), { routeData, locals });

async function drawByRequest(view: PageView): Promise<Buffer | undefined> {
  const locals: App.Locals = { propdef: view };
  const url = new URL(view.page.url, view.canonical ?? "http://localhost");
  const response = await request(url, locals);
  // What Astro made for the page lives until a full collection, and must not hold the view that long.
  locals.propdef = undefined;
  return response.ok ? Buffer.from(await response.arrayBuffer()) : undefined;
}

let stock: ReturnType<typeof stockDrawer> | undefined;

async function drawStock(view: PageView): Promise<string | undefined> {
  const draw = await (stock ??= stockDrawer((locals) => request(routeUrl, locals)));
  return draw(view).catch((cause: unknown) => void console.error(cause));
}

/** A page's HTML. Nothing if a component failed, in which case the error has been printed. */
export async function renderPage(view: PageView): Promise<string | Buffer | undefined> {
  const html = await (hasOwnComponents ? drawByRequest(view) : drawStock(view));
  const originals = view.translations?.originals;
  return html && needsMarks(view.language, originals)
    ? withMarks(String(html), view.language, originals)
    : html;
}
