let entries: { link: HTMLAnchorElement; heading: HTMLElement }[] = [];

function markCurrent(): void {
  const line = innerHeight / 4;
  const isAtEnd = scrollY > 0 && scrollY + innerHeight >= document.documentElement.scrollHeight - 1;
  const current = entries.findLast(
    ({ heading }) => heading.getBoundingClientRect().top <= (isAtEnd ? innerHeight : line),
  );
  for (const entry of entries) entry.link.ariaCurrent = entry === current ? "location" : null;
}

/** Marks the entry of the table of contents whose section is being read. */
export function followScroll(): void {
  entries = [...document.querySelectorAll<HTMLAnchorElement>(".contents a")].flatMap((link) => {
    const heading = document.getElementById(link.getAttribute("href")?.slice(1) ?? "");
    return heading ? { link, heading } : [];
  });
  markCurrent();
}

addEventListener("scroll", markCurrent, { passive: true });
