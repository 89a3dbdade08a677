// Under modernCss, a browser that draws the clean output asks only for addresses that the policy accepts.
import fc from 'fast-check';
import { scan } from '../../core/scan';
import { ADDRESS_POLICY, modernDocument } from '../properties/modern-css';
import { runs } from '../properties/settings';
import { policyFromXml } from '../support/policies';
import type { Browser } from './browser';

const MOST_SHOWN = 3;

/** Each document has a shadow root, so that no rule overrides another's. The last image is asked for after theirs. */
const PAGE = `<!doctype html><body><script>
window.draw = async (documents) => {
  for (const html of documents)
    document.body.appendChild(document.createElement('div')).attachShadow({ mode: 'open' }).innerHTML = html;
  document.body.getBoundingClientRect();
  await new Promise((resolve) => setTimeout(resolve, 200));
  await new Promise((resolve) => Object.assign(new Image(), { onerror: resolve, src: '/last' + Math.random() }));
};
</script>`;

/** The paths that the browser asks for, once it has stopped asking. */
async function loadedBy(browser: Browser, documents: string[]): Promise<string[]> {
  await browser.goto(browser.serve(PAGE, 'text/html; charset=utf-8'));
  browser.takeRequests();
  await browser.evaluate(`draw(${JSON.stringify(documents)})`);
  const paths: string[] = [];
  for (let asked = browser.takeRequests(); asked.length > 0; asked = browser.takeRequests()) {
    paths.push(...asked.filter((url) => url.includes('zq')).map((url) => url.replace(browser.origin, '')));
    await new Promise((resolve) => setTimeout(resolve, 200));
  }
  return paths;
}

const isAllowed = (path: string) => /^\/allowed\/\w+$/.test(path);

export async function modernCssLoadsOnlyWhatIsAllowed(browser: Browser): Promise<boolean> {
  const policy = policyFromXml(ADDRESS_POLICY);
  const documents = fc
    .sample(modernDocument, runs(500))
    .map((html, index) => html.replaceAll('zq', `zq${index}_`));
  const outputs = documents.map((html) => scan(html, policy).cleanHtml);
  const loaded = await loadedBy(browser, outputs);
  const refused = loaded.filter((path) => !isAllowed(path));
  console.log(
    `modernCss: ${outputs.length} outputs load ${loaded.length} addresses, ${refused.length} of them refused`,
  );
  for (const path of refused.slice(0, MOST_SHOWN))
    console.log(`  ${path}\n    output: ${JSON.stringify(outputs[Number(/zq(\d+)/.exec(path)?.[1])])}`);

  const control = (await loadedBy(browser, documents.slice(0, 100))).filter((path) => !isAllowed(path));
  console.log(`unsanitized, which must fail: ${control.length} refused addresses loaded`);
  return loaded.length > 0 && refused.length === 0 && control.length > 0;
}
