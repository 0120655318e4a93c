import { phrase } from "../../../shared/i18n";
import { Failure } from "../../../shared/io";

/** Answers as a proxy script does, such as "PROXY cache:3128; DIRECT". Only the window can ask the system. */
export type SystemProxy = (url: string) => Promise<string>;

const setting = (name: string): string => process.env[name] || process.env[name.toUpperCase()] || "";

/** The proxy that leads to `url`, or null for none. The environment goes before the system, as only it can hold a password. */
export async function proxyFor(url: URL, system?: SystemProxy): Promise<URL | null> {
  const named = (url.protocol === "https:" && setting("https_proxy")) || setting("http_proxy");
  if (named) return isExempt(url) ? null : proxyAddress(named);
  const [kind, host] = ((await system?.(url.href)) ?? "").split(";")[0].trim().split(/\s+/);
  return host ? proxyAddress(`${kind === "PROXY" ? "http" : kind}://${host}`) : null;
}

/** An entry of NO_PROXY stands for a host and all below it, on one port or on any. */
function isExempt({ hostname, port, protocol }: URL): boolean {
  const withPort = `${hostname}:${port || (protocol === "https:" ? 443 : 80)}`;
  const entries =
    setting("no_proxy")
      .toLowerCase()
      .match(/[^\s,]+/g) ?? [];
  return entries.some((entry) => {
    const ending = `.${entry.replace(/^\*?\./, "")}`;
    return entry === "*" || `.${hostname}`.endsWith(ending) || `.${withPort}`.endsWith(ending);
  });
}

function proxyAddress(text: string): URL {
  const address = text.includes("://") ? text : `http://${text}`;
  try {
    if (/^https?:/i.test(address)) return new URL(address);
  } catch {
    // The message leaves the address out, because it may hold a password.
  }
  throw new Failure(
    "unsupported",
    phrase("The proxy that is set has no http or https address."),
    "Name one in HTTPS_PROXY or HTTP_PROXY, or download the file and observe that.",
  );
}
