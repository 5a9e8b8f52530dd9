export const BASE = document.documentElement.dataset.base ?? "/";

/** The translation that the page belongs to, as a folder. */
export const LOCALE = document.documentElement.dataset.locale?.replace(/$/, "/") ?? "";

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

/** The same, of the files that each language has for itself. */
export const loadLanguageFile = (name: string): Promise<unknown> => loadSiteFile(LOCALE + name);

export const forgetSiteFiles = (): void => loaded.clear();

addEventListener("propdef:update", forgetSiteFiles);
