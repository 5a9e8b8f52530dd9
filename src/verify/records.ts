import { isDeepStrictEqual } from "node:util";
import type { Page } from "playwright-core";
import type { Database } from "../database/database.ts";
import { readRecordText } from "../database/record-file.ts";
import type { PropertyRecord } from "../database/schema.ts";
import { exampleValues } from "../grammar/examples.ts";
import { rootRule } from "../grammar/root.ts";
import { readUpstream } from "../importers/upstream/packages.ts";
import { upstreamRecords } from "../importers/upstream/upstream-records.ts";
import { warningAt, type Diagnostic } from "../source/diagnostic.ts";
import { locateInYaml } from "../source/yaml.ts";
import { longhandDifferences } from "./longhands.ts";

interface Question {
  name: string;
  initial?: string;
  /** Values to set on a parent, to see whether a child takes them. */
  probes: string[];
}

interface Observation {
  name: string;
  initial: string;
  isInitialSame: boolean;
  /** Absent when no probe made a difference. */
  inherits?: boolean;
}

/** Runs in the browser. */
function observe(questions: Question[]): Observation[] {
  const parent = document.body.appendChild(document.createElement("div"));
  const child = parent.appendChild(document.createElement("div"));
  return questions
    .filter(({ name }) => CSS.supports(name, "initial"))
    .map(({ name, initial, probes }) => {
      const computed = (value: string, parentValue = "initial"): string => {
        // Widths compute to zero while their lines have no style.
        for (const { style } of [parent, child])
          style.cssText = "border-style: solid; outline-style: solid; column-rule-style: solid";
        parent.style.setProperty(name, parentValue);
        child.style.setProperty(name, value);
        return (
          child.computedStyleMap().getAll(name).join(", ") ||
          getComputedStyle(child).getPropertyValue(name)
        );
      };
      const start = computed("initial");
      const probe = probes.find(
        (value) =>
          CSS.supports(name, value) && computed("inherit", value) !== computed("initial", value),
      );
      return {
        name,
        initial: start,
        isInitialSame:
          initial === undefined ||
          initial === start ||
          (CSS.supports(name, initial) && computed(initial) === start),
        inherits:
          probe === undefined ? undefined : computed("unset", probe) === computed("inherit", probe),
      };
    });
}

const inheritance = (isInherited: boolean): string =>
  isInherited ? "is inherited" : "is not inherited";

/** Compares the initial value, inheritance and longhands of each of the site's own properties with the browser's. */
export async function verifyRecords(
  database: Database,
  tab: Page,
  browserName: string,
): Promise<{ diagnostics: Diagnostic[]; compared: number }> {
  const fileOf = (name: string): string | undefined => database.ownFile({ kind: "property", name });
  const names = database.propertyNames().filter((name) => fileOf(name) && !name.startsWith("--"));
  const questions = names.flatMap((name): Question[] => {
    const { initial, inherited } = database.property(name) ?? {};
    const root = rootRule({ kind: "property", name }, database);
    if (!root || (initial === undefined && inherited === undefined)) return [];
    const probes = exampleValues(root, database);
    return [{ name, initial: typeof initial === "string" ? initial : undefined, probes }];
  });
  const observations = await tab.evaluate(observe, questions);
  const shorthands = await longhandDifferences(names, database, tab);
  const upstream = new Map<string, PropertyRecord>(
    upstreamRecords(readUpstream()).flatMap(({ subject, record }) =>
      subject.kind === "property" ? [[subject.name, record]] : [],
    ),
  );

  const report = (
    name: string,
    field: "initial" | "inherited" | "longhands",
    [says, does]: [string, string],
    source = upstream.get(name),
  ): Diagnostic => {
    const file = fileOf(name) ?? "";
    const at = locateInYaml(readRecordText(file), [field]);
    if (source?.spec && isDeepStrictEqual(source[field], database.property(name)?.[field])) {
      return warningAt(
        file,
        at,
        "spec-disagreement",
        `The specification and the browser disagree: by ${source.spec}, \`${name}\` ${says}; in ${browserName} it ${does}. The record follows the specification.`,
      );
    }
    return warningAt(
      file,
      at,
      "record-mismatch",
      `The record says that \`${name}\` ${says}; in ${browserName} it ${does}. Correct the record, unless it describes another engine.`,
    );
  };
  const inRows = observations.flatMap(({ name, initial, isInitialSame, inherits }) => {
    const record = database.property(name) ?? {};
    const isInheritanceSame =
      inherits === undefined || record.inherited === undefined || inherits === record.inherited;
    return [
      isInitialSame
        ? []
        : report(name, "initial", [
            `starts as \`${String(record.initial)}\``,
            `starts as \`${initial}\``,
          ]),
      isInheritanceSame
        ? []
        : report(name, "inherited", [inheritance(!inherits), inheritance(inherits)]),
    ].flat();
  });
  const listed = (some: string[]): string => some.map((name) => `\`${name}\``).join(", ");
  const inLonghands = shorthands.flatMap(({ name, lacking, extra }) =>
    [
      // Upstream's lists are read off the specifications' tables, and miss what only their prose sets.
      lacking.length > 0
        ? report(name, "longhands", [`does not set ${listed(lacking)}`, "does"], {})
        : [],
      extra.length > 0 ? report(name, "longhands", [`sets ${listed(extra)}`, "does not"]) : [],
    ].flat(),
  );
  const compared = new Set([...observations, ...shorthands].map(({ name }) => name)).size;
  return { diagnostics: [...inRows, ...inLonghands], compared };
}
