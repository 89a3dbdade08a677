import { once } from 'node:events';
import { createServer, type RequestListener } from 'node:http';
import type { AddressInfo } from 'node:net';
import { onTestFinished } from 'vitest';

/** A server on loopback that lasts for one test. A path with no route is a 404. */
export async function serve(routes: Record<string, RequestListener>) {
  const requests: string[] = [];
  const server = createServer((request, response) => {
    requests.push(request.url!);
    const route = routes[request.url!];
    if (route) route(request, response);
    else response.writeHead(404).end();
  });
  await once(server.listen(0, '127.0.0.1'), 'listening');
  onTestFinished(() => void server.close().closeAllConnections());
  const { port } = server.address() as AddressInfo;
  return { port, host: `127.0.0.1:${port}`, origin: `http://127.0.0.1:${port}`, requests };
}

export const stylesheet =
  (body: string | Buffer, type = 'text/css'): RequestListener =>
  (_request, response) =>
    response.writeHead(200, { 'content-type': type }).end(body);

export const redirect =
  (location: string): RequestListener =>
  (_request, response) =>
    response.writeHead(302, { location }).end();

export const silent: RequestListener = () => undefined;

/** Keeps the connection busy with a byte now and then. */
export const dripping: RequestListener = (_request, response) => {
  response.writeHead(200, { 'content-type': 'text/css' });
  const timer = setInterval(() => response.write(' '), 10);
  response.on('close', () => clearInterval(timer));
};

export const endless: RequestListener = (_request, response) => {
  const pour = () => response.write(' '.repeat(100_000));
  response.writeHead(200, { 'content-type': 'text/css' }).on('drain', pour);
  pour();
};
