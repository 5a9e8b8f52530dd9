import { escapeAttribute, escapeText } from "entities/escape";
import type { SystemFile } from "../catalog/system-files.ts";
import type { Strings } from "../languages/strings.ts";
import { closedHtml } from "./markup.ts";
import { SANDBOX, type Frame, type FrameKind, type SampleCode } from "./sample.ts";
import { readScript } from "./script.ts";
import { sheetFor } from "./stage-runtime.ts";
import { STAGE_STYLES } from "./stage-styles.ts";

const BASE_STYLES = "body{margin:0}svg:not(:root){display:block}";

const DEFAULT_STYLES: Record<FrameKind, string> = {
  sample: BASE_STYLES,
  tabbed: "body{margin:0;padding:2rem 1rem 1rem;font:.9rem/1.5 Inter,system-ui,sans-serif}",
  choices: [
    ":root{color-scheme:light dark;background:light-dark(#fff,#1a1c20);color:light-dark(#1b1b1b,#eee)}",
    "*,::before,::after{box-sizing:border-box}",
    "body{position:relative;height:300px;margin:0;padding:1rem;overflow:hidden;font:1rem Inter,sans-serif}",
    "section{display:flex;align-items:center;justify-content:center;height:100%;text-align:center}",
    "section img{flex-grow:0}",
    "section.flex-column{flex-direction:column;align-items:initial}",
    "section.display-block{display:block}",
    "section.hidden{display:none}",
    ".transition-all{transition:all .3s ease-in}",
  ].join(""),
  stage: STAGE_STYLES,
};

/**
 * Whether a dark reader's frame must be light until it has shown that it can be dark. The site's
 * style sheets may have dark colours, which code that never asked for them would put on white.
 */
export const needsLight = ({ kind, code }: Frame, system: readonly SystemFile[]): boolean =>
  (kind === "sample" || kind === "tabbed") &&
  system.length > 0 &&
  !/color-scheme/i.test(code.html + code.css + code.js);

/** Opened by itself, the file has the site's origin. It then shows itself in a sandbox and stops. */
function guard(strings: Strings, isLight: boolean): string {
  // The title stands in an attribute, in a string, in a script.
  const title = strings.samples.title.replace(
    /["&'<\\\n\r]/g,
    (sign) => `&#${sign.charCodeAt(0)};`,
  );
  return `if(origin!="null"){document.write('<iframe sandbox="${SANDBOX}" title="${title}" style="position:fixed;inset:0;width:100%;height:100%;border:0;color-scheme:light${isLight ? "" : " dark"};background:Canvas"></iframe><plaintext hidden>');document.querySelector("iframe").src=location.href}`;
}

const [CSS_OPEN, CSS_CLOSE] = ['<style id="css-output">', "</style></head><body>"];
const [JS_OPEN, JS_CLOSE] = ['<script id="js-output"', "</script>"];
const END = "</body></html>";

const safeCss = (css: string): string => css.replace(/<\/(?=style)/gi, "<\\/");

function safeJs(js: string): string {
  // `<!--` before `<script` would make the parser skip the real closing tag.
  const uncommented = /<script/i.test(js) ? js.replaceAll("<!--", "\\x3C!--") : js;
  return uncommented.replace(/<\/(?=script)/gi, "<\\/");
}

/** MDN's tabbed demos may use these without declaring them. */
const DEMO_FONTS = {
  "Fira Sans": "FiraSans-Regular",
  "Dancing Script": "dancing-script/dancing-script-regular",
  molot: "molot",
  rapscallion: "rapscall",
};

/** `@font-face` rules for those of the demo fonts that a demo asks for. */
export function demoFontsFor({ kind, code }: Frame): string {
  const wanted = Object.entries(DEMO_FONTS).filter(
    ([family]) => kind === "tabbed" && code.css.includes(family),
  );
  return wanted
    .map(
      ([family, file]) =>
        `@font-face{font-family:"${family}";src:url(/shared-assets/fonts/${file}.woff2)}`,
    )
    .join("");
}

const asAttribute = (value: string): string => escapeAttribute(value).replaceAll("<", "&lt;");

/** The script that runs a frame, and what shows its first choice where scripts are off. */
function runtimeOf(
  { choice, grows, staging }: Frame,
  siteFilesUrl: string,
  hasSystem: boolean,
): string {
  const script = (name: string, data: string): string =>
    `<script src="${escapeAttribute(`${siteFilesUrl}/${name}`)}"${data}></script>`;
  if (choice === undefined)
    return script("frame.js", (grows ? " data-grows" : "") + (hasSystem ? " data-has-system" : ""));
  if (staging) {
    // The choice may have layers of its own, which must come after the stage's.
    const styles = `<style>@layer stage;</style><style id="choice">${safeCss(sheetFor(choice, staging))}</style>`;
    return script("stage.js", ` data-staging="${asAttribute(JSON.stringify(staging))}"`) + styles;
  }
  const withoutScripts = `<noscript><style>#example-element{${choice.replaceAll("<", "\\3c ")}}</style></noscript>`;
  return (
    script("frame.js", `${grows ? " data-grows" : ""} data-choice="${asAttribute(choice)}"`) +
    withoutScripts
  );
}

const tagFor = ({ kind, href, isModule }: SystemFile): string =>
  kind === "css"
    ? `<link rel="stylesheet" href="${asAttribute(href)}" data-system>`
    : `<script src="${asAttribute(href)}"${isModule ? ' type="module"' : ""}></script>`;

interface Surroundings {
  /** `@font-face` rules. */
  fonts?: string;
  system?: SystemFile[];
  /** For an import map. */
  imports?: Record<string, string>;
}

/** Everything of a frame's file that comes before the author's code. */
export function documentHead(
  frame: Frame,
  strings: Strings,
  siteFilesUrl: string,
  { fonts = "", system = [], imports = {} }: Surroundings = {},
): string {
  const { kind, title, lang = strings.locale.tag } = frame;
  return [
    `<!doctype html><html lang="${lang}"><head><meta charset="utf-8"><script>${guard(strings, needsLight(frame, system))}</script>`,
    `<meta name="viewport" content="width=device-width"><meta name="robots" content="noindex">`,
    `<title>${escapeText(title)}</title><style id="frame-defaults">@layer frame-defaults{${DEFAULT_STYLES[kind]}${fonts}}</style>`,
    system
      .filter(({ kind }) => kind === "css")
      .map(tagFor)
      .join(""),
    Object.keys(imports).length > 0
      ? `<script type="importmap">${JSON.stringify({ imports }).replaceAll("<", "\\u003c")}</script>`
      : "",
    runtimeOf(frame, siteFilesUrl, system.length > 0),
    system
      .filter(({ kind }) => kind === "js")
      .map(tagFor)
      .join(""),
  ].join("");
}

export function composeDocument(head: string, { html, css, js }: SampleCode): string {
  return (
    head +
    CSS_OPEN +
    safeCss(css) +
    CSS_CLOSE +
    closedHtml(html) +
    (js && JS_OPEN + (readScript(js).isModule ? ' type="module">' : ">") + safeJs(js) + JS_CLOSE) +
    END
  );
}

/** The inverse of `composeDocument`, for the editor. */
export function splitDocument(text: string): { head: string; code: SampleCode } {
  const cssStart = text.indexOf(CSS_OPEN);
  const cssEnd = text.indexOf(CSS_CLOSE, cssStart);
  const body = text.slice(cssEnd + CSS_CLOSE.length, text.lastIndexOf("</body>"));
  const jsStart = body.lastIndexOf(JS_OPEN);
  return {
    head: text.slice(0, cssStart),
    code: {
      html: jsStart < 0 ? body : body.slice(0, jsStart),
      css: text.slice(cssStart + CSS_OPEN.length, cssEnd),
      js:
        jsStart < 0
          ? ""
          : body.slice(body.indexOf(">", jsStart) + 1, body.indexOf(JS_CLOSE, jsStart)),
    },
  };
}
