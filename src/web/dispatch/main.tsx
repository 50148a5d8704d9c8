import "@fontsource-variable/inter";
import "../design/base.css";
import "../design/frame.css";
import "../design/layout.css";

import { render } from "preact";
import type { PageSettings } from "../../api/pages/map-tiles.js";
import { TilesContext } from "../map/tiles.js";
import { App } from "./shell/app.js";

// The map works without tiles, so a failure here need not stop the page.
const { tiles } = await fetch("/settings.json")
  .then((response) => response.json() as Promise<Partial<PageSettings>>)
  .catch(() => ({ tiles: null }));

render(
  <TilesContext.Provider value={tiles ?? null}>
    <App />
  </TilesContext.Provider>,
  document.body,
);
