import { sidebar as words, statuses } from "virtual:propdef/strings";
import type { NavNode } from "../catalog/nav-node.ts";
import { langOf, make, setChildren, toOriginal } from "./dom.ts";
import { loadLanguageFile } from "./site-files.ts";

const labelOf = ({ label, isCode, lang }: NavNode): Node | string =>
  isCode ? make("code", {}, label) : lang ? make("bdi", { lang }, label) : label;

const holdsCurrent = ({ url, children = [] }: NavNode): boolean =>
  url === location.pathname || children.some(holdsCurrent);

/** A link cannot be part of a `<summary>`, so a group's own page starts its list. */
const entriesOf = ({ url, hreflang, children = [] }: NavNode): NavNode[] =>
  url === undefined
    ? children
    : [{ label: words.overview, url, hreflang, lang: langOf("sidebar").lang }, ...children];

function itemsOf(nodes: readonly NavNode[]): HTMLElement[] {
  return nodes.map((node) => {
    const { url, children, status = [] } = node;
    if (children) {
      const isOpen = holdsCurrent(node) || (node.isApart && node.isOpen);
      return make(
        "li",
        { class: node.isApart ? "apart" : undefined },
        make(
          "details",
          { open: isOpen ? "" : undefined },
          make("summary", {}, labelOf(node)),
          make("ul", {}, itemsOf(entriesOf(node))),
        ),
      );
    }
    const badges = status.map((each) =>
      make("span", {
        class: `badge ${each}`,
        role: "img",
        "aria-label": statuses[each],
        title: statuses[each],
      }),
    );
    return make(
      "li",
      {},
      make(
        "a",
        {
          href: url,
          "aria-current": holdsCurrent(node) ? "page" : undefined,
          ...toOriginal(node.hreflang),
        },
        labelOf(node),
        badges,
      ),
    );
  });
}

async function groupOf(link: HTMLElement): Promise<NavNode> {
  const [sidebar = 0, ...path] = link.dataset.group?.split("-").map(Number) ?? [];
  const sidebars = (await loadLanguageFile("sidebars.json")) as NavNode[][];
  const root: NavNode = { label: "", children: sidebars[sidebar] };
  const group = path.reduce<NavNode | undefined>((node, index) => node?.children?.[index], root);
  if (!group?.children) throw new RangeError("The sidebar has changed since this page was built.");
  return group;
}

/** Turns each link that stands for a group into one that opens in place. */
export function foldGroups(): void {
  for (const link of document.querySelectorAll<HTMLAnchorElement>(".sidebar a.group")) {
    const summary = make("summary", { lang: link.lang || undefined }, [...link.childNodes]);
    const details = make("details", {}, summary);
    const fill = async (): Promise<void> => {
      details.append(make("ul", {}, itemsOf(entriesOf(await groupOf(link)))));
    };
    details.addEventListener("toggle", () => void fill().catch(() => location.assign(link.href)), {
      once: true,
    });
    const hadFocus = document.activeElement === link;
    link.replaceWith(details);
    if (hadFocus) summary.focus();
  }
}

/** Replaces the part of a list that the page carries with the whole list. */
async function showAll(link: HTMLElement): Promise<void> {
  const list = link.closest("ul");
  const { children: nodes = [] } = await groupOf(link);
  const hadFocus = document.activeElement === link;
  if (list) setChildren(list, [...list.querySelectorAll(":scope > .overview"), ...itemsOf(nodes)]);
  if (hadFocus)
    (
      list?.querySelector<HTMLElement>("[aria-current]") ??
      list?.querySelector<HTMLElement>("a, summary")
    )?.focus();
}

export function revealCurrent(): void {
  const sidebar = document.getElementById("pd-sidebar");
  const current = sidebar?.querySelector<HTMLElement>("[aria-current]");
  if (sidebar && current && current.offsetTop > sidebar.clientHeight * 0.8)
    sidebar.scrollTop = current.offsetTop - sidebar.clientHeight / 2;
}

document.addEventListener("click", (event) => {
  const link =
    event.target instanceof Element
      ? event.target.closest<HTMLAnchorElement>(".sidebar .more")
      : null;
  if (!link) return;
  event.preventDefault();
  showAll(link).catch(() => location.assign(link.href));
});

document.addEventListener(
  "toggle",
  ({ target }) => {
    if (target instanceof Element && target.matches(".sidebar:popover-open")) revealCurrent();
  },
  true,
);
