const VENDOR = /^-[a-z]+-/;

/** Comments, strings and brackets can hold a semicolon that ends nothing. */
function split(css: string): string[] {
  const declarations = [""];
  let depth = 0;
  for (const [token] of css.matchAll(
    /\/\*[^]*?(?:\*\/|$)|"(?:\\.|[^"\\])*"|'(?:\\.|[^'\\])*'|[^]/g,
  )) {
    if ("([{".includes(token)) depth++;
    if (")]}".includes(token)) depth--;
    if (token === ";" && depth <= 0) declarations.push("");
    else declarations[declarations.length - 1] += token.startsWith("/*") ? " " : token;
  }
  return declarations.map((each) => each.replace(/\s+/g, " ").trim()).filter(Boolean);
}

/** The declarations that this browser rejects, leaving out those with a prefixed twin that it takes. */
export function rejectedDeclarations(css: string): string[] {
  const declarations = split(css).map((text) => {
    const [, name = text, value = ""] = /^([^:]+?) ?: ?(.*?)(?: ?! ?important)?$/i.exec(text) ?? [];
    const isPrefixed = VENDOR.test(name) || VENDOR.test(value);
    return {
      text,
      property: name.replace(VENDOR, ""),
      isPrefixed,
      isAccepted: CSS.supports(name, value),
    };
  });
  const hasTwin = ({ property, isPrefixed }: (typeof declarations)[number]): boolean =>
    declarations.some(
      (other) =>
        other.property === property && other.isAccepted && (isPrefixed || other.isPrefixed),
    );
  const hasStandard = ({ property }: (typeof declarations)[number]): boolean =>
    declarations.some((other) => other.property === property && !other.isPrefixed);
  return declarations
    .filter((each) => !each.isAccepted && !hasTwin(each) && !(each.isPrefixed && hasStandard(each)))
    .map(({ text }) => text);
}
