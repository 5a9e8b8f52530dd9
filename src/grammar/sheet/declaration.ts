import type { Subject } from "../../database/subject.ts";
import { nearest } from "../../source/nearest.ts";
import type { Declaration } from "../declarations.ts";
import type { SheetSource } from "../expand.ts";
import type { Verdict } from "../match.ts";
import { matcherFor } from "../matchers.ts";

/** These have descriptors only in their preludes: their blocks hold ordinary rules. */
const CONDITIONAL = ["@media", "@container"];

export const atRuleOf = (prelude: string): string | undefined =>
  prelude.startsWith("@") ? /^@[\w-]*/.exec(prelude)?.[0].toLowerCase() : undefined;

/** What a declaration may be, most likely first; nothing where its name is the author's own. */
function subjectsOf(
  { name: written, within }: Declaration,
  database: SheetSource,
  subject: Subject | undefined,
): Subject[] {
  const name = written.startsWith("--") ? written : written.toLowerCase();
  const property: Subject = { kind: "property", name };
  if (within.length > 0 && !within.some(atRuleOf)) return [property];
  const descriptorOf = (atRule: string): Subject => ({ kind: "descriptor", name, atRule });
  const hasDescriptors = (atRule: string): boolean =>
    !CONDITIONAL.includes(atRule) && database.atRule(atRule)?.descriptors !== undefined;
  const atRules = within.flatMap((prelude) => atRuleOf(prelude) ?? []);
  const atRule = atRules.findLast(hasDescriptors);
  if (atRule === "@font-feature-values" && atRules.at(-1) !== atRule) return [];
  const takesProperties = atRule === "@page" || atRule === "@function";
  if (takesProperties && !database.descriptor(atRule, name))
    return [descriptorOf(atRule), property];
  if (atRule) return [descriptorOf(atRule)];
  // Nothing says what an unknown at-rule holds.
  if (within.length > 0) {
    const innermost = atRuleOf(within.at(-1) ?? "");
    return innermost && !database.atRule(innermost) ? [] : [property];
  }

  // A bare declaration on an at-rule's page may be one of its descriptors.
  const own = subject?.kind === "at-rule" ? subject.name : subject?.atRule;
  if (own && database.descriptor(own, name))
    return subject?.name === name ? [descriptorOf(own)] : [descriptorOf(own), property];
  if (database.property(name)) return [property];
  const owners = database.atRuleNames().filter((each) => database.descriptor(each, name));
  return [property, ...owners.map(descriptorOf)];
}

/** A custom property without a record takes nothing at all, or whatever `--*` does. */
const customVerdict = (
  { kind, name }: Subject,
  value: string,
  database: SheetSource,
): Verdict | undefined =>
  kind === "property" && name.startsWith("--") && value !== ""
    ? matcherFor({ kind, name: "--*" }, database)?.(value)
    : undefined;

/**
 * What a declaration is taken for, and the verdict, with offsets into the code around it.
 * `pageSubject` is what that code is about.
 */
export function judgeDeclaration(
  declaration: Declaration,
  database: SheetSource,
  pageSubject?: Subject,
): { subject: Subject; verdict: Verdict } | undefined {
  const { name, value, start, valueStart, isEnded } = declaration;
  const candidates = subjectsOf(declaration, database, pageSubject);
  let best: { subject: Subject; verdict: Verdict } | undefined;
  for (const subject of candidates) {
    const verdict =
      matcherFor(subject, database)?.(value) ?? customVerdict(subject, value, database);
    if (verdict && verdict.outcome !== "rejected") return { subject, verdict };
    best ??= verdict && { subject, verdict };
  }
  if (best?.verdict.outcome === "rejected")
    return { ...best, verdict: { ...best.verdict, offset: valueStart + best.verdict.offset } };
  const [subject] = candidates;
  const isKnown = candidates.some((each) => database.record(each));
  if (best || !subject || isKnown || name.startsWith("-") || !isEnded) return best;

  const { atRule } = subject;
  const names = candidates.flatMap((each) =>
    each.atRule
      ? Object.keys(database.atRule(each.atRule)?.descriptors ?? {})
      : database.propertyNames(),
  );
  const [what, suggestion] = [atRule ? "descriptor" : "property", nearest(name, names, 2)] as const;
  const reason = { kind: "unknownName", what, name, atRule, suggestion } as const;
  return { subject, verdict: { outcome: "rejected", offset: start, length: name.length, reason } };
}
