import { distance } from "fastest-levenshtein";

/** The candidate that `word` is most likely a misspelling of, if any is close enough. */
export function nearest(
  word: string,
  candidates: Iterable<string>,
  maxEdits = Math.min(3, Math.max(2, word.length / 3)),
): string | undefined {
  let best: string | undefined;
  let bestDistance = Math.floor(maxEdits) + 1;
  for (const candidate of candidates) {
    if (Math.abs(word.length - candidate.length) >= bestDistance) continue;
    const edits = distance(word.toLowerCase(), candidate.toLowerCase());
    // Two swapped letters count as two edits, but are the likelier slip.
    const isSwap = edits === 2 && [...word].sort().join() === [...candidate].sort().join();
    const cost = isSwap ? 1 : edits;
    if (cost < bestDistance && cost < word.length) [best, bestDistance] = [candidate, cost];
  }
  return best;
}

/** A sentence to append to a message, or nothing when no candidate is close. */
export function didYouMean(word: string, candidates: Iterable<string>, maxEdits?: number): string {
  const match = nearest(word, candidates, maxEdits);
  return match === undefined ? "" : ` Did you mean \`${match}\`?`;
}
