declare namespace App {
  interface Locals {
    propdef?: import("./build/view.ts").PageView;
    /** The HTTP status, in the preview. */
    propdefStatus?: number;
  }
}

declare module "virtual:propdef/site" {
  /** The components of the site's own macros, by name. */
  export const ownBlocks: Record<
    string,
    import("astro/runtime/server/index.js").AstroComponentFactory
  >;
}
