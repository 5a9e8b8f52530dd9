const [QUOTE, BACKSLASH, COMMA, COLON, OPEN_OBJECT, CLOSE_OBJECT, OPEN_LIST, CLOSE_LIST] =
  Buffer.from('"\\,:{}[]');

/**
 * The members of a JSON object, each still as JSON. Skipping over the compat data takes a
 * tenth of the time that parsing it does.
 */
export function jsonMembers(json: Buffer | undefined): Map<string, Buffer> {
  const members = new Map<string, Buffer>();
  let [depth, start, key] = [0, 0, ""];
  for (let at = 0; json && at < json.length; at++) {
    const byte = json[at];
    if (byte === QUOTE) {
      for (at++; at < json.length && json[at] !== QUOTE; at++) if (json[at] === BACKSLASH) at++;
    } else if (byte === OPEN_OBJECT || byte === OPEN_LIST) {
      if (depth++ === 0) start = at + 1;
    } else if (depth === 1 && byte === COLON) {
      key = JSON.parse(json.toString("utf8", start, at)) as string;
      start = at + 1;
    } else if (
      byte === COMMA ? depth === 1 : (byte === CLOSE_OBJECT || byte === CLOSE_LIST) && --depth === 0
    ) {
      if (key !== "") members.set(key, json.subarray(start, at));
      [start, key] = [at + 1, ""];
    }
  }
  return members;
}
