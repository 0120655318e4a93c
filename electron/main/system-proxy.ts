import { session } from "electron";

/**
 * How the system would reach a URL, such as "PROXY cache:3128; DIRECT". Finding that out can itself use the network, so
 * the window's session has no proxy, and this one exists only once the user has asked for a URL.
 */
export async function systemProxy(url: string): Promise<string> {
  const asking = session.fromPartition("system-proxy");
  await asking.setProxy({ mode: "system" });
  return asking.resolveProxy(url);
}
