import starlight from "@astrojs/starlight";
import { propdef } from "propdef";

export default {
  site: "https://docs.example",
  integrations: [
    starlight({
      title: "Lantern",
      sidebar: ["guides/install", { label: "CSS reference", link: "/css/" }],
    }),
    propdef({ title: "Lantern CSS", prefix: "css/", content: "reference", generatedPath: "" }),
  ],
};
