import { createApp } from "astro/app/entrypoint";
import type { PageView } from "../build/view.ts";

const app = createApp({ streaming: false });
const routeData = app.manifestData.routes.find(({ route }) => route === "/_propdef/page");

/** A page's HTML. Nothing if a component failed, in which case Astro has printed the error. */
export async function renderPage(view: PageView): Promise<string | undefined> {
  const request = new Request(new URL(view.page.url, view.canonical ?? "http://localhost"));
  const response = await app.render(request, { routeData, locals: { propdef: view } });
  return response.ok ? response.text() : undefined;
}
