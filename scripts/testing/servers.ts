import { once } from "node:events";
import { createServer, request, type RequestListener, type Server } from "node:http";
import { connect, type AddressInfo } from "node:net";

export interface LocalServer {
  origin: string;
  close(): void;
}

async function listen(server: Server): Promise<LocalServer> {
  await once(server.listen(0, "127.0.0.1").unref(), "listening");
  return {
    origin: `http://127.0.0.1:${(server.address() as AddressInfo).port}`,
    close: () => server.close().closeAllConnections(),
  };
}

export function localServer(listener: RequestListener): Promise<LocalServer> {
  return listen(createServer(listener));
}

/** A proxy that leads to `origin` alone, and notes what it was asked. */
export async function localProxy(origin: string): Promise<LocalServer & { asked: string[] }> {
  const asked: string[] = [];
  const { host, hostname, port } = new URL(origin);
  const server = createServer(({ url = "", headers }, response) => {
    asked.push([url, headers["proxy-authorization"]].filter(Boolean).join(" "));
    if (!url.startsWith(`${origin}/`)) return void response.writeHead(403).end();
    request(url, { headers }, (answer) => {
      answer.pipe(response.writeHead(answer.statusCode ?? 502, answer.headers));
    }).end();
  });
  server.on("connect", ({ url }, socket) => {
    asked.push(`CONNECT ${url}`);
    if (url !== host) return void socket.end("HTTP/1.1 403 Forbidden\r\n\r\n");
    const onward = connect(Number(port), hostname).on("error", () => socket.destroy());
    socket.on("error", () => onward.destroy()).write("HTTP/1.1 200 OK\r\n\r\n");
    socket.pipe(onward).pipe(socket);
  });
  return { ...(await listen(server)), asked };
}
