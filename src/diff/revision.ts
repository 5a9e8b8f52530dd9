import { execFileSync } from "node:child_process";
import { existsSync, mkdirSync, realpathSync, symlinkSync } from "node:fs";
import { dirname, join, relative } from "node:path";
import { openProject } from "../project/config-file.ts";
import type { Project } from "../project/project.ts";
import { InputError } from "../source/diagnostic.ts";
import { isInside } from "../source/files.ts";

/** The site as it was at a git revision, copied to `folder`. The index and working tree are only read. */
export async function projectAt(
  revision: string,
  project: Project,
  folder: string,
): Promise<Project> {
  const { settings } = project;
  const git = (
    args: string[],
    problem: string,
    { cwd = settings.root, input = "" } = {},
  ): string => {
    try {
      const env = { ...process.env, GIT_INDEX_FILE: join(folder, "index") };
      return execFileSync("git", ["--literal-pathspecs", ...args], {
        cwd,
        env,
        input,
        encoding: "utf8",
        stdio: "pipe",
        maxBuffer: Infinity,
      });
    } catch {
      throw new InputError("diff", problem);
    }
  };
  const top = git(
    ["rev-parse", "--show-toplevel"],
    `${settings.root} is not in a git repository, or git is not installed. Commit the site first.`,
  ).trim();
  const unknown = `\`${revision}\` is not a commit of this repository. Name a branch, a tag or a commit.`;
  const commit = git(
    ["rev-parse", "--verify", "--end-of-options", `${revision}^{commit}`],
    unknown,
  ).trim();
  const fromTop = (path: string): string =>
    relative(top, join(realpathSync(settings.root), relative(settings.root, path)));
  const copy = join(folder, "tree");
  const inCopy = (path: string): string => join(copy, fromTop(path));

  const { root, contentDir, dataDir, sidebarsDir, redirectsFile } = settings;
  const paths = [
    root,
    contentDir,
    dataDir ?? [],
    sidebarsDir ?? [],
    redirectsFile ?? [],
    settings.locales.flatMap((each) => [each.dir, each.redirectsFile]),
  ]
    .flat()
    .map(fromTop)
    .filter((path) => isInside(top, join(top, path)));
  const failed = `git could not copy \`${revision}\`. Check the repository with \`git fsck\`.`;
  git(["read-tree", commit], failed);
  const files = git(["ls-files", "-z", "--", ...paths.map((path) => path || ".")], failed, {
    cwd: top,
  });
  git(["checkout-index", "-z", "--stdin", `--prefix=${copy}/`], failed, { cwd: top, input: files });
  // git keeps no empty folders, and the config may name them.
  for (const each of [contentDir, dataDir, sidebarsDir, ...settings.locales.map(({ dir }) => dir)])
    if (each !== undefined && isInside(copy, inCopy(each)))
      mkdirSync(inCopy(each), { recursive: true });

  // Translations in another repository are taken as they are now.
  const locales = settings.locales.map((each) =>
    isInside(copy, inCopy(each.dir))
      ? { ...each, dir: inCopy(each.dir), redirectsFile: inCopy(each.redirectsFile) }
      : each,
  );
  if (dataDir === undefined) {
    const moved = {
      locales,
      sidebarsDir: sidebarsDir && inCopy(sidebarsDir),
      redirectsFile: redirectsFile && inCopy(redirectsFile),
    };
    return {
      extensions: {},
      settings: { ...settings, ...moved, root: inCopy(root), contentDir: inCopy(contentDir) },
    };
  }
  // The old config imports the packages that are installed now.
  for (let each = root; isInside(copy, inCopy(each)); each = dirname(each)) {
    const [packages, link] = [join(each, "node_modules"), join(inCopy(each), "node_modules")];
    if (existsSync(packages) && !existsSync(link)) symlinkSync(packages, link, "junction");
    if (each === dirname(each)) break;
  }
  const old = await openProject(inCopy(root)).catch((cause: unknown) => {
    throw new InputError(
      "diff",
      `The config at \`${revision}\` cannot be used. ${cause instanceof Error ? cause.message : ""}`,
    );
  });
  return { ...old, settings: { ...old.settings, locales, isDataBundled: settings.isDataBundled } };
}
