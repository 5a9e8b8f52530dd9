import type { MacroCall } from "./macro-calls.ts";

// Brackets, so that emphasis around a call works as it does around any punctuation; between them
// the call's number in two private-use characters, and padding.
const FIRST_DIGIT = 0xe100;
const RADIX = 0x1000;
const PLACEHOLDER = /⟬([\ue100-\uf0ff]{2})\ue000*⟭/g;

/** Hides each readable call from Markdown behind text of the same length, so offsets still hold. */
export function liftCalls(source: string, calls: readonly MacroCall[]): string {
  let [lifted, position] = ["", 0];
  calls.forEach(({ start, end, isReadable }, index) => {
    if (!isReadable) return;
    const number = String.fromCharCode(
      FIRST_DIGIT + Math.floor(index / RADIX),
      FIRST_DIGIT + (index % RADIX),
    );
    lifted += `${source.slice(position, start)}⟬${number}${"\ue000".repeat(end - start - 4)}⟭`;
    position = end;
  });
  return lifted + source.slice(position);
}

export const hasPlaceholder = (text: string): boolean => text.includes("\ue000⟭");

/** The runs of text and the calls in it. */
export function splitAtCalls(text: string, calls: readonly MacroCall[]): (string | MacroCall)[] {
  return text.split(PLACEHOLDER).flatMap((part, index) => {
    if (index % 2 === 0) return part || [];
    return (
      calls[(part.charCodeAt(0) - FIRST_DIGIT) * RADIX + part.charCodeAt(1) - FIRST_DIGIT] ?? []
    );
  });
}
