// Builds the browser code into static/. The same sources always give the same bytes.
import { existsSync, readdirSync, writeFileSync } from "node:fs";
import { pathToFileURL } from "node:url";
import { build } from "esbuild";
import openapiTS, { astToString } from "openapi-typescript";

const spec = "web/openapi.yaml";
if (existsSync(spec)) {
  const types = await openapiTS(pathToFileURL(spec), { defaultNonNullable: false });
  const notice = `// Generated from ${spec} by npm run build. Do not edit.\n`;
  writeFileSync("web/client/api/schema.d.ts", notice + astToString(types));
}

const common = {
  bundle: true,
  minify: true,
  target: ["chrome111", "firefox115", "safari16.4"],
  legalComments: "none",
  logLevel: "warning",
};

await build({
  ...common,
  entryPoints: { app: "web/client/main.tsx" },
  outdir: "static",
  assetNames: "fonts/[name]",
  // The only pictures are those of Leaflet's own markers and layer switcher, which are not used.
  loader: { ".woff2": "file", ".png": "empty" },
});

// Each NAME.entry.ts or NAME.entry.css of the cab page becomes web/cab/assets/NAME.js or NAME.css.
const cab = "web/cab/client";
const entries = existsSync(cab) ? readdirSync(cab).filter((name) => name.includes(".entry.")) : [];
if (entries.length > 0) {
  await build({
    ...common,
    entryPoints: entries.map((name) => ({ in: `${cab}/${name}`, out: name.split(".")[0] })),
    outdir: "web/cab/assets",
    loader: { ".png": "empty" },
  });
}
