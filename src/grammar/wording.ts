import type { ProseRule } from "../database/prose-rules.ts";
import { fill, fillParts } from "../languages/fill.ts";
import type { Strings } from "../languages/strings.ts";
import type { Problem, Reason } from "./engine/reason.ts";

export type Words = Pick<Strings, "cssFaults" | "proseRules">;

/** Text with code in it, for the caller to mark up. */
export type Phrase = (string | { code: string })[];

const MAX_SHOWN = 90;

export function shortened(css: string): string {
  const line = css.slice(0, MAX_SHOWN * 20).replace(/\s+/g, " ");
  return line.length > MAX_SHOWN ? `${line.slice(0, MAX_SHOWN)}…` : line;
}

export const asMarkdown = (phrase: Phrase): string =>
  phrase.map((part) => (typeof part === "string" ? part : `\`${part.code}\``)).join("");

const code = (text = ""): Phrase => [{ code: text }];
const codes = (texts: string[]): Phrase =>
  texts.flatMap((text, index) => (index > 0 ? [", ", { code: text }] : { code: text }));

/** A sentence may leave out any of the values. */
const say = (template: string, values: Record<string, Phrase | string> = {}): Phrase =>
  fillParts<string, typeof values>(template, values).flat();

function rangeInWords([least = "", most = ""]: readonly string[], words: Words): string {
  const { bounds } = words.proseRules;
  if (least === most) return least;
  if (most === "∞") return fill(bounds.least, { least });
  return least === "-∞" ? fill(bounds.most, { most }) : fill(bounds.both, { least, most });
}

export function ruleInWords(rule: ProseRule, words: Words): Phrase {
  if (rule.text)
    return rule.text.split("`").map((text, index) => (index % 2 ? { code: text } : text));
  const { proseRules: sentences } = words;
  const { format, space, followedBy } = rule;
  if (followedBy?.length === 0) return say(sentences.followedByNothing);
  const kinds =
    "not only range length holds prefix also without channels actsAs followedBy notFollowedBy";
  const kind = kinds.split(" ").find((each) => each in rule) ?? "unspaced";
  const template = format
    ? sentences.formats[format]
    : sentences[space ? "channelsOfSpace" : (kind as "not")];
  return say(template, {
    subject: rule.term ? code(rule.term) : sentences.wholeValue,
    grammar: code(rule.not ?? rule.only ?? rule.holds ?? rule.also ?? rule.channels),
    range: rangeInWords(rule.range ?? rule.length ?? [], words),
    term: code(rule.without ?? rule.actsAs ?? rule.prefix),
    space: code(space),
    names: codes(followedBy ?? rule.notFollowedBy ?? []),
  });
}

function reasonInWords(reason: Reason, part: Phrase, words: Words): Phrase {
  const { cssFaults: faults } = words;
  switch (reason.kind) {
    case "unknownUnit":
      return say(faults.unknownUnit, { unit: code(shortened(reason.unit)) });
    case "unknownName": {
      const [name, atRule] = [code(shortened(reason.name)), code(reason.atRule)];
      return say(faults.unknownName[reason.what], { name, atRule });
    }
    case "outOfRange":
      return say(faults.outOfRange, { part, range: rangeInWords(reason.range, words) });
    case "adds":
    case "mixes": {
      const [first, second] = [faults.types[reason.first], faults.types[reason.second]];
      return say(faults[reason.kind], { part, first, second });
    }
    case "wrongType": {
      const [type, wanted] = [faults.types[reason.is], code(reason.wanted.join(" | "))];
      return say(faults.wrongType, { part, type, wanted });
    }
    case "argumentCount": {
      const bounds = [reason.least, reason.most].map((n) => `${n}`.replace("Infinity", "∞"));
      const [name, range] = [code(reason.name), rangeInWords(bounds, words)];
      return say(faults.argumentCount, { name, range, count: `${reason.count}` });
    }
    case "cannotFollow":
    case "onlyInside":
      return say(faults[reason.kind], { part, other: code(reason.other) });
    case "prose": {
      const owner = code(reason.owner.replace(/^<'(.+)'>$|^<(.+\(\))>$/, "$1$2"));
      return [...say(faults.prose, { part, owner }), " ", ...ruleInWords(reason.rule, words)];
    }
    default:
      return say(faults[reason.kind], { part });
  }
}

/** What is wrong with some CSS and, if that can be guessed, what was meant. */
export function problemInWords(
  { offset, length, reason }: Problem,
  css: string,
  words: Words,
): Phrase {
  const sentence = reasonInWords(
    reason,
    code(shortened(css.slice(offset, offset + length))),
    words,
  );
  if (reason.suggestion === undefined) return sentence;
  return [
    ...sentence,
    " ",
    ...say(words.cssFaults.suggestion, { suggestion: code(reason.suggestion) }),
  ];
}
