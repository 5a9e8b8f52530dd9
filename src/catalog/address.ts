/** A slug or a URL, pulled apart. */
export interface Address {
  path: string;
  /** With its `?`, or empty. */
  query: string;
  /** Without the `#`. */
  fragment?: string;
}

/** A slug may hold a `?`, as `Why_CSS?` and `Operators/?.` do. A query has a name after it. */
export const QUERY_START = /\?(?=[^/#?]*=|[\w-]+(?:[&#]|$))/;

export function splitAddress(address: string): Address {
  const [, rest = "", fragment] = /^([^#]*)(?:#(.*))?$/s.exec(address) ?? [];
  const at = rest.search(QUERY_START);
  return at < 0
    ? { path: rest, query: "", fragment }
    : { path: rest.slice(0, at), query: rest.slice(at), fragment };
}

/** The URL with the fields of a query after any that it has. */
export function withQuery(url: string, query: string): string {
  if (query.length < 2) return url;
  return url.replace(
    /^[^#]*/,
    (head) => head + (QUERY_START.test(head) ? "&" : "?") + query.slice(1),
  );
}

/** Where a reader who came with `ending`, a query and a fragment, lands. The target's fragment wins. */
export function withEnding(target: string, ending: string): string {
  const [, query = "", hash = ""] = /^([^#]*)(.*)$/s.exec(ending) ?? [];
  return withQuery(target, query) + (target.includes("#") ? "" : hash);
}

export const withFragment = (url: string, fragment: string | undefined): string =>
  fragment ? `${url}#${fragment.replace(/[\s"<>]/g, encodeURIComponent)}` : url;
