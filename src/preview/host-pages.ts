import type { RunnableDevEnvironment, ViteDevServer } from "vite";
import { hostOf, siteRoutes, type Route } from "../project/host-routes.ts";
import type { Host } from "../source/settings.ts";

type StaticPaths = { params: Record<string, unknown> }[];
type RouteModule = { getStaticPaths(options: object): StaticPaths | Promise<StaticPaths> };

/** As much of Astro's `paginate` as decides the pages' addresses. */
const paginator =
  ({ params: names }: Route) =>
  (items: unknown[], { pageSize = 10, params = {} } = {}): StaticPaths =>
    Array.from({ length: Math.max(1, Math.ceil(items.length / pageSize)) }, (_, index) => ({
      params: {
        ...params,
        page: index > 0 || !names.includes("...page") ? String(index + 1) : undefined,
      },
    }));

/** Nothing for a route that fails: Astro reports that when one of its pages is opened. */
async function pathsOf(route: Route, server: ViteDevServer): Promise<string[] | undefined> {
  try {
    const { prerender, ssr } = server.environments;
    const { runner } = (prerender ?? ssr) as RunnableDevEnvironment;
    const module = await runner.import<RouteModule>(route.entrypoint.replace(/^(?=src\/|\.)/, "/"));
    const options = { paginate: paginator(route), routePattern: route.pattern };
    return (await module.getStaticPaths(options)).map(({ params }) => route.generate(params));
  } catch {
    return undefined;
  }
}

/** The pages of the site around the reference, as its dev server has them. */
export class HostPages {
  #routes: readonly Route[] = [];
  #host: Promise<Host | undefined> | undefined;

  /** Has the pages worked out anew when they are next needed. */
  forget(routes = this.#routes): void {
    this.#routes = routes;
    this.#host = undefined;
  }

  current(server: ViteDevServer): Promise<Host | undefined> {
    return (this.#host ??= this.#ask(this.#routes, server));
  }

  async #ask(routes: readonly Route[], server: ViteDevServer): Promise<Host | undefined> {
    const known = new Map<Route, string[] | undefined>();
    for (const route of siteRoutes(routes))
      if (route.isPrerendered && route.pathname === undefined)
        known.set(route, await pathsOf(route, server));
    return hostOf(routes, (route) => known.get(route));
  }
}
