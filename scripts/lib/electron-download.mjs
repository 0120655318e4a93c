import { spawnSync } from "node:child_process";
import { readFileSync } from "node:fs";
import path from "node:path";

/** A server that has sent nothing by then never will. A download that has begun may take as long as it needs. */
const firstByteSeconds = 30;

/** @typedef {{ cause: string, wrongChecksum: boolean }} DownloadFailure */

/**
 * Downloads and unpacks the official Electron. Its own installer hides why a connection failed, and shows no progress
 * for half a minute, so the archive is fetched here, and the installer finds it in the cache.
 * @param {string} home The folder of the `electron` package.
 * @returns {Promise<DownloadFailure | null>}
 */
export async function downloadElectron(home) {
  /** @type {(name: string) => any} */
  const read = (name) => JSON.parse(readFileSync(path.join(home, name), "utf8"));
  const { version } = read("package.json");
  const { downloadArtifact, initializeProxy } = await import("@electron/get");
  if (adoptProxy()) initializeProxy();

  console.log(`Downloading Electron ${version}…`);
  const stop = new AbortController();
  const silence = setTimeout(
    () => stop.abort(new Error(`the server sent nothing for ${firstByteSeconds} seconds`)),
    firstByteSeconds * 1000,
  );
  const show = progressLines();
  try {
    await downloadArtifact({
      version,
      artifactName: "electron",
      platform: process.platform,
      arch: process.arch,
      checksums: read("checksums.json"),
      cacheRoot: process.env.electron_config_cache,
      downloadOptions: {
        quiet: true,
        signal: stop.signal,
        getProgressCallback: async (/** @type {Progress} */ progress) => {
          clearTimeout(silence);
          show(progress);
        },
      },
    });
  } catch (error) {
    return { cause: causeOf(error), wrongChecksum: /checksum/i.test(String(error)) };
  } finally {
    clearTimeout(silence);
  }
  const { status } = spawnSync(process.execPath, [path.join(home, "install.js")], { stdio: "inherit" });
  return status === 0 ? null : { cause: "its installer failed, as shown above", wrongChecksum: false };
}

/** @returns {boolean} Whether a proxy is set. One that only npm knows of is put where the download looks for it. */
function adoptProxy() {
  const { env } = process;
  if (!(env.https_proxy || env.HTTPS_PROXY || env.http_proxy || env.HTTP_PROXY)) {
    const ofNpm = env.npm_config_https_proxy || env.npm_config_proxy;
    if (!ofNpm) return false;
    env.http_proxy = env.https_proxy = ofNpm;
    if (env.npm_config_noproxy) env.no_proxy = env.npm_config_noproxy;
  }
  env.ELECTRON_GET_USE_PROXY = "1";
  return true;
}

/** @typedef {{ transferred: number, total: number | null }} Progress */

/** @returns {(progress: Progress) => void} Prints a line for each twentieth, which suits a log as well as a terminal. */
function progressLines() {
  let shown = -1;
  /** @type {(bytes: number) => string} */
  const megabytes = (bytes) => (bytes / 1e6).toFixed(1);
  return ({ transferred, total }) => {
    const step = Math.floor(total ? (20 * transferred) / total : transferred / 5e6);
    if (step > shown) console.log(`  ${megabytes(transferred)}${total ? ` of ${megabytes(total)}` : ""} MB`);
    shown = step;
  };
}

/**
 * Node says only "fetch failed", and keeps the reason further in.
 * @param {unknown} error
 * @returns {string}
 */
function causeOf(error) {
  if (error instanceof AggregateError) return error.errors.map(causeOf).join("; ");
  if (!(error instanceof Error)) return String(error);
  return error.cause ? `${error.message}: ${causeOf(error.cause)}` : error.message;
}
