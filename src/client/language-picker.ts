import { decodePath } from "../catalog/slug.ts";

/** The part of the page that the address names, while that is in view; else the last heading to have gone by. */
function placeInPage(): Element | undefined {
  const named = document.getElementById(decodePath(location.hash.slice(1)));
  const { top = -1 } = named?.getBoundingClientRect() ?? {};
  if (named && top >= 0 && top < innerHeight) return named;
  // A little below where a jump puts a heading.
  const line = Number.parseFloat(getComputedStyle(document.documentElement).scrollPaddingTop) + 32;
  const headings = [...document.querySelectorAll("article :is(h2, h3, h4)[id]")];
  return scrollY > 0
    ? headings.findLast((each) => each.getBoundingClientRect().top < line)
    : undefined;
}

// Every language's page answers to the original's ids.
document.getElementById("pd-languages")?.addEventListener("beforetoggle", ({ currentTarget }) => {
  const place = placeInPage();
  const { id = "" } = place?.querySelector(":scope > [data-alias]") ?? place ?? {};
  for (const link of (currentTarget as Element).querySelectorAll<HTMLAnchorElement>(
    "[data-same-page]",
  ))
    link.hash = id;
});
