import type { AstroIntegration, AstroUserConfig, IntegrationResolvedRoute } from "astro";
import { decodePath, NOT_FOUND_SLUG, SITE_FILES } from "../catalog/slug.ts";
import type { Host } from "../source/settings.ts";

export type Route = IntegrationResolvedRoute;

/** Without Astro's own routes and the preview's, but with those that stand in for a missing language. */
export const siteRoutes = (routes: readonly Route[]): Route[] =>
  routes
    .filter(({ origin, pattern }) => origin !== "internal" && !pattern.includes(`/${SITE_FILES}/`))
    .flatMap((route) => [route, ...route.fallbackRoutes]);

/** The site around the reference. `pathsOf` gives the pages of a route with parameters, if they are known. */
export function hostOf(
  routes: readonly Route[],
  pathsOf: (route: Route) => readonly string[] | undefined = () => undefined,
): Host | undefined {
  const [paths, patterns] = [new Set<string>(), new Set<string>()];
  for (const route of siteRoutes(routes)) {
    const known = route.pathname === undefined ? pathsOf(route) : [route.pathname];
    if (!known) patterns.add(route.patternRegex.source);
    // A server that answers every path has its own home, and its own word for a missing page.
    const answersAll = !known && !route.isPrerendered && route.patternRegex.test("/");
    for (const path of answersAll ? ["", NOT_FOUND_SLUG] : (known ?? []))
      paths.add(decodePath(path).replace(/^\/|\/$/g, ""));
  }
  return paths.size + patterns.size > 0
    ? { paths: [...paths].sort(), patterns: [...patterns] }
    : undefined;
}

/** Has Astro work out a site's routes, and stops it before it loads or writes anything. */
export async function askAstro(root: string, config: AstroUserConfig): Promise<Host | undefined> {
  // If Astro cannot tell, any path may be the site's.
  let host: Host | undefined = { paths: [], patterns: ["^"] };
  const listener: AstroIntegration = {
    name: "propdef:routes",
    hooks: {
      "astro:routes:resolved"({ routes }) {
        host = hostOf(routes);
        throw new Error("The routes are known.");
      },
    },
  };
  const { sync } = await import("astro");
  const { NODE_ENV } = process.env;
  await sync({
    ...config,
    root,
    configFile: false,
    logLevel: "silent",
    integrations: [listener, ...(config.integrations ?? [])],
  }).catch(() => undefined);
  if (NODE_ENV === undefined) delete process.env.NODE_ENV;
  return host;
}
