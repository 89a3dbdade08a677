// `contestant NAME POLICY DOCUMENT...`: times a pass over the documents for each line that it reads.
// Each contestant has a process of its own, so that none pays for another's garbage.
import { readFileSync } from 'node:fs';
import { createInterface } from 'node:readline';
import { isMode } from '../../core/engines';
import { Source } from '../../core/html/source';
import { Tokenizer } from '../../core/html/tokenizer';
import type { Policy } from '../../core/policy/model';
import { library } from './built';
import { scanAndRead } from './scan-and-read';

const [name, policyPath, ...paths] = process.argv.slice(2);
const documents = paths.map((path) => readFileSync(path, 'utf8'));

function allowList(policy: Policy): Record<string, string[]> {
  const kept = [...policy.tags.values()].filter(
    ({ action }) => action === 'validate' || action === 'truncate',
  );
  return Object.fromEntries(
    kept.map((tag) => [tag.name, [...tag.attributes.keys(), ...policy.globalAttributes.keys()]]),
  );
}

function tokenize(html: string): string {
  let names = '';
  const ignore = () => {};
  const startTag = ({ name }) => ((names = name) === 'style' ? 'raw' : 'markup');
  const sink = {
    inForeignContent: false,
    startTag,
    endTag: ignore,
    text: ignore,
    comment: ignore,
    drop: ignore,
  };
  new Tokenizer(new Source(html), sink).run();
  return names;
}

let window;

/** Called anew for each pass, so that no cache outlives one. */
async function prepare(): Promise<(html: string) => string> {
  const policy = await library.loadPolicy(policyPath, { mode: isMode(name) ? name : 'documented' });
  if (isMode(name)) return (html) => scanAndRead(html, policy);
  const allowed = allowList(policy);
  const properties = [...policy.cssProperties.keys()];
  if (name === 'js-xss') {
    const { FilterXSS } = (await import('xss')).default;
    const css = { whiteList: Object.fromEntries(properties.map((property) => [property, true])) };
    const filter = new FilterXSS({
      whiteList: allowed,
      css,
      stripIgnoreTag: true,
      stripIgnoreTagBody: ['script'],
    });
    return (html) => filter.process(html);
  }
  if (name === 'sanitize-html') {
    const { default: sanitize } = await import('sanitize-html');
    const allowedStyles = { '*': Object.fromEntries(properties.map((property) => [property, [/./]])) };
    const options = {
      allowedTags: Object.keys(allowed),
      allowedAttributes: allowed,
      allowedStyles,
      allowVulnerableTags: true,
    };
    return (html) => sanitize(html, options);
  }
  if (name === 'DOMPurify') {
    window ??= new (await import('jsdom')).JSDOM('', {
      virtualConsole: new (await import('jsdom')).VirtualConsole(),
    }).window;
    const purifier = (await import('dompurify')).default(window);
    purifier.setConfig({
      ALLOWED_TAGS: Object.keys(allowed),
      ALLOWED_ATTR: [...new Set(Object.values(allowed).flat())],
    });
    return (html) => purifier.sanitize(html);
  }
  return tokenize;
}

createInterface({ input: process.stdin }).on('line', async () => {
  const beforeLoad = performance.now();
  const sanitize = await prepare();
  const started = performance.now();
  let written = 0;
  // Counting bytes makes the engine join the pieces of the string, as any use of it would.
  for (const html of documents) written += Buffer.byteLength(sanitize(html));
  console.log(performance.now() - started, started - beforeLoad, written);
});
