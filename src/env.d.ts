declare namespace App {
  interface Locals {
    propdef?: import("./view/view.ts").PageView;
    /** The HTTP status, in the preview. */
    propdefStatus?: number;
    /** Drawn in place of a page, to get hold of Astro's context. */
    propdefProbe?: import("astro/runtime/server/index.js").AstroComponentFactory;
  }
}

declare module "virtual:propdef/site" {
  /** Whether the site replaces or adds any component. */
  export const hasOwnComponents: boolean;
  /** The components of the site's own macros, by name. */
  export const ownBlocks: Record<
    string,
    import("astro/runtime/server/index.js").AstroComponentFactory
  >;
}

/** For browser scripts: each section of the strings is an export, and only those imported are sent. */
declare module "virtual:propdef/strings" {
  const sections: import("./languages/browser-strings.ts").BrowserStrings;
  export = sections;
}

// eslint-disable-next-line no-var -- Only `var` declares a property of `globalThis`.
declare var propdefLanguage: import("./languages/browser-strings.ts").BrowserLanguage | undefined;
