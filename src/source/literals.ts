import { looseKey } from "./loosen.ts";

const FIELD_LINE = /^( *(?:- +)?)([A-Za-z][\w -]*):[ \t]+(\S.*)$/;
const WHOLE_QUOTED = /^("(?:[^"\\]|\\.)+"|'(?:[^']|'')+')(\s+#.*)?$/;
/** A start that YAML takes for markup, a `#` that it takes for a comment, or a second colon. */
const MISREAD = /^(?:[[`@%*&!,'"]|\{\{|#\S|[-?] )|\s#\S|:\s|:$/;

/**
 * Quotes the one-line values of `fields` that YAML would reject or silently misread, such as
 * `syntax: [ a | b ]#` and `initial: #000`. Every value still starts at the same line and column.
 */
export function quoteLiterals(text: string, fields: readonly string[]): string {
  const keys = new Set(fields.map(looseKey));
  // Text copied from a web page can have a no-break space after a key.
  const lines = text.replace(/^([ \w-]+:)\u00a0/gm, "$1 ").split("\n");
  const quoted = lines.map((line, index) => {
    const [, indent = "", key = "", rest = ""] = FIELD_LINE.exec(line) ?? [];
    if (!keys.has(looseKey(key)) || WHOLE_QUOTED.test(rest.trimEnd())) return line;
    const comment = rest.search(/(^|\s)#(\s|$)/);
    const value = (comment < 0 ? rest : rest.slice(0, comment)).trimEnd();
    const continues = (lines[index + 1] ?? "").search(/[^ ]/) > indent.length;
    const isMapping = /^\{(?!\{)/.test(value);
    if (isMapping || !MISREAD.test(value)) return line;
    if (continues && !lines[index + 1]?.trimStart().startsWith("#")) return line;
    const start = line.length - rest.length;
    return `${line.slice(0, start)}'${value.replaceAll("'", "''")}'${rest.slice(value.length)}`;
  });
  return quoted.join("\n");
}
