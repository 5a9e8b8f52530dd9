import type { BrowserContext, CDPSession, Page } from "playwright-core";
import { en } from "../languages/en.ts";
import { composeDocument, documentHead } from "../samples/document.ts";
import type { ToFrame } from "../samples/frame-messages.ts";
import { SANDBOX, type Frame } from "../samples/sample.ts";
import type { Scene } from "../samples/scene.ts";
import { STAGE_RUNTIME } from "../samples/stage-runtime.ts";
import { PERFORMERS, type Box } from "./actions.ts";

/** A demo's frame on a phone. */
export const STAGE_SIZE = { width: 340, height: 300 };

/** All that a reader perceives of one choice. */
export interface Look {
  /** For each step of the action, PNG files in base 64: one, or one for each moment if something moves. */
  steps: string[][];
  /** What no picture holds: the pointer's shape, and whether a jump to a link glides. */
  extras: string;
}

/** Never asked for: the route answers first. */
const ORIGIN = "http://localhost";
/** Milliseconds into an animation or transition. */
const MOMENTS = [150, 450, 900, 1400, 2300, 3600, 5300];
/** A blinking caret would make any two pictures differ. */
const STEADY_CARET = "<style>*{caret-animation:manual}</style>";

/** Runs in the browser. Waits until nothing scrolls, and says how many frames saw something move. */
async function settle(quietFrames: number): Promise<number> {
  const positions = (): string =>
    Array.from(document.querySelectorAll("*"), (each) => each.scrollTop + each.scrollLeft).join();
  let [last, quiet, moves] = [positions(), 0, 0];
  for (let frame = 0; frame < 240 && quiet < quietFrames; frame++) {
    await new Promise(requestAnimationFrame);
    const now = positions();
    [quiet, moves] = now === last ? [quiet + 1, moves] : [0, moves + 1];
    last = now;
  }
  await document.fonts.ready;
  await Promise.allSettled(Array.from(document.images, (image) => image.decode()));
  return moves;
}

/** What `seek` has stopped, and the time at which each stood. */
type Holder = Window & { held?: Map<Animation, number> };

/** Runs in the browser. Puts whatever runs by the clock at one moment, and says whether anything does. */
function seek(moment: number): boolean {
  const held = ((window as Holder).held ??= new Map<Animation, number>());
  for (const animation of document.getAnimations())
    if (animation.playState === "running" && animation.timeline === document.timeline)
      held.set(animation, held.get(animation) ?? Number(animation.currentTime));
  for (const [animation, start] of held)
    if (animation.playState !== "idle")
      animation.currentTime = Math.max(0, start + moment * animation.playbackRate);
  return held.size > 0;
}

/** One tab that shows scenes in the sandbox that they have on a page. */
export class StageTab {
  readonly page: Page;
  readonly errors = new Set<string>();
  readonly #session: CDPSession;
  #html = "";

  private constructor(page: Page, session: CDPSession) {
    this.page = page;
    this.#session = session;
    page.on("pageerror", ({ message }) => this.errors.add(message));
  }

  static async open(context: BrowserContext): Promise<StageTab> {
    const page = await context.newPage();
    const tab = new StageTab(page, await context.newCDPSession(page));
    await page.route(`${ORIGIN}/**`, (route) => {
      const { pathname } = new URL(route.request().url());
      if (pathname === "/stage.js")
        return route.fulfill({ contentType: "text/javascript", body: STAGE_RUNTIME });
      const headers = { "content-security-policy": `sandbox ${SANDBOX}` };
      return pathname === "/"
        ? route.fulfill({ contentType: "text/html", headers, body: tab.#html })
        : route.fulfill({ status: 404 });
    });
    return tab;
  }

  async load(frame: Frame): Promise<void> {
    this.#html = composeDocument(documentHead(frame, en, "") + STEADY_CARET, frame.code);
    this.errors.clear();
    await this.page.goto(`${ORIGIN}/`, { timeout: 30_000 });
    // With the clock stopped, a slow machine sees the same moments as a fast one.
    await this.#session.send("Animation.setPlaybackRate", { playbackRate: 0 });
  }

  /** The visible part of the first element that a selector matches. */
  boxOf(selector: string): Promise<Box | undefined> {
    return this.page.evaluate((wanted) => {
      const host = wanted.replace(/::[\w-]+(\([^)]*\))?/g, "") || "*";
      const found =
        CSS.supports(`selector(:is(${host}))`) && document.querySelector(`:is(${host})`);
      if (!found) return undefined;
      const { left, top, right, bottom } = found.getBoundingClientRect();
      const [x, y] = [Math.max(left, 0), Math.max(top, 0)];
      return {
        x,
        y,
        width: Math.min(right, innerWidth) - x,
        height: Math.min(bottom, innerHeight) - y,
      };
    }, selector);
  }

  async try(css: string, { action, on }: Scene): Promise<Look> {
    const { page } = this;
    const result: Look = { steps: [], extras: "" };
    const look = async (): Promise<void> => {
      const moves = await page.evaluate(settle, action === "scroll" || action === "click" ? 6 : 2);
      if (action === "click" && moves > 2) result.extras += " glides";
      const pictures: string[] = [];
      result.steps.push(pictures);
      for (const moment of MOMENTS) {
        const isMoving = await page.evaluate(seek, moment);
        const shot = await this.#session.send("Page.captureScreenshot", { optimizeForSpeed: true });
        pictures.push(shot.data);
        if (!isMoving) return;
      }
      await page.evaluate(() => (window as Holder).held?.clear());
    };

    // A click on nothing ends any hover, focus or selection, and Tab starts from the top again.
    if (action && action !== "play") await page.mouse.click(1, 1);
    await page.evaluate(
      async (message) => {
        if (location.hash) location.hash = "none";
        postMessage(message, "*");
        for (let frame = 0; frame < (message.plays ? 3 : 1); frame++)
          await new Promise((resolve) => setTimeout(() => requestAnimationFrame(resolve)));
      },
      { type: "choice", css, plays: action === "play" } satisfies ToFrame,
    );
    if (action !== "play") await look();
    const box = action && ((await this.boxOf(on)) ?? (await this.boxOf(".scene")));
    if (!action || !box) return result;
    await PERFORMERS[action](page, box, look);
    if (action === "hover")
      result.extras += await page.evaluate(() => {
        const pointed = [...document.querySelectorAll(":hover")].at(-1);
        return pointed ? getComputedStyle(pointed).cursor : "";
      });
    return result;
  }
}
