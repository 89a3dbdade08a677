// The test's own loopback server. It is also each browser's proxy for every address, and forwards nothing.
import { once } from 'node:events';
import { createServer } from 'node:http';
import type { AddressInfo } from 'node:net';

/** Inline script must be able to run, or no test could fail. */
const CONTENT_POLICY = "default-src 'self' 'unsafe-inline' data:; base-uri 'none'";

export interface Site {
  origin: string;
  /** Returns a new URL that answers with exactly these bytes and this header. */
  serve(body: string | Uint8Array, contentType: string): string;
  /** The URLs that have been asked for since the last call, other than those served. */
  takeRequests(): string[];
  close(): void;
}

export async function openSite(): Promise<Site> {
  const pages = new Map<string, { body: string | Uint8Array; contentType: string }>();
  const requests: string[] = [];
  const server = createServer((request, response) => {
    // A proxy is asked for a whole URL, so a browser that goes around it gets no page.
    const page = pages.get(request.url ?? '');
    if (!page) requests.push(request.url ?? '');
    if (!page) return void response.writeHead(204).end();
    response.writeHead(200, { 'content-type': page.contentType, 'content-security-policy': CONTENT_POLICY });
    response.end(page.body);
  });
  await once(server.listen(0, '127.0.0.1').unref(), 'listening');
  const origin = `http://127.0.0.1:${(server.address() as AddressInfo).port}`;
  return {
    origin,
    serve(body, contentType) {
      const url = `${origin}/page-${pages.size}`;
      pages.set(url, { body, contentType });
      return url;
    },
    takeRequests: () => requests.splice(0),
    close: () => void server.close().closeAllConnections(),
  };
}
