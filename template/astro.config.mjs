import { propdef } from "propdef";

export default {
  integrations: [propdef({ title: "Our CSS" })],
};
