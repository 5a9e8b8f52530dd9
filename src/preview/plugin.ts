import { lookup } from "mrmime";
import type { IncomingMessage, ServerResponse } from "node:http";
import { isIP } from "node:net";
import type { Plugin, ViteDevServer } from "vite";
import { withQuery } from "../catalog/address.ts";
import { decodePath } from "../catalog/slug.ts";
import { Compiler } from "../markdown/compiler.ts";
import type { Project } from "../project/project.ts";
import type { Diagnostic } from "../source/diagnostic.ts";
import { isInside } from "../source/files.ts";
import { append } from "../source/lists.ts";
import { SOURCE_ROOT } from "../source/package.ts";
import { PAGE_ROUTE } from "../theme/astro-setup.ts";
import type { HostPages } from "./host-pages.ts";
import type { LiveSite } from "./live-site.ts";
import { News } from "./news.ts";
import { Responder, type Answer } from "./responder.ts";
import { SiteIndex } from "./site-index.ts";
import { isAsset, sourcePaths } from "./source-paths.ts";
import { watchPaths } from "./watch.ts";

const BROWSER_PACKAGES = [
  ...["commands", "language", "state", "view"].map((name) => `@codemirror/${name}`),
  ...["common", "css", "highlight", "html", "javascript", "lr"].map((name) => `@lezer/${name}`),
  ...["css-tree", "entities", "fastest-levenshtein", "stemmer"],
];

/** Vite's own test, which these requests come before: another site's name must not reach the preview. */
function isOwnHost({ headers }: IncomingMessage, { config }: ViteDevServer): boolean {
  const name = (headers.host ?? "").replace(/:\d+$/, "").replace(/^\[|\]$/g, "");
  const { allowedHosts } = config.server;
  return (
    isIP(name) > 0 ||
    /(^|\.)localhost$/.test(name) ||
    allowedHosts === true ||
    allowedHosts.includes(name)
  );
}

function send(
  answer: Exclude<Answer, { kind: "page" }>,
  query: string,
  response: ServerResponse,
): void {
  if (answer.kind === "redirect")
    response.writeHead(302, { location: withQuery(answer.location, query) }).end();
  else
    response
      .writeHead(200, {
        "content-type": lookup(answer.name) ?? "application/octet-stream",
        "cache-control": "no-store",
      })
      .end(answer.body);
}

export interface PreviewParts {
  live: LiveSite;
  report: (diagnostics: Diagnostic[]) => void;
  /** Present in a site's own dev server. */
  hostPages?: HostPages;
  /** What Astro wants at the end of a route's URL. */
  routeEnding: string;
}

/** Serves the site from Astro's dev server, and tells open pages when a file has changed. */
export function previewPlugin(
  { settings, extensions }: Project,
  { live, report, hostPages, routeEnding }: PreviewParts,
): Plugin {
  const base = settings.hostBase;
  const index = new SiteIndex(live, new Compiler(extensions, settings.parser));
  const responder = new Responder(live, index, { settings, extensions }, report);

  return {
    name: "propdef:preview",
    enforce: "post",
    // Found late, these would be bundled and the page reloaded. They are ES modules already.
    config: () => ({ optimizeDeps: { exclude: BROWSER_PACKAGES } }),
    configResolved({ server }) {
      append(
        server.fs.allow,
        [SOURCE_ROOT],
        settings.customCss,
        Object.values(settings.components),
      );
    },
    configureServer(server) {
      const news = new News(server.ws);
      const watched = sourcePaths(settings);
      const stop = watchPaths(watched, (changed) => {
        live.update(changed);
        index.update(changed);
        // Browsers keep an image for as long as the document lives.
        const needsReload = changed.values().some((path) => isAsset(path, settings));
        news.tell(needsReload ? "reload" : "update");
      });
      index.start(() => news.tell("indexed"));
      server.httpServer?.once("close", () => {
        stop();
        index.stop();
      });
      server.watcher.on("all", (_, file) => {
        if (!watched.some((path) => isInside(path, file))) hostPages?.forget();
      });

      const handle = async (
        request: IncomingMessage,
        response: ServerResponse,
        next: (error?: unknown) => void,
      ): Promise<void> => {
        response.once("close", index.giveWay());
        const [, path = "", query = ""] = /^([^?]*)(.*)$/s.exec(request.url ?? "") ?? [];
        const wantsPage = request.headers.accept?.includes("text/html") ?? false;
        if (
          !isOwnHost(request, server) ||
          !`${path}/`.startsWith(base) ||
          /^\/@(vite|id|fs)\//.test(path)
        )
          return next();
        if (hostPages && (wantsPage || !/\.(?!html$)\w+$/.test(path)))
          live.setHost(await hostPages.current(server));
        const newsHeard = news.count;
        const answer = await responder.answer(decodePath(path.slice(base.length)), wantsPage);
        if (!answer) return next();
        if (answer.kind !== "page") return send(answer, query, response);
        request.url = base + PAGE_ROUTE.pattern.slice(1) + routeEnding;
        Reflect.set(request, Symbol.for("astro.locals"), {
          propdef: { ...answer.view, newsHeard },
          propdefStatus: answer.isMissing ? 404 : 200,
        });
        next();
      };
      // In front of Astro's guards, which turn away all that a sandboxed frame asks for.
      return () => {
        const first = (
          request: IncomingMessage,
          response: ServerResponse,
          next: (error?: unknown) => void,
        ): void => void handle(request, response, next).catch(next);
        server.middlewares.stack.unshift({ route: "", handle: first });
      };
    },
  };
}
