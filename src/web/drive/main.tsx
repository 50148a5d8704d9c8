import "../design/base.css";
import "../design/layout.css";

import { render } from "preact";
import { App } from "./app.js";
import "./drive.css";
import "./screens/answers.css";
import "./screens/bars.css";

render(<App />, document.body);

// Browsers offer service workers over HTTPS and on localhost alone. Without one, only a reload needs signal.
if ("serviceWorker" in navigator && navigator.onLine) {
  navigator.serviceWorker.register("/drive/service-worker.js").catch(console.warn);
}
