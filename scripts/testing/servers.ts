import { once } from "node:events";
import { createServer, request, type RequestListener } from "node:http";
import type { AddressInfo } from "node:net";

export interface LocalServer {
  origin: string;
  close(): void;
}

export async function localServer(listener: RequestListener, tunnels?: string[]): Promise<LocalServer> {
  const server = createServer(listener).listen(0, "127.0.0.1").unref();
  server.on("connect", ({ url }, socket) => {
    tunnels?.push(`CONNECT ${url}`);
    socket.end("HTTP/1.1 403 Forbidden\r\n\r\n");
  });
  await once(server, "listening");
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}

/** A proxy that passes on plain requests for `origin` alone, refuses tunnels, and notes what it was asked. */
export async function localProxy(origin: string): Promise<LocalServer & { asked: string[] }> {
  const asked: string[] = [];
  const server = await localServer(({ url = "", headers }, response) => {
    asked.push([url, headers["proxy-authorization"]].filter(Boolean).join(" "));
    if (!url.startsWith(`${origin}/`)) return void response.writeHead(403).end();
    request(url, { headers }, (answer) =>
      answer.pipe(response.writeHead(answer.statusCode ?? 502, answer.headers)),
    ).end();
  }, asked);
  return { ...server, asked };
}
