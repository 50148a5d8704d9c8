import { createHash } from "node:crypto";
import { join } from "node:path";
import { fileURLToPath } from "node:url";
import { defineConfig } from "vite";

const here = fileURLToPath(new URL(".", import.meta.url));
const WORKER = "drive/service-worker.js";

/** Tells the service worker which files make up the driver's page. Their names hold hashes, known only now. */
const offlineFiles = {
  name: "offline-files",
  enforce: "post",
  generateBundle(_, bundle) {
    const page = String(bundle["drive/index.html"].source);
    const linked = [...page.matchAll(/(?:src|href)="(\/[^"]+)"/g)].map(([, path]) => path);
    const version = createHash("sha256").update(page).digest("hex").slice(0, 12);
    const build = { version, paths: ["/drive/", ...new Set(linked)] };
    bundle[WORKER].code = `const BUILD = ${JSON.stringify(build)};\n${bundle[WORKER].code}`;
  },
};

export default defineConfig({
  plugins: [offlineFiles],
  build: {
    outDir: join(here, "../../dist/web"),
    emptyOutDir: true,
    // The content security policy admits nothing inline.
    assetsInlineLimit: 0,
    modulePreload: { polyfill: false },
    license: { fileName: "assets/licences.md" },
    reportCompressedSize: false,
    rolldownOptions: {
      input: {
        dispatch: join(here, "index.html"),
        drive: join(here, "drive/index.html"),
        docs: join(here, "docs/index.html"),
        worker: join(here, "drive/worker/service-worker.ts"),
      },
      output: { entryFileNames: ({ name }) => (name === "worker" ? WORKER : "assets/[name]-[hash].js") },
    },
  },
});
