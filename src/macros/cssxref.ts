import { decodeHTML } from "entities/decode";
import { idFromText } from "../catalog/ids.ts";
import { stemOf } from "../catalog/page-kind.ts";
import { parseCssName } from "../catalog/references.ts";
import { lastSegment } from "../catalog/slug.ts";
import { code, text } from "../html/hast.ts";
import type { Macro } from "./macro.ts";

/**
 * Links to a property, type, function, selector, at-rule or descriptor.
 * `{{cssxref("width")}}`, `{{cssxref("<length>")}}`, `{{cssxref("@page/size", "size", "#syntax")}}`
 */
export const cssxref: Macro = {
  names: ["cssxref"],
  parameters: ["name", "label?", "anchor?"],
  expand([written = "", label, anchor], context) {
    const [name = "", fragment = anchor?.replace(/^#/, "")] = written.split(/(?<!&)#/);
    const target = context.catalog.toName(name, fragment && idFromText(decodeHTML(fragment)));
    const { path, isType, isCalled } = parseCssName(name);
    const stem = stemOf(lastSegment(decodeHTML(path)));
    let shown = isCalled || target.type === "css-function" ? `${stem}()` : stem;
    if (target.type === "custom-element") shown = `<${stem.replace("{}", "")}>`;
    else if (isType || (target.type === "css-type" && !isCalled)) shown = `<${shown}>`;
    const content = label === undefined ? [text(shown)] : context.parseHtml(label);
    return context.link(target, decodeHTML(name), [code(content)]);
  },
};
