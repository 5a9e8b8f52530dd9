/** A candidate's URL may hold commas, but does not end in one. */
const CANDIDATE = /([^\s,](?:\S*[^\s,])?)(,|\s[^,]*|$)/g;

/** A `srcset` with each of its URLs replaced. */
export const mapSrcset = (srcset: string, replace: (url: string) => string): string =>
  srcset.replace(CANDIDATE, (_, url: string, rest: string) => replace(url) + rest);
