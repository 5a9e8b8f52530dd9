export const BASE = document.documentElement.dataset.base ?? "/";

const loaded = new Map<string, Promise<unknown>>();

/** One of the JSON files that belong to the whole site. A load that fails is tried again next time. */
export function loadSiteFile(name: string): Promise<unknown> {
  let file = loaded.get(name);
  if (!file) {
    file = fetch(`${BASE}_propdef/${name}`).then((response): Promise<unknown> => response.json());
    file.catch(() => loaded.delete(name));
    loaded.set(name, file);
  }
  return file;
}

addEventListener("propdef:update", () => loaded.clear());
