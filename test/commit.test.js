import { execFileSync } from "node:child_process";
import { hash } from "node:crypto";
import { chmodSync, chownSync, cpSync, readdirSync, rmSync, statSync, utimesSync } from "node:fs";
import { dirname, join } from "node:path";
import { beforeAll, describe, expect, onTestFinished, test } from "vitest";
import { HalfChanged } from "../src/commit/recover.ts";
import { withTransaction } from "../src/commit/transaction.ts";
import { writeProblem } from "../src/commit/write-problem.ts";
import { withOutput } from "../src/output/output.ts";
import { faulty, ignoreCase, injectFault } from "./support/faults.js";
import { publish } from "./support/publish.js";
import {
  build,
  LAUNCHER,
  makeSite,
  page,
  propdef,
  read,
  snapshot,
  start,
  SVG,
  writeFiles,
} from "./support/sites.js";

const isRoot = process.getuid?.() === 0;

/** Every file with its bytes, and every folder. */
const stateOf = (folder) => [snapshot(folder), readdirSync(folder, { recursive: true }).sort()];

/** Runs the command line so that permissions count, which for root they otherwise do not. */
function restricted(cwd, ...args) {
  const command = [process.execPath, LAUNCHER, ...args];
  if (isRoot) command.unshift("setpriv", "--bounding-set=-dac_override,-dac_read_search");
  try {
    return execFileSync(command[0], command.slice(1), { cwd, encoding: "utf8", stdio: "pipe" });
  } catch ({ stderr }) {
    return stderr;
  }
}

function makeReadOnly(folder) {
  chmodSync(folder, 0o555);
  onTestFinished(() => chmodSync(folder, 0o755));
}

/** Starts a command, and waits until it has stopped itself at a call that matches `only`. */
async function paused(root, args, only, at = 1) {
  const command = start(root, args, faulty({ fault: "SIGSTOP", only, at }));
  onTestFinished(() => command.child.kill("SIGKILL"));
  await expect.poll(() => command.output.stderr).toContain("[SIGSTOP]");
  return command;
}

describe("a fault at each step of a commit", () => {
  // Files change, come and go; so do whole folders; and a file and a folder trade places.
  const OLD = { same: "s", "a/edit": "1", "a/gone": "1", "b/c/gone": "1", x: "1", "y/in": "1" };
  const NEW = { same: "s", "a/edit": "2", "a/new": "2", "d/e/new": "2", "x/in": "2", y: "2" };
  const PUBLISH = join(import.meta.dirname, "support/publish.js");

  async function outputOf(files) {
    const out = join(makeSite(), "dist");
    await publish(out, files);
    writeFiles(out, { CNAME: "docs.example" });
    return out;
  }
  const recover = (out) => withOutput(out, {}, () => undefined);
  const inChild = (out, fault) => start(".", [out, JSON.stringify(NEW)], faulty(fault), PUBLISH);

  // A child that is killed adds nothing to the compile cache.
  beforeAll(() => start(".", [join(makeSite(), "dist"), "{}"], {}, PUBLISH).finished);

  /** Tries a fault at the first call, the second and so on. Returns how each attempt ended. */
  async function atEachStep(attempt) {
    const states = { old: stateOf(await outputOf(OLD)), new: stateOf(await outputOf(NEW)) };
    const endings = [];
    for (let at = 1; ; at++) {
      const out = await outputOf(OLD);
      const { isReached, claims } = await attempt(out, at);
      if (!isReached) return endings;
      if (claims in states) expect(stateOf(out), `${claims} at ${at}`).toEqual(states[claims]);
      await recover(out);
      const state = stateOf(out);
      expect(claims === "new" ? [states.new] : Object.values(states), `at ${at}`).toContainEqual(
        state,
      );
      expect(readdirSync(dirname(out))).toEqual(["dist"]);
      await publish(out, NEW);
      expect(stateOf(out)).toEqual(states.new);
      endings.push(claims);
    }
  }

  // Making and clearing the work folder are left out where failing calls would leave it in the output.
  const failing = (fault) => async (out, at) => {
    const injected = injectFault({ only: "/(old|new)/|\\.json|seal|/dist/[^.]", ...fault, at });
    const claims = await publish(out, NEW).then(
      () => "new",
      (cause) => (cause instanceof HalfChanged ? "mixed" : "old"),
    );
    injected.stop();
    return { isReached: injected.calls >= at, claims };
  };

  test.each(["EIO", "ENOSPC"])("%s once: all is as it was", async (fault) => {
    const endings = await atEachStep(failing({ fault }));
    expect(endings.filter((each) => each === "old").length).toBeGreaterThan(20);
    expect(endings).not.toContain("mixed");
  });

  test.each(["EPERM", "EBUSY"])("%s twice on a move: it is tried again", async (fault) => {
    const endings = await atEachStep(
      failing({ fault, times: 2, only: "^(rename|unlink)Sync .*/(old|new|steps)" }),
    );
    expect([endings.length > 10, new Set(endings)]).toEqual([true, new Set(["new"])]);
  });

  test("a disk that fails from then on: it says so, and the next run puts all back", async () => {
    expect(await atEachStep(failing({ fault: "EIO", times: Infinity }))).toContain("mixed");
  });

  test("a disk without hard links needs none", async () => {
    const endings = await atEachStep(failing({ fault: "EPERM", times: Infinity, only: "^link" }));
    expect(endings).toEqual(["new", "new"]);
  });

  test("a disk that cannot move an old folder, as Docker's, does not have to", async () => {
    const only = "^rename.*/dist/(b|b/c|y) ";
    const out = await outputOf(OLD);
    onTestFinished(injectFault({ fault: "EXDEV", times: Infinity, only }).stop);
    await publish(out, NEW);
    expect(stateOf(out)).toEqual(stateOf(await outputOf(NEW)));
  });

  test("a killed commit puts nothing back into a folder that has been cleared since", async () => {
    const out = await outputOf(OLD);
    await inChild(out, { fault: "SIGKILL", only: "^rename.*a/gone" }).finished;
    rmSync(out, { recursive: true });
    await publish(out, { only: "1" });
    expect(Object.keys(snapshot(dirname(out)))).toEqual(["dist/.propdef-files", "dist/only"]);
  });

  test("SIGKILL: the next run finds all new, or puts all back", async () => {
    const endings = await atEachStep(async (out, at) => {
      const { stderr } = await inChild(out, { fault: "SIGKILL", at }).finished;
      return { isReached: stderr.includes("[SIGKILL]"), claims: "nothing" };
    });
    expect(endings.length).toBeGreaterThan(25);
  });

  test("SIGKILL while a killed commit is undone: the third run finishes that", async () => {
    const only = "^(rename|unlink|rmdir)Sync .*/dist/[^.]";
    const endings = await atEachStep(async (out, at) => {
      await inChild(out, { fault: "SIGKILL", only: "^unlink.*steps" }).finished;
      const { stderr } = await inChild(out, { fault: "SIGKILL", only, at }).finished;
      return { isReached: stderr.includes("[SIGKILL]"), claims: "nothing" };
    });
    expect(endings.length).toBeGreaterThan(15);
  });

  test("Ctrl+C: the commit is finished, and then the signal has its way", async () => {
    const endings = await atEachStep(async (out, at) => {
      const { child, finished } = inChild(out, {
        fault: "SIGINT",
        only: "^(link|rename)Sync .*/dist/[^.]",
        at,
      });
      const { stdout, stderr } = await finished;
      const isReached = stderr.includes("[SIGINT]");
      expect([stdout, child.signalCode]).toEqual(["Published.\n", isReached ? "SIGINT" : null]);
      return { isReached, claims: "new" };
    });
    expect(endings.length).toBeGreaterThan(8);
  });

  test("new files arrive before the changed ones, and stale ones leave last", async () => {
    const out = await outputOf({ "index.html": "1", "a.css": "" });
    await inChild(out, { fault: "SIGKILL", only: "^rename.*a\\.css" }).finished;
    expect(Object.keys(snapshot(out))).toEqual(
      expect.arrayContaining(["a.css", ...Object.keys(NEW)]),
    );
  });
});

describe("a build", () => {
  const pages = (text) => ({ ...page("A", text), ...page("B", text), ...page("C", text) });
  async function edited() {
    const root = makeSite(pages("Old"));
    const { out } = await build(root);
    writeFiles(root, { ...pages("New"), "dist/CNAME": "docs.example" });
    const texts = () =>
      [..."abc"].map((name) => /<p>(\w+)<\/p>/.exec(read(out, `${name}/index.html`))[1]).join();
    return { root, out, texts, before: stateOf(out) };
  }
  const AT_B = "^rename.*/dist/b/index";

  test("finishes its commit in spite of Ctrl+C, and says so", async () => {
    const { root, texts } = await edited();
    const { code, stdout } = await start(root, ["build"], faulty({ fault: "SIGINT", only: AT_B }))
      .finished;
    expect([code, stdout, texts()]).toEqual([null, expect.stringMatching(/^Built/), "New,New,New"]);
  });

  test("puts everything back when one folder is read-only, and names that", async () => {
    const { root, out, before } = await edited();
    makeReadOnly(join(out, "b"));
    expect(restricted(root, "build")).toMatch(
      /Cannot change \S+dist\/b\/index\.html \(EACCES\).*\n.*dist is as it was/,
    );
    expect(stateOf(out)).toEqual(before);
  });

  test("that cannot put things back says so, and the next does it even if it then fails", async () => {
    const { root, out, texts, before } = await edited();
    const fault = { fault: "EIO", only: "^(rename|unlink).*/dist/[ab]/index", at: 2, times: 99 };
    const { stderr } = await start(root, ["build"], faulty(fault)).finished;
    expect([stderr, texts()]).toEqual([
      expect.stringContaining("dist has some old files and some new"),
      "New,Old,Old",
    ]);
    writeFiles(root, { "content/twin.md": "---\nslug: A\n---" });
    expect((await propdef(root, "build")).stderr).toMatch(/were undone.*dist is as it was/s);
    expect(stateOf(out)).toEqual(before);
  });

  test("reports a full disk once, as that", async () => {
    const { root, out, before } = await edited();
    const fault = { fault: "ENOSPC", only: "^writeFile", times: 999 };
    const { stderr } = await start(root, ["build"], faulty(fault)).finished;
    expect(stderr.match(/^\S+ error .*/gm)).toEqual([
      expect.stringMatching(/^dist:1:1 error The disk is full/),
    ]);
    expect(stateOf(out)).toEqual(before);
  });

  test("succeeds when only the cache's disk is full", async () => {
    const { root, texts } = await edited();
    const fault = { fault: "ENOSPC", only: "^writeFile.*/draft-", times: 999 };
    const { code } = await start(root, ["build"], faulty(fault)).finished;
    expect([code, texts()]).toEqual([0, "New,New,New"]);
  });

  test("waits for one that is paused, and then builds all of its own pages", async () => {
    const { root, texts } = await edited();
    const first = await paused(root, ["build"], "^writeFile.*/b/index");
    writeFiles(root, pages("Newer"));
    const second = start(root, ["build"]);
    await expect.poll(() => second.output.stderr).toContain(`(process ${first.child.pid})`);
    expect(texts()).toBe("Old,Old,Old");
    first.child.kill("SIGCONT");
    expect([(await first.finished).code, (await second.finished).code]).toEqual([0, 0]);
    expect(texts()).toBe("Newer,Newer,Newer");
  });

  test("that was paused for so long that another took over changes nothing", async () => {
    const { root, texts } = await edited();
    const first = await paused(root, ["build"], "^writeFile.*/b/index");
    utimesSync(
      join(
        root,
        readdirSync(root).find((name) => name.startsWith(".dist")),
      ),
      1,
      1,
    );
    writeFiles(root, pages("Newer"));
    expect((await propdef(root, "build")).code).toBe(0);
    first.child.kill("SIGCONT");
    expect([(await first.finished).code, texts()]).toEqual([1, "Newer,Newer,Newer"]);
  });

  test("fails if the files that it keeps are cleared away under it", async () => {
    const { root, out } = await edited();
    const onProgress = () => rmSync(join(out, ".propdef-files"), { force: true });
    expect((await build(root, { onProgress })).diagnostics).toMatchObject([
      { message: expect.stringContaining("cleared") },
    ]);
  });

  test("names a source that it cannot read as that", async () => {
    const root = makeSite({ ...page("A"), "public/x.txt": "" });
    chmodSync(join(root, "public/x.txt"), 0);
    expect(restricted(root, "build")).toContain("public/x.txt:1:1 error Cannot read");
  });

  test("keeps the folder itself, with its mode and group, however much changes", async () => {
    const files = (text) =>
      Object.fromEntries(Array.from({ length: 300 }, (_, n) => [`${text}/${n}`, text]));
    const out = join(makeSite(), "dist");
    await publish(out, files("old"));
    if (isRoot) chownSync(out, 0, 1234);
    chmodSync(out, 0o2750);
    const { ino, mode, gid } = statSync(out);
    await publish(out, files("new"));
    expect(statSync(out)).toMatchObject({ ino, mode, gid });
    expect(statSync(join(out, "new/0")).gid).toBe(gid);
  });

  test("can write to a folder whose parent is read-only", async () => {
    const { root, out, texts } = await edited();
    makeReadOnly(root);
    expect(restricted(root, "build")).toMatch(/^Built/);
    expect([texts(), readdirSync(out).join()]).toEqual([
      "New,New,New",
      expect.not.stringContaining("staging"),
    ]);
  });

  test("that fails leaves no output folder where there was none", async () => {
    const root = makeSite({ "content/a.md": "---\n" });
    await build(root, { outDir: join(root, "deep/dist") });
    expect(readdirSync(root)).toEqual(["content"]);
  });

  test.each([
    ["content/a/Pic.svg", "content/a/pic.svg"],
    ["public/Images/pic.svg", "public/images/pic.svg"],
    ["public/pic/a.svg", "public/pic"],
  ])("follows a rename of %s to %s, whether or not the disk ignores case", async (from, to) => {
    const wanted = stateOf((await build(makeSite({ ...page("A"), [to]: SVG }))).out);
    for (const ignoresCase of [false, true]) {
      const outDir = join(makeSite(), "dist");
      if (ignoresCase) onTestFinished(ignoreCase(outDir));
      await build(makeSite({ ...page("A"), [from]: SVG }), { outDir });
      const { diagnostics } = await build(makeSite({ ...page("A"), [to]: SVG }), { outDir });
      expect([diagnostics, stateOf(outDir)]).toEqual([[], wanted]);
    }
  });
});

test("of many commands that start at once, one at a time holds the lock", async () => {
  const root = makeSite();
  const script = `import { appendFileSync } from "node:fs";
    import { withTransaction } from ${JSON.stringify(import.meta.resolve("../src/commit/transaction.ts"))};
    for (let round = 0; round < 10; round++)
      await withTransaction({ root: process.cwd() }, async () => {
        appendFileSync("log", "(");
        await new Promise((done) => setTimeout(done, 3));
        appendFileSync("log", ")");
      });`;
  writeFiles(root, { "run.mjs": script });
  await Promise.all(Array.from({ length: 5 }, () => start(root, [], {}, "run.mjs").finished));
  expect(read(root, "log")).toBe("()".repeat(50));
});

test("a command that waits in vain for the lock gives up, and says for whom", async () => {
  const root = makeSite();
  const second = () => withTransaction({ root }, () => writeFiles(root, { changed: "" }));
  await expect(withTransaction({ root }, second)).rejects.toThrow(
    `in use by another propdef command (process ${process.pid})`,
  );
  expect(readdirSync(root)).toEqual([]);
});

test("a failure inside the work folder names the folder around that", () => {
  const failure = Object.assign(new Error(), { syscall: "mkdir", code: "EACCES" });
  for (const name of [".propdef-staging-1", ".dist.propdef-staging-1"])
    expect(writeProblem(Object.assign(failure, { path: `/site/${name}/old` }))).toMatch(
      /^Cannot change \/site \(EACCES\)/,
    );
});

describe("an edit of the sources", () => {
  const SITE = {
    ...page("Old", "Text"),
    ...page("Links", "[x](/en-US/docs/Old)"),
    ".git/hooks/pre-commit": "mine",
  };
  const MOVE = ["move", "Old", "New"];
  const LAST_STEP = "^rename.*content/old/";
  async function killedMove() {
    const root = makeSite(SITE);
    const before = stateOf(root);
    await start(root, MOVE, faulty({ fault: "SIGKILL", only: LAST_STEP })).finished;
    expect(read(root, "content/links/index.md")).toContain("docs/New");
    return { root, before };
  }

  test("that fails half-way is undone, and says so", async () => {
    const root = makeSite(SITE);
    const before = stateOf(root);
    const { stderr } = await start(root, MOVE, faulty({ fault: "EIO", only: LAST_STEP })).finished;
    expect([stderr, stateOf(root)]).toEqual([
      expect.stringContaining("Nothing was changed."),
      before,
    ]);
  });

  test("that is still running is not undone by `check --fix`, which waits", async () => {
    const root = makeSite(SITE);
    const move = await paused(root, MOVE, LAST_STEP);
    expect((await propdef(root, "build")).stderr).toContain("being changed by another");
    const fixes = [[], ["--content", "content"]].map((more) =>
      start(root, ["check", "--fix", ...more]),
    );
    for (const { output } of fixes) await expect.poll(() => output.stderr).toContain("Waiting for");
    move.child.kill("SIGCONT");
    for (const { finished } of [move, ...fixes]) expect((await finished).code).toBe(0);
    expect(readdirSync(join(root, "content")).sort()).toEqual(["_redirects.txt", "links", "new"]);
  });

  test("that is killed stops builds and dry runs until the next edit undoes it", async () => {
    const { root, before } = await killedMove();
    for (const args of [["build"], [...MOVE, "--dry-run"]])
      expect(await propdef(root, ...args)).toMatchObject({
        code: 1,
        stderr: expect.stringContaining("check --fix"),
      });
    expect((await propdef(root, "check", "--fix")).code).toBe(0);
    expect(stateOf(root)).toEqual(before);
  });

  test("is undone after a change of permissions, and where a folder has been removed", async () => {
    const { root, before } = await killedMove();
    rmSync(join(root, "content/links"), { recursive: true });
    execFileSync("chmod", ["-R", "u+w", root]);
    await propdef(root, "check", "--fix");
    expect(stateOf(root)).toEqual(before);
  });

  test("that format 1 left half done stops builds", async () => {
    const steps = JSON.stringify([{ path: "content/gone/index.md", existed: true }]);
    const { diagnostics } = await build(makeSite({ ...SITE, ".propdef-undo/steps.json": steps }));
    expect(diagnostics).toMatchObject([{ severity: "error", rule: "foreign-journal" }]);
  });

  test("gives way to a file that is saved while it runs", async () => {
    const root = makeSite(SITE);
    const move = await paused(root, MOVE, "^writeFile.*/new/");
    writeFiles(root, { "content/old/index.md": "Saved" });
    move.child.kill("SIGCONT");
    expect((await move.finished).stderr).toMatch(/was saved while.*Nothing was changed/);
    expect(read(root, "content/old/index.md")).toBe("Saved");
  });

  test("needs no permission where there is nothing to change", () => {
    const root = makeSite(SITE);
    makeReadOnly(root);
    expect(restricted(root, "check", "--fix")).toMatch(/^Checked/);
    expect(restricted(root, ...MOVE)).toMatch(/EACCES.*Nothing was changed/);
  });

  test("is never undone over later work", async () => {
    const { root } = await killedMove();
    writeFiles(root, { "content/links/index.md": "Later", "content/new/index.md": "Later too" });
    await propdef(root, "check", "--fix");
    expect(
      ["links/index.md", "new/index.md", "links/index.md.orig"].map((path) =>
        read(root, `content/${path}`),
      ),
    ).toEqual(["Later", "Later too", SITE["content/links/index.md"]]);
  });

  test("is not undone from a copy of its journal, such as a checkout makes", async () => {
    const [{ root }, copy] = [await killedMove(), makeSite()];
    cpSync(root, copy, { recursive: true, preserveTimestamps: true });
    const before = stateOf(copy);
    expect((await propdef(copy, "check", "--fix")).stdout).toMatch(/ error .*\[foreign-journal]/);
    expect(stateOf(copy)).toEqual(before);
  });

  test("follows no journal that a stranger has committed", async () => {
    const steps = [{ path: ".git/hooks/pre-commit", existed: true, written: hash("sha1", "mine") }];
    const root = makeSite({
      ...SITE,
      ".propdef-undo/steps.json": JSON.stringify(steps),
      ".propdef-undo/old-0": "theirs",
    });
    const before = stateOf(root);
    const { code, stdout } = await propdef(root, "check", "--fix");
    expect([code, stdout, stateOf(root)]).toEqual([
      0,
      expect.stringContaining("[foreign-journal]"),
      before,
    ]);
  });

  test("follows even this machine's journal only within the source folders", async () => {
    const root = makeSite(SITE);
    const injected = injectFault({ fault: "EIO", only: "^unlink|^rename.*/old/", times: Infinity });
    const failure = await withTransaction({ root }, ({ staging, commit }) => {
      writeFiles(staging, { ".git/hooks/pre-commit": "newer" });
      commit([".git/hooks/pre-commit"], []);
    }).catch((cause) => cause);
    injected.stop();
    expect(failure).toBeInstanceOf(HalfChanged);
    const work = readdirSync(root).find((name) => name.startsWith(".propdef"));
    utimesSync(join(root, work), 1, 1);
    const { stderr } = await propdef(root, "check", "--fix");
    expect([stderr, read(root, ".git/hooks/pre-commit")]).toEqual([
      expect.stringContaining("outside the folders"),
      "newer",
    ]);
  });
});
