declare namespace App {
  interface Locals {
    propdef?: import("./view/view.ts").PageView;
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

/** For browser scripts: each section of the strings is an export, and only those imported are sent. */
declare module "virtual:propdef/strings" {
  const sections: import("./languages/browser-strings.ts").BrowserStrings;
  export = sections;
}

// eslint-disable-next-line no-var -- Only `var` declares a property of `globalThis`.
declare var propdefLanguage: import("./languages/browser-strings.ts").BrowserLanguage | undefined;
