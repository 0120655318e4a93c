import { msg, phrase } from "../../../shared/i18n";
import { Failure, throwIfCancelled, type Job } from "../../../shared/io";
import { catalogueLimits } from "../../../shared/limits";

const accept = "text/turtle, application/n-triples;q=0.9, application/rdf+xml;q=0.8, */*;q=0.1";
const advice = msg("Check the address and the connection, or download the file and observe that.");

/** The one place where Datestone uses the network. `finalUrl` is where the redirects ended. */
export async function fetchDataset(url: string, job: Job): Promise<{ bytes: Uint8Array; finalUrl: string }> {
  checkUrl(url);
  const { datasetBytes, fetchSilenceSeconds } = catalogueLimits;
  const stop = new AbortController();
  const abort = (): void => stop.abort();
  const silence = setTimeout(abort, fetchSilenceSeconds * 1000);
  job.signal.addEventListener("abort", abort);
  try {
    throwIfCancelled(job);
    const response = await fetch(url, { headers: { accept }, signal: stop.signal });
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
    const { message, cause } = error as Error & { cause?: NodeJS.ErrnoException };
    if (stop.signal.aborted) {
      throw new Failure(
        "unreadable",
        phrase("Cannot fetch {url}: it was silent for {seconds} seconds.", { url, seconds: fetchSilenceSeconds }),
        advice,
      );
    }
    throw new Failure(
      "unreadable",
      phrase("Cannot fetch {url}: {cause}.", { url, cause: cause?.message || cause?.code || message }),
      advice,
    );
  } finally {
    clearTimeout(silence);
    job.signal.removeEventListener("abort", abort);
    abort();
  }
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
