import { expect, test } from 'vitest';
import { antisamy, project } from './run';

const STUCK = '<p onclick=x>a<h1>b</h1>';
const LARGE = '<p onclick=aaaaaaaaaaaaaaaaaaaa>a</p>'.repeat(150);

test.each([
  ['a.html', '', STUCK],
  ['a.jsonl', ' --field body', `{"body":"${STUCK}"}\n`],
])('--fix on %s does what it can, and says what it left', async (name, flags, text) => {
  const folder = project({ [name]: text });
  const { status, stdout, stderr } = await antisamy(folder, `check ${name} --fix${flags}`);
  expect(folder.text(name)).toBe(text.replace(' onclick=x', ''));
  expect([status, stdout]).toEqual([1, expect.stringContaining('Took 1 loss out')]);
  expect(stderr).toContain('1 loss is left. Removing the <h1> tag would change what stays.');
});

test.each([
  ['a.html', '', LARGE],
  ['a.jsonl', ' --field body', `{"body":"${LARGE}"}\n`],
])(
  '%s past maxInputSize is refused with its losses listed, and --fix makes it fit',
  async (name, flags, text) => {
    const folder = project({ [name]: text });
    const { status, stdout } = await antisamy(folder, `check ${name} --format json${flags}`);
    const { findings } = JSON.parse(stdout)[0];
    const withCode = (wanted: string) => findings.filter(({ code }) => code === wanted);
    expect(status).toBe(2);
    expect(withCode('attribute-not-allowed')).toHaveLength(150);
    expect(withCode('input-too-large')).toMatchObject([
      { start: text.indexOf('<') + 5000, message: expect.stringContaining('would make it fit, at 1200') },
    ]);
    if (!flags) expect(findings[0].code).toBe('not-checked');
    expect((await antisamy(folder, `sanitize ${name} --write${flags}`)).status).toBe(2);
    expect(folder.text(name)).toBe(text);
    expect((await antisamy(folder, `check ${name} --fix${flags}`)).status).toBe(0);
    expect(folder.text(name)).toBe(text.replace(LARGE, '<p>a</p>'.repeat(150)));
  },
);
