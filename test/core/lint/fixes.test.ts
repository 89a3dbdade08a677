import { expect, it } from 'vitest';
import { MODE_NAMES } from '../../../core/engines';
import { checkPolicy } from '../../../core/lint/check-policy';
import { applyEdits } from '../../../core/text/span';
import { changeOnce, EVERYTHING } from '../../conformance/policy-faults';
import { Random } from '../../conformance/random';
import { open } from './support';

it('offers only fixes that apply, change the text and leave it well formed', () => {
  const random = new Random(1);
  const layouts = [EVERYTHING, EVERYTHING.replace(/(?<!<tag>grin)(?=<)/g, '\r\n\t').trim()];
  const faults: string[] = [];
  let applied = 0;
  for (let round = 0; round < 150; round++) {
    const setting = { mode: random.pick(MODE_NAMES) };
    let sources = open(random.pick(layouts), setting);
    for (let step = 0; step < 2 && !sources.main.fault; step++) {
      sources = open(applyEdits(sources.main.text, changeOnce(sources.main, random).edits), setting);
    }
    const { text, fault } = sources.main;
    for (const { code, fixes } of checkPolicy(sources)) {
      for (const { title, edits } of fault ? [] : fixes) {
        applied++;
        const mended = applyEdits(text, edits);
        if (mended === text || open(mended).main.fault) faults.push(`${code}: ${title}\n${text}`);
      }
    }
  }
  expect(faults).toEqual([]);
  expect(applied).toBeGreaterThan(150);
});
