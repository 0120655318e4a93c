import { msg, phrase } from "../../../shared/i18n";
import { Failure, throwIfCancelled, type Job } from "../../../shared/io";
import { catalogueLimits } from "../../../shared/limits";
import { proxyFor, type SystemProxy } from "./proxy";

const accept = "text/turtle, application/n-triples;q=0.9, application/rdf+xml;q=0.8, */*;q=0.1";
const redirects = { statuses: [301, 302, 303, 307, 308], limit: 20 };
const advice = msg("Check the address and the connection, or download the file and observe that.");

/** The one place where Datestone uses the network. `finalUrl` is where the redirects ended. */
export async function fetchDataset(
  url: string,
  job: Job & { systemProxy?: SystemProxy },
): Promise<{ bytes: Uint8Array; finalUrl: string }> {
  checkUrl(url);
  const { datasetBytes, fetchSilenceSeconds } = catalogueLimits;
  const stop = new AbortController();
  const abort = (): void => stop.abort();
  const silence = setTimeout(abort, fetchSilenceSeconds * 1000);
  job.signal.addEventListener("abort", abort);
  try {
    throwIfCancelled(job);
    const response = await follow(new URL(url), stop.signal, job.systemProxy);
    if (response.status !== 200 || !response.body) {
      const status = `${response.status} ${response.statusText}`.trim();
      throw new Failure("unreadable", phrase("{url} answered {status}.", { url, status }), advice);
    }
    const announced = Number(response.headers.get("content-length"));
    const chunks: Uint8Array[] = [];
    let done = 0;
    for (const reader = response.body.getReader(); Math.max(done, announced) <= datasetBytes; silence.refresh()) {
      const { value } = await reader.read();
      if (!value) return { bytes: Buffer.concat(chunks), finalUrl: response.url };
      chunks.push(value);
      done += value.length;
      job.report({
        stage: msg("Fetching the data set"),
        done,
        total: announced < done ? 0 : announced,
        unit: "bytes",
        subject: url,
      });
    }
    throw new Failure(
      "limit",
      phrase("{url} has more than {limit} bytes.", { url, limit: datasetBytes }),
      "Download the file, and observe only its concepts (--concepts).",
    );
  } catch (error) {
    throwIfCancelled(job);
    if (error instanceof Failure) throw error;
    if (stop.signal.aborted) {
      throw new Failure(
        "unreadable",
        phrase("Cannot fetch {url}: it was silent for {seconds} seconds.", { url, seconds: fetchSilenceSeconds }),
        advice,
      );
    }
    throw new Failure("unreadable", phrase("Cannot fetch {url}: {cause}.", { url, cause: causeOf(error) }), advice);
  } finally {
    clearTimeout(silence);
    job.signal.removeEventListener("abort", abort);
    abort();
  }
}

/** Follows redirects one by one, because each host may have another proxy, or none. */
async function follow(first: URL, signal: AbortSignal, systemProxy?: SystemProxy): Promise<Response> {
  for (let url = first, count = 0; ; count++) {
    const response = await request(url, await proxyFor(url, systemProxy), signal);
    const location = response.headers.get("location");
    if (!location || !redirects.statuses.includes(response.status) || count === redirects.limit) return response;
    await response.body?.cancel();
    url = new URL(location, url);
    checkUrl(url.href);
  }
}

async function request(url: URL, proxy: URL | null, signal: AbortSignal): Promise<Response> {
  const options = { headers: { accept }, redirect: "manual", signal } as const;
  if (!proxy) return fetch(url, options);
  const undici = await import("undici");
  // Most proxies open a tunnel for https alone.
  const dispatcher = new undici.ProxyAgent({ uri: proxy.href, proxyTunnel: false });
  signal.addEventListener("abort", () => void dispatcher.destroy());
  try {
    return (await undici.fetch(url, { ...options, dispatcher })) as unknown as Response;
  } catch (error) {
    if (signal.aborted) throw error;
    const values = { url: url.href, proxy: proxy.host, cause: causeOf(error) };
    throw new Failure("unreadable", phrase("Cannot fetch {url} through the proxy {proxy}: {cause}.", values), advice);
  }
}

/** `fetch` says only that it failed, and keeps the reason further in. */
function causeOf(error: unknown): string {
  const { message, code, cause } = error as NodeJS.ErrnoException;
  return (cause ? causeOf(cause) : "") || message || code || "";
}

function checkUrl(text: string): void {
  let url: URL;
  try {
    url = new URL(text);
  } catch {
    throw new Failure(
      "invalid",
      phrase('"{text}" is not a web address.', { text }),
      "Give one that starts with https:// or http://.",
    );
  }
  if (url.protocol !== "https:" && url.protocol !== "http:") {
    throw new Failure(
      "unsupported",
      phrase("{text} is not an http or https address.", { text }),
      "Download the file and observe that.",
    );
  }
  if (url.username || url.password) {
    const message = phrase(
      "The address at {host} holds a user name or password, which would be copied into packages.",
      { host: url.host },
    );
    throw new Failure("invalid", message, "Download the file and observe that.");
  }
}
