/** What a page sends to its frame. */
export type ToFrame =
  | { type: "choice"; css: string; plays?: boolean }
  | { type: "theme"; colorScheme: string }
  | { type: "document"; html: string }
  | { type: "measure" };

/** What a frame sends to its page. A sample can forge these, so the page trusts none of it. */
export type FromFrame =
  | { type: "ready" }
  | { type: "escape" }
  | { type: "awaiting-document" }
  | { type: "canvas"; isDark: boolean; needsLight: boolean }
  | { type: "height"; height: number };

/** A frame with this name drops its own code and waits for an edited document. */
export const EDITED_FRAME = "propdef-edited";
