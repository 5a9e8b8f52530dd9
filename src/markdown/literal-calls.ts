import { BUILT_IN_MACROS } from "../macros/index.ts";
import type { Macro } from "../macros/macro.ts";
import type { MacroCall } from "./macro-calls.ts";

/** The languages of code that has no templates in it. Inline code has none either. */
const PLAIN = ["", "plain", "text", "txt", "css"];

/**
 * Whether what reads as a call in code is the code's own, as `{{ rfc }}` is in a template. With
 * arguments it is a call. Without, it is one of a site's own macros, or is written tight in plain code.
 */
export function isTemplateCode(call: MacroCall, macro: Macro | undefined, language = ""): boolean {
  // Code has no room for a block.
  if (!macro || macro.isBlock) return true;
  if (call.args.length > 0) return false;
  if (macro.parameters.some((name) => !name.endsWith("?"))) return true;
  return BUILT_IN_MACROS.includes(macro) && (/\s/.test(call.written) || !PLAIN.includes(language));
}
