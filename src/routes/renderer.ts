import { createApp } from "astro/app/entrypoint";
import type { PageView } from "../build/view.ts";

const app = createApp({ streaming: false });
const routeData = app.manifestData.routes.find(({ route }) => route === "/_propdef/page");

let queue: Promise<unknown> = Promise.resolve();

async function draw(view: PageView): Promise<{ text: string; milliseconds: number }> {
  const started = performance.now();
  const request = new Request(new URL(view.page.url, view.canonical ?? "http://localhost"));
  const response = await app.render(request, { routeData, locals: { propdef: view } });
  if (!response.ok) throw new Error("a component failed, with the error that Astro printed above");
  return { text: await response.text(), milliseconds: performance.now() - started };
}

/** Draws one page at a time: side by side they would be no faster, and all in memory at once. */
export function renderPage(view: PageView): ReturnType<typeof draw> {
  const drawn = queue.then(() => draw(view));
  queue = drawn.catch(() => undefined);
  return drawn;
}
