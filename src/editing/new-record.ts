import type { AnyRecord } from "../database/schema.ts";
import type { Subject } from "../database/subject.ts";

/** A valid record to correct, so that the new page builds at once. */
export function starterRecord({ kind, name }: Subject, longhands: string[]): AnyRecord {
  switch (kind) {
    case "property":
      if (longhands.length > 0)
        return { syntax: longhands.map((longhand) => `<'${longhand}'>`).join(" || "), longhands };
      return {
        syntax: "auto | <length>",
        initial: "auto",
        inherited: name.startsWith("--"),
        appliesTo: "all elements",
        computed: "as specified",
        animationType: "discrete",
      };
    case "descriptor":
      return { syntax: "auto | <length>", initial: "auto" };
    case "type":
      return { syntax: "auto | <length>" };
    case "element":
      return { parts: { base: "The element's wrapper." } };
    case "at-rule":
      return { syntax: `${name} { <declaration-list> }` };
    default:
      return { syntax: name.replace("()", kind === "function" ? "( <length> )" : "( <ident> )") };
  }
}
