/** A group with more members is split by the next word, into those that have enough. */
const [MAX_MEMBERS, MIN_SPLIT_OFF] = [15, 4];
/** These start names because of what the tokens are, not because of whose they are. */
const CATEGORY =
  /colou?rs?$|^(bg|fg|fonts?|sizes?|spac(e|ing)|text|border|radius|shadows?|ease|gradients?)$/i;

interface Member {
  name: string;
  words: string[];
}

const isWord = (word: string | undefined): word is string =>
  word !== undefined && /^\p{L}/u.test(word);

const wordsOfName = (name: string): string[] => name.split(/[-_]+/).filter(Boolean);

function titleOf(words: readonly string[]): string {
  const title = words.join(" ").replaceAll(",", "");
  return title.charAt(0).toUpperCase() + title.slice(1);
}

/** Drops what most names start with, such as `pico`. */
function withoutPrefix(members: Member[]): Member[] {
  const [[prefix = "", sharing = []] = []] = [
    ...Map.groupBy(members, ({ words }) => words[0]),
  ].sort((a, b) => b[1].length - a[1].length);
  const goesOn = sharing.filter(({ words }) => words.length > 2 && isWord(words[1])).length;
  if (sharing.length < members.length * 0.6 || goesOn < 3 || CATEGORY.test(prefix)) return members;
  return withoutPrefix(
    members.map(({ name, words }) => ({ name, words: words.slice(Number(words[0] === prefix)) })),
  );
}

/** Returns the members that it finds no group for. */
function split(members: Member[], depth: number, found: Map<string, string>): Member[] {
  const byWord = Map.groupBy(members, ({ words }) =>
    isWord(words[depth]) ? words[depth] : undefined,
  );
  const rest = [...byWord].flatMap(([word, alike]) => {
    // A word that ends a name is that token's own.
    const isShared = word !== undefined && alike.some(({ words }) => words.length > depth + 1);
    const isGroup =
      depth === 0
        ? alike.length > 1
        : alike.length === members.length ||
          (members.length > MAX_MEMBERS && alike.length >= MIN_SPLIT_OFF);
    return isShared && isGroup ? split(alike, depth + 1, found) : alike;
  });
  if (depth === 0 || rest.length < 2) return rest;
  for (const { name, words } of rest) found.set(name, titleOf(words.slice(0, depth)));
  return [];
}

/** A group for each token that starts like another, from the words of its name. */
export function groupsByName(names: readonly string[]): Map<string, string> {
  const found = new Map<string, string>();
  split(withoutPrefix(names.map((name) => ({ name, words: wordsOfName(name) }))), 0, found);
  return found;
}

/** The component that a selector is about, such as `Card` for `.card > img`. */
export function groupOfSelector(selector: string): string | undefined {
  const [, name, value, tag] =
    /[.#]([\w-]+)|\[[\w-]+=["']?([\w-]+)|(?<![:\w[-])([a-z][\w-]*)/i.exec(selector) ?? [];
  return tag ? `<${tag}>` : titleOf(wordsOfName(name ?? value ?? "")) || undefined;
}
