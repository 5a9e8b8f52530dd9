import { LIMITS } from "../source/limits.ts";
import { callsOf, tidy, unescapeName } from "./css-text.ts";

/** Why a value comes to nothing. `names` is the token that has no value, or the way round a cycle. */
export interface Failure {
  reason: "unset" | "cycle" | "limit";
  names: string[];
}

export type Resolution =
  { value: string; failure?: undefined } | { value?: undefined; failure: Failure };

const TOO_LARGE: Resolution = { failure: { reason: "limit", names: [] } };
const INHERITS = /^(inherit|unset|revert|revert-layer)$/i;

/** Two pieces, with a space where they would otherwise run into one token. */
const joined = (before: string, after: string): string =>
  /[\w%#.-]$/.test(before.slice(-1)) && /^[\w%.(-]/.test(after)
    ? `${before} ${after}`
    : before + after;

/** Replaces `var()` as a browser does on one element, which inherits from `parent` what it does not set. */
export class Substitution {
  readonly #declared: (name: string) => string | undefined;
  readonly #parent: Substitution | undefined;
  /** `steps` is the longest chain below a token, so that a limit holds whatever was asked first. */
  readonly #known = new Map<string, { result: Resolution; steps: number }>();
  readonly #open: { name: string; steps: number; cycle?: string[] }[] = [];

  constructor(declared: (name: string) => string | undefined, parent?: Substitution) {
    this.#declared = declared;
    this.#parent = parent;
  }

  declared(name: string): string | undefined {
    return this.#declared(name) ?? this.#parent?.declared(name);
  }

  ofName(name: string): Resolution {
    const written = this.#declared(name);
    const unset: Resolution = { failure: { reason: "unset", names: [name] } };
    if (written === undefined || INHERITS.test(written)) return this.#parent?.ofName(name) ?? unset;
    if (/^initial$/i.test(written)) return unset;

    const user = this.#open.at(-1);
    const again = this.#open.findIndex((each) => each.name === name);
    if (again >= 0) {
      const members = this.#open.slice(again);
      const names = members.map((member) => member.name);
      members.forEach((member, at) => {
        member.cycle ??= [...names.slice(at), ...names.slice(0, at + 1)];
      });
      return { failure: { reason: "cycle", names: [...names, name] } };
    }
    const { result, steps } = this.#known.get(name) ?? this.#resolve(name, written);
    if (user) user.steps = Math.max(user.steps, steps + 1);
    return result;
  }

  ofValue(css: string, depth = 0): Resolution {
    let [value, cursor] = ["", 0];
    for (const { start, end, first, rest } of callsOf("var", css)) {
      let found = depth > LIMITS.aliasSteps ? TOO_LARGE : this.ofName(unescapeName(first));
      if (found.failure && found !== TOO_LARGE && rest !== undefined)
        found = this.ofValue(rest, depth + 1);
      if (found.failure) return found;
      value = joined(joined(value, css.slice(cursor, start)), found.value);
      if (value.length > LIMITS.tokenValueLength) return TOO_LARGE;
      cursor = end;
    }
    return { value: tidy(joined(value, css.slice(cursor))) };
  }

  #resolve(name: string, written: string): { result: Resolution; steps: number } {
    if (this.#open.length > LIMITS.aliasSteps) return { result: TOO_LARGE, steps: Infinity };
    const entry: { name: string; steps: number; cycle?: string[] } = { name, steps: 0 };
    this.#open.push(entry);
    let result = this.ofValue(written);
    this.#open.pop();
    const { steps, cycle } = entry;
    if (cycle) result = { failure: { reason: "cycle", names: cycle } };
    if (steps > LIMITS.aliasSteps) result = TOO_LARGE;
    // From nearer its end, a chain that was cut short here may be within the limit.
    if (steps < Infinity) this.#known.set(name, { result, steps });
    return { result, steps };
  }
}
