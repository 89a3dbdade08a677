import { describe, expect, test } from 'vitest';
import { describeStatus } from '../../client/status/describe';

const policy = { name: 'policy.xml', builtIn: false, chosen: true };
const checked = {
  uri: 'file:///a.html',
  version: 1,
  kind: 'content',
  state: 'checked',
  policy,
  mode: 'java-dom',
  modeChosen: true,
  count: 1200,
};
const statusWith = (changes) => describeStatus({ ...checked, ...changes });

describe('the status item', () => {
  test('names the policy, the mode and the losses', () => {
    expect(statusWith({})).toMatchObject({
      text: '$(filter) policy.xml · java-dom · 1,200 lost',
      alarming: false,
    });
  });

  test('says of a clean file only that nothing is stripped', () => {
    expect(statusWith({ count: 0 }).tooltip).toMatch(/Nothing stripped by this policy$/);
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
    const { text } = statusWith({ policy: { ...policy, name: '$(bug).xml' } });
    expect(text.match(/\$\(\w+\)/g)).toEqual(['$(filter)']);
  });

  test('is hidden for files that are not ours', () => {
    expect(statusWith({ kind: 'other' })).toBeUndefined();
  });
});
