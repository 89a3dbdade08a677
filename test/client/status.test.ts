import { describe, expect, test } from 'vitest';
import { describeStatus } from '../../client/status/describe';

const policy = { name: 'policy.xml', label: 'policy.xml', builtIn: false, chosen: true };
const checked = {
  uri: 'file:///a.html',
  version: 1,
  kind: 'content',
  state: 'checked',
  policy,
  mode: 'java-dom',
  modeChosen: true,
  count: 1200,
  verdict: { outcome: 'strips', brief: '1,200 lost', sentences: ['1,200 losses.', 'Checked 1 document.'] },
};
const statusWith = (changes) => describeStatus({ ...checked, ...changes });

describe('the status item', () => {
  test('names the policy, the mode and the losses', () => {
    expect(statusWith({})).toMatchObject({
      text: '$(filter) 1,200 lost · policy.xml · java-dom',
      tooltip: '1,200 losses.\nChecked 1 document.',
      alarming: false,
    });
  });

  test('is alarmed when the server lets something through', () => {
    const verdict = { outcome: 'lets-through', brief: '1 let through', sentences: [] };
    expect(statusWith({ verdict })).toMatchObject({
      text: expect.stringContaining('1 let through'),
      alarming: true,
    });
  });

  test('gives the size against its limit', () => {
    const size = { used: 1234, limit: 5000, unit: 'UTF-8 bytes' };
    expect(statusWith({ size }).tooltip).toContain('1,234 of 5,000 UTF-8 bytes');
  });

  test('cuts a long reason between characters, and keeps it whole in the tooltip', () => {
    const reason = '🍅'.repeat(100);
    const { text, tooltip } = statusWith({ state: 'not-checked', reason });
    expect(text).toMatch(/not checked · (🍅)+…$/u);
    expect(tooltip).toContain(reason);
  });

  test('is alarmed by an unchecked file only once a policy is chosen', () => {
    const unchecked = { state: 'not-checked', reason: 'Too large.' };
    expect(statusWith(unchecked).alarming).toBe(true);
    expect(statusWith({ ...unchecked, policy: { ...policy, chosen: false } }).alarming).toBe(false);
  });

  test("draws no icon from a file's name", () => {
    const { text } = statusWith({ policy: { ...policy, label: '$(bug).xml' } });
    expect(text.match(/\$\(\w+\)/g)).toEqual(['$(filter)']);
  });

  test('is hidden for files that are not ours', () => {
    expect(statusWith({ kind: 'other' })).toBeUndefined();
  });
});
