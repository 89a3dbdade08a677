// `npm run test:browser [-- --full]`: each check, with its negative control, in Chromium, Firefox and WebKit.
import { withBrowsers } from './browsers';
import { writtenFilesAreSound } from './encodings';
import { fragmentsAreSound } from './fragments';
import { invisibleLossesChangeNoPixel } from './invisible';
import { rerunWithLoopbackOnly } from './loopback-only';
import { changedWordsAreMarked, fetchWhatWordsNeed } from './marked-words';
import { modernCssLoadsOnlyWhatIsAllowed } from './modern-css';

const CHECKS = [
  fragmentsAreSound,
  modernCssLoadsOnlyWhatIsAllowed,
  writtenFilesAreSound,
  invisibleLossesChangeNoPixel,
  changedWordsAreMarked,
];

async function main() {
  fetchWhatWordsNeed();
  rerunWithLoopbackOnly();
  const passed = await withBrowsers(async (browser) => {
    const results: boolean[] = [];
    for (const check of CHECKS) results.push(await check(browser));
    return results.every(Boolean);
  });
  if (!passed) throw new Error('\nThe browser test failed.');
}

main().catch((error) => {
  console.error(error.message);
  process.exitCode = 1;
});
