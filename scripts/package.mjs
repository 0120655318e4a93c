// npm run package [-- ELECTRON-BUILDER ARGUMENTS]: builds this system's installers into release/, on the official Electron.
import { run } from "./lib/run.mjs";
import { ensureBuilt } from "./lib/setup.mjs";

// A Debian package must name a home page, which only whoever publishes the build knows.
const homepage = process.env.DATESTONE_HOMEPAGE;

ensureBuilt();
run([
  process.execPath,
  "node_modules/electron-builder/cli.js",
  ...(homepage ? [`-c.extraMetadata.homepage=${homepage}`] : []),
  ...process.argv.slice(2),
]);
