import fs from "node:fs";
import { syncBuiltinESMExports } from "node:module";
import { basename, dirname, join } from "node:path";

// Makes the file system misbehave: in this process, or in one that `faulty` gives an environment for.

const CHANGING = [
  "chmod",
  "copyFile",
  "link",
  "mkdir",
  "rename",
  "rm",
  "rmdir",
  "unlink",
  "writeFile",
];

function patch(names, wrap) {
  const originals = names.map((name) => [`${name}Sync`, fs[`${name}Sync`]]);
  for (const [name, original] of originals)
    fs[name] = Object.assign(wrap(original, name), { native: original.native });
  syncBuiltinESMExports();
  return () => {
    Object.assign(fs, Object.fromEntries(originals));
    syncBuiltinESMExports();
  };
}

/**
 * Counts the calls that change files and match `only`, such as `renameSync /a /b`. Those from number
 * `at` on, for `times` calls, fail with `fault`: an error code, or a signal to send to the process.
 */
export function injectFault({ fault, at = 1, times = 1, only = "" }) {
  const state = { calls: 0 };
  state.stop = patch(CHANGING, (original, name) => (...args) => {
    const paths = args.slice(0, /^(copy|link|rename)/.test(name) ? 2 : 1);
    const isCounted = new RegExp(only).test([name, ...paths].join(" "));
    if (isCounted && ++state.calls >= at && state.calls < at + times) {
      const [path, dest] = paths;
      if (!fault.startsWith("SIG"))
        throw Object.assign(new Error(`${fault}: ${name}`), {
          code: fault,
          syscall: name,
          path,
          dest,
        });
      fs.writeSync(2, `[${fault}]\n`);
      process.kill(process.pid, fault);
    }
    return original(...args);
  });
  return state;
}

/** Calls `action` before each write of a file whose path matches. Returns a function that ends this. */
export const beforeWriting = (pattern, action) =>
  patch(["writeFile"], (original) => (path, ...rest) => {
    if (pattern.test(path)) action();
    return original(path, ...rest);
  });

/** As on macOS and Windows: below `folder`, a name keeps its case, and any other spelling finds it. */
export function ignoreCase(folder) {
  const { existsSync, readdirSync, statSync } = fs;
  const onDisk = (path) => {
    if (typeof path !== "string" || !path.startsWith(`${folder}/`)) return path;
    const parent = onDisk(dirname(path));
    const names = existsSync(parent) && statSync(parent).isDirectory() ? readdirSync(parent) : [];
    const isSame = (name) => name.toLowerCase() === basename(path).toLowerCase();
    return join(parent, names.find(isSame) ?? basename(path));
  };
  const reading = ["exists", "lstat", "readdir", "readFile", "realpath", "stat"];
  return patch(
    [...CHANGING, ...reading],
    (original, name) =>
      (first, second, ...rest) =>
        original(
          onDisk(first),
          /^(copy|link|rename)/.test(name) ? onDisk(second) : second,
          ...rest,
        ),
  );
}

export const faulty = (fault) => ({
  NODE_OPTIONS: `--import=${import.meta.url}`,
  PROPDEF_TEST_FAULT: JSON.stringify(fault),
});

if (process.env.PROPDEF_TEST_FAULT) injectFault(JSON.parse(process.env.PROPDEF_TEST_FAULT));
