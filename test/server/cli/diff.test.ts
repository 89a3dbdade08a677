import { expect, test } from 'vitest';
import { policyXml, tagRules } from '../../support/policies';
import { antisamy, POLICY, project } from './run';

const files = {
  'new.xml': POLICY.replace('name="b"', 'name="i"').replace(
    '"script" action="remove"',
    '"iframe" action="validate"',
  ),
  'site/a.html': '<b>a</b>\n<i>b</i><u>c</u>',
  'site/same.html': '<u>a</u>',
};

test('lists dangers first, then what content newly loses and keeps', async () => {
  const { status, stdout } = await antisamy(project(files), 'diff policy.xml new.xml site');
  expect(status).toBe(0);
  expect(stdout).toMatch(
    /^New dangers.*\n.*iframe.*\(new\.xml:\d+\)\n[^]*Newly allowed[^]*<i>[^]*Newly refused[^]*<b>/,
  );
  expect(stdout).toMatch(
    /\nsite\/a\.html:1:1: newly lost: .*\nsite\/a\.html:2:1: newly kept: .*\n\nCompared 2 documents: 1 newly lost, 1 newly kept\.\n$/,
  );
});

test('has the same as JSON', async () => {
  const { changes, files: content } = JSON.parse(
    (await antisamy(project(files), 'diff policy.xml new.xml site -f json')).stdout,
  );
  expect(changes[0]).toMatchObject({
    effect: 'allowed',
    kind: 'tag',
    name: 'iframe',
    afterRule: { file: 'new.xml' },
  });
  expect(content).toMatchObject([
    { file: 'site/a.html', newlyLost: [{ line: 1 }, { closes: 0 }], newlyKept: [{ line: 2 }, {}] },
  ]);
});

test('lists what the server would newly let through apart from what is newly kept', async () => {
  const folder = project({
    'new.xml': policyXml({ directives: { preserveComments: true }, tags: tagRules('p') }),
    'a.html': '<p><!--[if]>><b onclick=go()>--></p>',
  });
  const { stdout } = await antisamy(folder, 'diff policy.xml new.xml a.html --mode java-dom');
  expect(stdout).toMatch(
    /\na\.html:1:4: newly let through: .*\n\n.*: 1 newly let through, 0 newly lost, 0 newly kept/,
  );
});

test('a policy against itself gives nothing', async () => {
  expect(await antisamy(project(), 'diff slashdot antisamy-slashdot.xml')).toEqual({
    status: 0,
    stdout: '',
    stderr: '',
  });
});

test('says so when a name that is no file here is taken for a built-in starter', async () => {
  const { stderr } = await antisamy(project(), 'diff antisamy.xml policy.xml');
  expect(stderr).toContain('The old policy is the built-in starter antisamy.xml.');
  expect(stderr).not.toContain('The new policy');
});

test('a policy that cannot be read ends with 2', async () => {
  expect(await antisamy(project(), 'diff policy.xml gone.xml')).toMatchObject({
    status: 2,
    stdout: '',
    stderr: expect.stringContaining('gone.xml'),
  });
});
