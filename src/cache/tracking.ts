import type { Lookups } from "../macros/macro.ts";
import { memoized } from "../source/memoized.ts";
import { fingerprint } from "./fingerprint.ts";

/** The support data and the languages are left out: they change so rarely that they are part of the whole cache's key. */
const TRACKED = ["catalog", "database", "navigation", "files"] as const;
type Tracked = (typeof TRACKED)[number];

/** A call such as `["de","database","property","width"]`, and the fingerprint of its result. */
export type Answers = Map<string, string>;

/** Whether a call's result can change while the loaded site stays the same. List any such method here. */
export const readsFiles = (call: string): boolean =>
  /^\["[^"]*","(files|catalog","(translationStatus|toSourceFile))"/.test(call);

/**
 * Notes what each page looks up. A cached page is still right when every call that it made gives
 * the same result, whatever else has changed. Results are shared between pages: never change one.
 */
export class LookupTracker {
  readonly #lookupsOf: (locale?: string) => Lookups;
  readonly #answer = memoized((call: string) => {
    const value = this.#run(call);
    return { value, fingerprint: fingerprint(value) };
  });

  constructor(lookupsOf: (locale?: string) => Lookups) {
    this.#lookupsOf = lookupsOf;
  }

  /** Lookups for one page, which note their calls in `answers`. */
  track(answers: Answers, locale?: string): Lookups {
    const watched = TRACKED.map((name) => {
      const get =
        (_: object, method: string) =>
        (...args: unknown[]): unknown => {
          const call = JSON.stringify([locale ?? "", name, method, ...args]);
          const result = this.#answer(call);
          answers.set(call, result.fingerprint);
          return result.value;
        };
      return [name, new Proxy({}, { get })] as const;
    });
    return { ...this.#lookupsOf(locale), ...Object.fromEntries(watched) };
  }

  /** The fingerprint of what a noted call gives now. */
  replay(call: string): string {
    return fingerprint(this.#run(call));
  }

  #run(call: string): unknown {
    const [locale, name, method, ...args] = JSON.parse(call) as [
      string,
      Tracked,
      string,
      ...unknown[],
    ];
    const target = this.#lookupsOf(locale || undefined)[name];
    const run = Reflect.get(target, method) as (...args: unknown[]) => unknown;
    return run.apply(
      target,
      args.map((argument) => argument ?? undefined),
    );
  }
}
