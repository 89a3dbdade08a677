import { readFileSync } from 'node:fs';
import { join } from 'node:path';
import type { Browser } from './browser';
import type { Seen } from './judge';

const PAGE = `<!doctype html><body><script>${readFileSync(join(__dirname, 'page.js'), 'utf8')}</script>`;

export interface Report<Each = Seen> {
  seen: Each[];
  scriptsRun: number;
}

/** Opens the page that runs page.js, and returns its functions. */
export async function openInspector(browser: Browser) {
  await browser.goto(browser.serve(PAGE, 'text/html; charset=utf-8'));
  // Both ways as JSON text, which carries the lone surrogates and NULs that a driver may not.
  const call = async <T>(name: string, list: string[]): Promise<T> =>
    JSON.parse(
      await browser.evaluate<string>(
        `Promise.resolve(${name}(${JSON.stringify(list)})).then(JSON.stringify)`,
      ),
    );
  return {
    inspectAll: (fragments: string[]) => call<Report>('inspectAll', fragments),
    inspectPages: (urls: string[]) => call<Report<Seen & { characterSet: string }>>('inspectPages', urls),
    longhandsOf: async (properties: string[]) => new Set(await call<string[]>('longhandsOf', properties)),
  };
}

export type Inspector = Awaited<ReturnType<typeof openInspector>>;
