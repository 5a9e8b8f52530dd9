import type { MiddlewareHandler } from "astro";
import { needsMarks, withMarks } from "../languages/marks.ts";

/** Does for the preview what `renderPage` does for a build. */
export const onRequest: MiddlewareHandler = async ({ locals: { propdef: view } }, next) => {
  const response = await next();
  const originals = view?.translations?.originals;
  if (!view || !needsMarks(view.language, originals)) return response;
  return new Response(withMarks(await response.text(), view.language, originals), response);
};
