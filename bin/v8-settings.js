import v8 from "node:v8";

const MEGABYTE = 2 ** 20;
/** Of each half of the young generation. Node 24 allows 64, but so much new memory is slow to touch. */
const HALF_MEGABYTES = 12;

const halfMegabytes = () =>
  v8.getHeapSpaceStatistics().find(({ space_name: name }) => name === "new_space").space_size /
  (2 * MEGABYTE);

const growBy = (factor) => v8.setFlagsFromString(`--semi-space-growth-factor=${factor}`);

/** A running heap takes no new limit. So objects that stay alive make it grow once, and then it may not again. */
function limitYoungGeneration() {
  growBy(Math.ceil(HALF_MEGABYTES / Math.max(1, halfMegabytes())));
  const alive = [];
  while (halfMegabytes() < HALF_MEGABYTES && alive.length < 200) alive.push(Array(10_000).fill(0));
  // With little memory, the limit is lower already.
  if (halfMegabytes() < HALF_MEGABYTES) return growBy(2);
  growBy(1);
  // Threads cannot grow either, so they start at that size.
  v8.setFlagsFromString(`--min-semi-space-size=${HALF_MEGABYTES}`);
  // So little is collected sooner than other threads wake to help.
  v8.setFlagsFromString("--no-parallel-scavenge");
}

/** Each setting is measured in docs/performance.md. The compile cache holds for one set, so it comes after. */
export function tuneV8() {
  // The top tier takes more time from busy cores than it wins back within a build.
  v8.setFlagsFromString("--no-turbofan");
  // That of Node 24. The one before has a low limit, and later ones may lack these flags.
  const isKnown = process.versions.v8.startsWith("13.");
  const isChosen = /semi.space/.test(`${process.execArgv} ${process.env.NODE_OPTIONS}`);
  if (isKnown && !isChosen) limitYoungGeneration();
}
