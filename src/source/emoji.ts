import { createRequire } from "node:module";

/** Set off by spaces, since `a:link:hover` is a selector. */
const SHORTCODES = /(?<=^|[\s(])(?::[a-z\d_+-]{1,40}:){1,20}(?=$|[\s).,!?])/g;

/** Text with GitHub's shortcodes, such as `:rocket:`, as what they stand for. */
export function withEmoji(text: string): string {
  return text.replace(SHORTCODES, (run) => {
    const { nameToEmoji } = createRequire(import.meta.url)("gemoji") as typeof import("gemoji");
    return run.replace(/:([^:]+):/g, (code, name: string) =>
      Object.hasOwn(nameToEmoji, name) ? (nameToEmoji[name] ?? code) : code,
    );
  });
}
