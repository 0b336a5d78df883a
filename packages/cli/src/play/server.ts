import { once } from 'node:events';
import { createServer, type IncomingMessage, type Server, type ServerResponse } from 'node:http';
import type { AddressInfo } from 'node:net';
import { SurefootError } from '@surefoot/core';
import type { LiveLevel } from './live-level.ts';
import { BYTES, type Resource } from './site.ts';

const LOOPBACK = '127.0.0.1';
const USUAL_PORT = 5173;
/** Another site can point its own name at this machine, but it cannot make a browser send one of these. */
const OWN_HOST = /^(127\.0\.0\.1|localhost)(:\d+)?$/i;
const FILES = '/level/files/';
const HEADERS = {
  'cache-control': 'no-store',
  'cross-origin-resource-policy': 'same-origin',
  'x-content-type-options': 'nosniff',
};

/** Serves the playground and one level, to this machine only. */
export class PlayServer {
  private readonly http: Server = createServer((request, response) => this.answer(request, response));
  private readonly pages = new Set<ServerResponse>();
  private readonly site: ReadonlyMap<string, Resource>;
  private readonly level: LiveLevel;

  constructor(site: ReadonlyMap<string, Resource>, level: LiveLevel) {
    this.site = site;
    this.level = level;
  }

  /** Gives the page's address. Without a port it takes the usual one, or else any that is free. */
  async listen(port?: number): Promise<string> {
    try {
      await once(this.http.listen(port ?? USUAL_PORT, LOOPBACK), 'listening');
    } catch (cause) {
      if (port === undefined) return this.listen(0);
      const { code, message } = cause as NodeJS.ErrnoException;
      const reason = code === 'EADDRINUSE' ? 'is in use' : `cannot be used (${message})`;
      throw new SurefootError(`Port ${port} ${reason}. Pick another with --port.`, { cause });
    }
    return `http://${LOOPBACK}:${(this.http.address() as AddressInfo).port}/`;
  }

  /** Tells pages which files make the level now, and what is wrong with the latest save. */
  announce(pages: Iterable<ServerResponse> = this.pages): void {
    const { copy, options, error } = this.level;
    const news = JSON.stringify({ entry: copy.entry, digests: copy.digests, options, error });
    for (const page of pages) page.write(`data: ${news}\n\n`);
  }

  async close(): Promise<void> {
    const closed = once(this.http.close(), 'close');
    this.http.closeAllConnections();
    await closed;
  }

  private answer({ headers, method, url = '' }: IncomingMessage, response: ServerResponse): void {
    const [path] = url.split('?');
    if (!OWN_HOST.test(headers.host ?? '')) refuse(response, 403, `Open this page as ${LOOPBACK} or localhost.`);
    else if (method !== 'GET' && method !== 'HEAD')
      refuse(response.setHeader('allow', 'GET, HEAD'), 405, 'Files can only be read.');
    else if (url === '/') response.writeHead(302, { ...HEADERS, location: '?live' }).end();
    else if (path === '/level/events' && method === 'GET') this.subscribe(response);
    else {
      const resource = this.find(path);
      if (resource) response.writeHead(200, { ...HEADERS, 'content-type': resource.type }).end(resource.bytes);
      else refuse(response, 404, 'This is not a part of the playground or of the level.');
    }
  }

  private find(path: string): Resource | undefined {
    const bytes = path.startsWith(FILES) ? this.level.copy.contents.get(path.slice(FILES.length)) : undefined;
    // As plain bytes, so that a browser never runs a level's XML or SVG as a page.
    return bytes ? { type: BYTES, bytes } : this.site.get(path);
  }

  private subscribe(page: ServerResponse): void {
    page.writeHead(200, { ...HEADERS, 'content-type': 'text/event-stream' });
    page.on('close', () => this.pages.delete(page));
    this.pages.add(page);
    this.announce([page]);
  }
}

function refuse(response: ServerResponse, status: number, reason: string): void {
  response.writeHead(status, { ...HEADERS, 'content-type': 'text/plain; charset=utf-8' }).end(reason);
}
