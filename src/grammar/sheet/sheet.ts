import type { Subject } from "../../database/subject.ts";
import { outlineOf, type Declaration } from "../declarations.ts";
import type { SheetSource } from "../expand.ts";
import type { Verdict } from "../match.ts";
import { judgeDeclaration } from "./declaration.ts";
import { judgePrelude, type PreludeKind } from "./prelude.ts";

/** The verdict on one part of some CSS. All offsets are into that CSS. */
export type Judgement = { start: number; end: number; verdict: Verdict } & (
  { kind: "value"; declaration: Declaration; subject: Subject } | { kind: PreludeKind }
);

function unpairedAt(code: string, at: number): Judgement {
  const name = code[at] === "(" ? /[\w-]*$/.exec(code.slice(Math.max(0, at - 50), at))?.[0] : "";
  const [start, end] = [at - (name?.length ?? 0), at + (code[at] === "/" ? 2 : 1)];
  const reason = { kind: code[at] === "}" ? "unopened" : "unclosed" } as const;
  const verdict = { outcome: "rejected", offset: start, length: end - start, reason } as const;
  return { kind: "syntax", start, end, verdict };
}

/** Judges every declaration, selector and at-rule in some CSS, in order. `subject` is what it is about. */
export function judgeSheet(code: string, database: SheetSource, subject?: Subject): Judgement[] {
  const { declarations, preludes, unpaired } = outlineOf(code);
  const values = declarations.flatMap((declaration): Judgement | [] => {
    const { start, valueStart, value } = declaration;
    const end = valueStart + value.length;
    // As written: to math, a comment is no space.
    const written = code.slice(valueStart, end);
    const judged = judgeDeclaration(
      written === value ? declaration : { ...declaration, value: written },
      database,
      subject,
    );
    if (!judged) return [];
    return {
      kind: "value",
      start,
      end,
      declaration,
      subject: judged.subject,
      verdict: judged.verdict,
    };
  });
  const starts = preludes.flatMap((prelude): Judgement | [] => {
    const judged = judgePrelude(prelude, code, database);
    return judged ? { start: prelude.start, end: prelude.end, ...judged } : [];
  });
  // A part with an open bracket runs to the end of the code, and one report of that is enough.
  const brackets = unpaired.filter((at) => "([".includes(code.charAt(at)));
  const isWhole = ({ start, end }: Judgement): boolean =>
    !brackets.some((at) => at >= start && at < end);
  return [
    ...[...values, ...starts].filter(isWhole),
    ...unpaired.map((at) => unpairedAt(code, at)),
  ].sort((a, b) => a.start - b.start);
}
