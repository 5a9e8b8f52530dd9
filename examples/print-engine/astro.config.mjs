import { defineMacro, propdef } from "propdef";

/** `{{Since}}`: the version of the engine that first had the page's subject. */
const since = defineMacro({
  name: "Since",
  component: "Since",
  props(_, { page, support }) {
    const [statement] = [support.feature(page.compat[0] ?? "")?.__compat?.support?.press].flat();
    return statement && { version: statement.version_added };
  },
});

export default {
  integrations: [
    propdef({
      title: "Print engine CSS",
      customCss: ["./site.css"],
      macros: [since],
      components: { Since: "./Since.astro" },
    }),
  ],
};
