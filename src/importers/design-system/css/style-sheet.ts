import { realpathSync } from "node:fs";
import { dirname } from "node:path";
import {
  CssSyntaxError,
  list,
  parse,
  type AtRule,
  type Container,
  type Declaration,
  type Node,
} from "postcss";
import {
  EMPTY_VALUE,
  isSelfContained,
  referencesIn,
  tidy,
  unescapeName,
} from "../../../database/css-text.ts";
import { failureIn, InputError, type Diagnostic } from "../../../source/diagnostic.ts";
import { findFile } from "../../../source/find-file.ts";
import { LIMITS } from "../../../source/limits.ts";
import { readText } from "../../../source/text.ts";
import {
  emptySource,
  errorFrom,
  isTokenName,
  unusableName,
  warningFrom,
  type Notes,
  type Origin,
  type Scope,
  type Source,
} from "../source.ts";
import { registeredBy } from "./at-property.ts";
import { notesOf } from "./comments.ts";
import { readImportRule } from "./import-rule.ts";
import { Layers } from "./layers.ts";

const CONDITIONS = ["media", "supports", "container", "scope", "starting-style"];
/** Their declarations give no token a value that lasts. */
const PASSED_OVER = /keyframes$|^(font-|counter-style|page|function|mixin|utility|position-try)/;
/** A title above a rule with more tokens than this says too little about each. */
const MAX_UNDER_TITLE = 30;

/** A nested rule's selector, written out. */
function nested(outer: string, selector: string): string {
  if (outer === "") return selector;
  const parent = list.comma(outer).length > 1 ? `:is(${outer})` : outer;
  return list
    .comma(selector)
    .map((each) => (each.includes("&") ? each.replaceAll("&", parent) : `${parent} ${each}`))
    .join(", ");
}

function originOf(node: Node): Origin {
  const { line = 1, column = 1 } = node.source?.start ?? {};
  return { file: node.source?.input.file ?? "", line, column };
}

class SheetReader {
  readonly source: Source;
  readonly #diagnostics: Diagnostic[];
  readonly #layers = new Layers();
  readonly #customMedia = new Map<string, string>();
  /** Each file, with the conditions that it was read under. */
  readonly #read = new Set<string>();
  readonly #open: string[] = [];

  constructor(title: string, diagnostics: Diagnostic[]) {
    this.source = emptySource(title);
    this.#diagnostics = diagnostics;
  }

  readFile(file: string, scope: Scope): void {
    try {
      const real = realpathSync(file);
      const key = JSON.stringify([real, scope]);
      if (this.#open.includes(real) || this.#read.has(key)) return;
      this.#read.add(key);
      const root = parse(readText(file, LIMITS.attachmentBytes), { from: file, map: false });
      root.walkAtRules("custom-media", ({ params }) => {
        const [, name = "", query = ""] = /^(\S+)\s+([^]*)$/.exec(params) ?? [];
        this.#customMedia.set(name, tidy(query));
      });
      this.#open.push(real);
      this.#readBlock(root, scope);
      this.#open.pop();
    } catch (cause) {
      if (cause instanceof RangeError) this.#diagnostics.push(failureIn(file, tooDeep()));
      else if (!(cause instanceof CssSyntaxError)) this.#diagnostics.push(failureIn(file, cause));
      else {
        const { line = 1, column = 1, reason } = cause;
        const message = `This is not CSS: ${reason}. Name a style sheet, token JSON or custom-elements.json, and compile Sass or Less first.`;
        this.#diagnostics.push(errorFrom({ file, line, column }, message));
      }
    }
  }

  #readBlock(block: Container, scope: Scope, title?: string): void {
    for (const [node, notes] of notesOf(block)) {
      const section = notes.section ?? title;
      const size = "nodes" in node ? (node.nodes?.length ?? 0) : 0;
      const inner = size <= MAX_UNDER_TITLE ? section : undefined;
      if (node.type === "decl") this.#readDeclaration(node, scope, { ...notes, section });
      else if (node.type === "atrule") this.#readAtRule(node, scope, { ...notes, section: inner });
      else if (node.type === "rule") {
        const selector = nested(scope.selector, tidy(node.selector));
        if (selector.length > LIMITS.tokenValueLength) throw tooDeep();
        this.#readBlock(node, { ...scope, selector }, inner);
      }
    }
  }

  #readDeclaration(node: Declaration, scope: Scope, notes: Notes): void {
    const [name, origin] = [unescapeName(node.prop), originOf(node)];
    if (!name.startsWith("--")) {
      for (const used of referencesIn(node.value))
        this.source.uses.push([used.name, name.toLowerCase()]);
      return;
    }
    // Tailwind's way to clear its own tokens.
    if (name.endsWith("*")) return;
    const value = tidy(node.value) || EMPTY_VALUE;
    const warn = (message: string): void =>
      void this.#diagnostics.push(warningFrom(origin, message));
    if (/#\{|^[$@][\w-]+$/.test(value))
      this.#diagnostics.push(
        errorFrom(origin, "This is Sass or Less. Compile it, and import the CSS."),
      );
    else if (!isTokenName(name)) warn(unusableName(name));
    else if (scope.selector === "")
      warn(`\`${name}\` is left out: it stands in no rule. Put \`:root { … }\` around it.`);
    else if (!isSelfContained(value))
      warn(`\`${name}\` is left out: browsers drop this value. Close what it opens.`);
    else
      this.source.settings.push({ name, value, scope, isImportant: node.important, origin, notes });
  }

  #readAtRule(rule: AtRule, scope: Scope, notes: Notes): void {
    const name = rule.name.toLowerCase();
    const prelude = this.#withCustomMedia(tidy(rule.params));
    const readInner = (changes: Partial<Scope>): void =>
      this.#readBlock(rule, { ...scope, ...changes }, notes.section);
    if (name === "import") this.#readImport(rule, prelude, scope);
    else if (name === "property") this.#readRegistration(rule, prelude, notes);
    else if (name === "layer")
      for (const each of prelude.split(","))
        readInner({ layer: this.#layers.enter(scope.layer, each) });
    // Tailwind's way to write `:root`.
    else if (name === "theme") readInner({ selector: ":root" });
    else if (name === "scope")
      readInner({ within: [...scope.within, `@scope ${prelude}`], selector: ":where(:scope)" });
    else if (!PASSED_OVER.test(name)) {
      const condition = `@${name} ${prelude}`.trim();
      if (CONDITIONS.includes(name)) readInner({ within: [...scope.within, condition] });
      else if (/(^|[\s;{])--[\w-]+\s*:/.test(String(rule)))
        this.#diagnostics.push(
          warningFrom(
            originOf(rule),
            `The tokens in \`@${name}\` are left out. Import the compiled CSS.`,
          ),
        );
    }
  }

  #withCustomMedia(prelude: string): string {
    return prelude.replace(
      /\((--[\w-]+)\)/g,
      (whole, name: string) => this.#customMedia.get(name) ?? whole,
    );
  }

  #readImport(rule: AtRule, prelude: string, scope: Scope): void {
    const origin = originOf(rule);
    const { url = prelude, layer, within = [] } = readImportRule(prelude) ?? {};
    if (/^([a-z][a-z\d+.-]+:|\/\/)/i.test(url)) {
      const message = `\`${url}\` is not fetched. If it has tokens, save it and name the file.`;
      return void this.#diagnostics.push(warningFrom(origin, message));
    }
    const path = url.replace(/^~|[?#].*$/g, "");
    const file = [path, `${path}.css`]
      .map((each) => findFile(each, dirname(origin.file)))
      .find(Boolean);
    if (file === undefined) {
      const message = `\`${url}\` is not found. Correct the path, or install its package.`;
      const isPackage = /^[~@]|^[\w-]+$/.test(url);
      return void this.#diagnostics.push((isPackage ? warningFrom : errorFrom)(origin, message));
    }
    this.readFile(file, {
      ...scope,
      within: [...scope.within, ...within],
      layer: layer === undefined ? scope.layer : this.#layers.enter(scope.layer, layer),
    });
  }

  #readRegistration(rule: AtRule, prelude: string, notes: Notes): void {
    const names = list.comma(prelude).map(unescapeName);
    const record = names.every(isTokenName)
      ? registeredBy(rule)
      : { problem: "Name it with `--`, then letters, digits, `-` and `_`.", at: rule };
    if ("problem" in record) {
      const { at, problem } = record;
      const origin = originOf(at);
      if (at.type === "decl") origin.column += String(at).indexOf((at as Declaration).value);
      return void this.#diagnostics.push(errorFrom(origin, `\`@property ${prelude}\`: ${problem}`));
    }
    for (const name of names) this.source.registered.push([name, record, originOf(rule), notes]);
  }
}

const tooDeep = (): InputError =>
  new InputError("limit", "The style sheet nests too deeply. Flatten it.");

/** The tokens of a style sheet and of those that it imports. */
export function readStyleSheet(file: string, title: string, diagnostics: Diagnostic[]): Source {
  const reader = new SheetReader(title, diagnostics);
  reader.readFile(file, { selector: "", within: [], layer: [] });
  return reader.source;
}
