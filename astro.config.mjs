import { propdef } from "./src/index.ts";

export default {
  // This repository's src/ holds the tool; the site itself has no Astro sources.
  srcDir: "./site",
  integrations: [propdef({ title: "CSS reference", logo: "logo.svg" })],
};
