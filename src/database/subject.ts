export type SubjectKind =
  "property" | "at-rule" | "descriptor" | "type" | "function" | "selector" | "element";

/** A thing in CSS that a record defines and a page documents. */
export interface Subject {
  kind: SubjectKind;
  /** As records are keyed: `width`, `@media`, `src`, `length`, `url()`, `:is()`, `my-card`. */
  name: string;
  /** For a descriptor or media feature: its at-rule, with the `@`. */
  atRule?: string;
  /** For a type or function with several definitions: an entry of the `for` of the one that is meant. */
  scope?: string;
}

/** What a custom element may be called. */
export const TAG_NAME = /^[a-z][a-z\d._]{0,100}-[a-z\d._-]{0,100}$/;

/** The name as CSS writes it, and as `cssxref` takes it: `<length>`, `@font-face/src`, `my-card{}`. */
export function notationOf({ kind, name, atRule }: Subject): string {
  if (kind === "type") return `<${name}>`;
  if (kind === "element") return `${name}{}`;
  return kind === "descriptor" ? `${atRule}/${name}` : name;
}

/** The inverse of `notationOf`. */
export function subjectOf(notation: string): Subject {
  const bare = notation.replace(/^<'?(.+?)'?>$/, "$1");
  const [, atRule, descriptor] = /^(@[^/]+)\/(.+)$/.exec(bare) ?? [];
  if (descriptor) return { kind: "descriptor", name: descriptor, atRule };
  if (bare.startsWith("@")) return { kind: "at-rule", name: bare };
  if (/^[:&+>|~*]/.test(bare)) return { kind: "selector", name: bare };
  if (bare.endsWith("{}")) return { kind: "element", name: bare.slice(0, -2) };
  if (bare.endsWith("()")) return { kind: "function", name: bare };
  return { kind: /^<[^']/.test(notation) ? "type" : "property", name: bare };
}

/** The file, below a site's root, that holds or would hold the record. */
export function recordPathOf({ kind, name, atRule }: Subject): string {
  if (kind === "property") return `data/properties/${name.replaceAll("*", "_star_")}.yaml`;
  if (kind === "element") return `data/elements/${name}.yaml`;
  if (kind === "at-rule" || kind === "descriptor") {
    return `data/at-rules/${(atRule ?? name).slice(1)}.yaml`;
  }
  return `data/${kind}s.yaml`;
}

/** The compat key of a subject whose record names none. A function has no usual one. */
export function usualCompatKey({ kind, name, atRule = "" }: Subject): string | undefined {
  switch (kind) {
    case "property":
      return `css.properties.${name}`;
    case "at-rule":
      return `css.at-rules.${name.slice(1)}`;
    case "descriptor":
      return `css.at-rules.${atRule.slice(1)}.${name}`;
    case "type":
      return `css.types.${name}`;
    case "selector":
      return `css.selectors.${name.replace(/^:+|\(\)$/g, "")}`;
    case "function":
    case "element":
      return undefined;
  }
}

/** The compat keys of a subject: those that its record names, or else the usual one. */
export function compatKeysOf(subject: Subject, record: { compat?: string[] } = {}): string[] {
  return record.compat ?? [usualCompatKey(subject) ?? []].flat();
}
