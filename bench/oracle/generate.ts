import type { Database } from "../../src/database/database.ts";
import { BoundRule } from "../../src/grammar/engine/bound-rule.ts";
import { compileSyntax, type Term } from "../../src/grammar/engine/terms.ts";
import type { GrammarRoot } from "../../src/grammar/expand.ts";
import { LITERALS, mathOf } from "./math.ts";
import type { Random } from "./random.ts";

const NAMES = ["foo", "bar"];

/** Values for the types that have no grammar, or one that white space matters in. */
const SAMPLES: Record<string, string[] | undefined> = {
  ...LITERALS,
  ident: NAMES,
  "ident-token": NAMES,
  "custom-ident": NAMES,
  "dashed-ident": ["--a", "--b"],
  "custom-property-name": ["--a"],
  string: ['"a"', '"abcd"', '"a b"', '"M0 0L1 1z"', '""', '"<length>"'],
  "string-token": ['"a"'],
  "url-token": ["url(a.png)"],
  "hex-color": ["#123", "#11223344"],
  "named-color": ["red", "teal"],
  "id-selector": ["#a"],
  zero: ["0"],
  dimension: ["1px"],
  "unicode-range-token": ["U+26", "u+0-7F", "U+4??"],
  "declaration-value": ["a", "1px"],
  declaration: ["color: red", "display: grid"],
  "a-n-plus-b": ["odd", "2n+1", "-n + 3", "2", "n- 1"],
  "calc-sum": ["1px", "size", "size * 2"],
  "layer-name": ["a", "a.b"],
  "page-selector": [":first", "a", "a:left"],
  "function-token": ["--f("],
  "media-type": ["screen", "print", "all"],
  "attribute-selector": ["[a]", "[a=b]", '[a~="b" i]', "[*|a]", "[a|=b]"],
};
const MAX_DEPTH = 14;

/** Writes random CSS by the grammars of a database. Much of it breaks their ranges and prose. */
export class Generator {
  /** The pseudo-classes and pseudo-elements to use. */
  readonly pseudos: string[];
  readonly #database: Database;
  readonly #random: Random;

  constructor(database: Database, random: Random, pseudos: string[]) {
    [this.#database, this.#random, this.pseudos] = [database, random, pseudos];
  }

  write(root: GrammarRoot): string {
    const around = { scope: root.scope, handedDown: [], channels: [] };
    return this.#rule(new BoundRule(root.label, root, this.#database, around), 0)
      .replace(/\s+/g, " ")
      .replace(/(?<=^|[(,]) ?,|, ?(?=\)|$)/g, "")
      .replace(/(?<=^|[( ])(::?|: :) (?=[a-z])/g, (colons) => colons.replaceAll(" ", ""))
      .trim();
  }

  /** A pseudo-class or pseudo-element, with any arguments. */
  pseudo(name = this.#random.pick(this.pseudos)): string {
    const { syntax = name.replace("()", "(a)") } = this.#database.selector(name) ?? {};
    return this.write({ label: name, syntax, scope: [name] });
  }

  #compound(): string {
    const random = this.#random;
    const pseudo = random.oneIn(3) ? this.pseudo() : "";
    return random.pick(["a", "*", ".b", "#c", "a.b", "[d=e]", "&", ":hover"]) + pseudo;
  }

  #feature(atRule: string): string {
    const features = Object.entries(this.#database.atRule(atRule)?.descriptors ?? {});
    const [name, { syntax = "" }] = this.#random.pick(features);
    const value = this.write({ label: name, syntax, scope: [name] });
    const forms = [`${name}: ${value}`, `min-${name}: ${value}`, `${name} >= ${value}`];
    return this.#random.pick([...forms, name, `${value} < ${name} <= ${value}`]);
  }

  #rule(rule: BoundRule, depth: number): string {
    const [random, name] = [this.#random, rule.label.slice(1, -1)];
    if (name in LITERALS && random.oneIn(5)) return mathOf(name, random);
    if (name === "number" && rule.channels[0]?.channels && random.oneIn(2))
      return this.#term(compileSyntax(random.pick(rule.channels).channels ?? ""), rule, depth);
    if (SAMPLES[name]) return random.pick(SAMPLES[name]);
    if (name === "compound-selector") return this.#compound();
    if (/^(complex|relative|forgiving)-.*selector(-list)?$/.test(name))
      return this.#compound() + random.pick(["", "", ` > ${this.#compound()}`, " a", ", a"]);
    if (/^(media|size)-feature$/.test(name))
      return this.#feature(name === "media-feature" ? "@media" : "@container");
    if (rule.terms.length === 0 || depth > MAX_DEPTH) return "";
    return this.#term(random.pick(rule.terms), rule, depth + 1);
  }

  #term(term: Term, rule: BoundRule, depth: number): string {
    const random = this.#random;
    const write = (inner: Term): string => this.#term(inner, rule, depth);
    switch (term.kind) {
      case "literal":
        return random.pick([...term.keys.values()]);
      case "comma":
        return ",";
      case "reference":
        return term.label === "<general-enclosed>"
          ? "(a)"
          : this.#rule(rule.inner(term.label), depth);
      case "sequence":
        return term.terms.map(write).join(" ");
      case "oneOf":
        return write(random.pick(term.terms));
      case "allOf":
        return random.shuffled(term.terms).map(write).join(" ");
      case "anyOf":
        return random
          .shuffled(term.terms)
          .slice(0, 1 + random.below(3))
          .map(write)
          .join(" ");
      case "repeat": {
        const count = Math.min(term.max, term.min + (random.oneIn(2) ? 0 : 1 + random.below(3)));
        return Array.from({ length: count }, () => write(term.term)).join(
          term.hasCommas ? ", " : " ",
        );
      }
      default:
        return write(term.term);
    }
  }
}
