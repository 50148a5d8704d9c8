import "../design/base.css";
import "../design/layout.css";

import { render } from "preact";
import { App } from "./app.js";
import "./drive.css";
import { keepPageOnPhone } from "./offline/page-updates.js";
import "./screens/answers.css";
import "./screens/bars.css";
import "./screens/stops.css";
import { InDriversLanguage } from "./wording/in-drivers-language.js";

document.querySelector(".before-script")?.remove();
render(
  <InDriversLanguage>
    <App />
  </InDriversLanguage>,
  document.body,
);
keepPageOnPhone();
