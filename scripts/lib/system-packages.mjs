import { existsSync } from "node:fs";
import { outputOf, run } from "./run.mjs";

/** @typedef {{ name: string, present: () => boolean }} Need */

/** @type {string | undefined} */
let libraries;

/** @type {(name: string, file: string) => Need} */
const library = (name, file) => ({
  name,
  present: () => (libraries ??= outputOf(["/sbin/ldconfig", "-p"]) ?? "").includes(file),
});

/** @type {(name: string, command: string) => Need} */
const program = (name, command) => ({ name, present: () => outputOf(["sh", "-c", `command -v ${command}`]) !== null });

export const forElectron = [
  library("libgtk-3-0", "libgtk-3.so.0"),
  library("libnss3", "libnss3.so"),
  library("libasound2", "libasound.so.2"),
  library("libgbm1", "libgbm.so.1"),
  library("libxss1", "libXss.so.1"),
  library("libxtst6", "libXtst.so.6"),
  { name: "fonts-dejavu-core", present: () => existsSync("/usr/share/fonts") },
];

export const forTests = [
  ...forElectron,
  program("xvfb", "xvfb-run"),
  program("xauth", "xauth"),
  program("libxml2-utils", "xmllint"),
  program("unzip", "unzip"),
  program("zip", "zip"),
  program("parallel", "parallel"),
  program("strace", "strace"),
  program("time", "/usr/bin/time"),
  { name: "python3-xmlschema", present: () => outputOf(["/usr/bin/python3", "-c", "import xmlschema"]) !== null },
  program("proj-bin", "cs2cs"),
  program("python3", "/usr/bin/python3"),
];

export const forWine = [program("wine", "wine"), { name: "wine64", present: () => existsSync("/usr/lib/wine/wine64") }];

/**
 * Installs what is missing when run as root. Otherwise it prints the line to run, and ends the process.
 * @param {Need[]} needs
 * @returns {void}
 */
export function ensureSystemPackages(needs) {
  if (process.platform !== "linux") return;
  const missing = needs.filter((need) => !need.present()).map((need) => need.name);
  if (missing.length === 0) return;
  if (!existsSync("/usr/bin/apt-get")) {
    console.error(`This may fail without your system's counterparts of these Debian packages: ${missing.join(" ")}`);
    return;
  }
  if (process.getuid?.() !== 0) {
    const names = missing.map(currentName).join(" ");
    console.error(
      `Some system packages are missing. Run this, then try again:\n\n  sudo apt-get update && sudo apt-get install -y ${names}\n`,
    );
    process.exit(1);
  }
  console.log(`Installing system packages: ${missing.join(" ")}`);
  const env = { ...process.env, DEBIAN_FRONTEND: "noninteractive" };
  run(["apt-get", "update", "-qq"], { env });
  run(["apt-get", "install", "-y", "-qq", "--no-install-recommends", ...missing.map(currentName)], {
    env,
    stdio: ["ignore", "ignore", "inherit"],
  });
}

/**
 * Debian 13 and Ubuntu 24.04 renamed some libraries.
 * @param {string} name
 * @returns {string}
 */
function currentName(name) {
  return outputOf(["apt-cache", "show", `${name}t64`]) ? `${name}t64` : name;
}
