import { propdef } from "propdef";

export default {
  integrations: [
    propdef({
      title: "Our CSS",
      // Puts generated pages at /tokens/--brand-color/, and not under /web/css/reference/.
      // generatedPath: "tokens/",
      // What every live sample loads first.
      // samples: { css: ["./src/system.css"], js: ["./src/elements.js"] },
    }),
  ],
};
