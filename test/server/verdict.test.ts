// The command line, the status, the preview and Check Workspace all give one verdict.
import { expect, test } from 'vitest';
import { attributeRule, tagRules } from '../support/policies';
import { antisamy, project } from './cli/run';
import { withEditor } from './lsp/editor';
import { configuration, policyText } from './lsp/fixtures';

const files = {
  ...configuration({ policy: 'policy.xml', mode: 'java-dom@1.7.3', fields: ['body'] }),
  'policy.xml': policyText({
    directives: {
      omitDoctypeDeclaration: true,
      preserveComments: true,
      formatOutput: true,
      maxInputSize: 200,
    },
    tags: tagRules('sub') + tagRules('img', 'validate', attributeRule('src', '/[a-z]*', 'removeTag')),
  }),
};
const CHECKED = 'Checked 1 document under policy.xml in mode java-dom@1.7.3.';
const HOLE = '<p><!--[if]>><b onclick=go()>--></p>';
const CASES = [
  ['lets-through', HOLE, 1, 'The server lets through 1 thing that the policy refuses.'],
  ['refuses', `<p>${'x'.repeat(200)}</p>`, 2, 'The server would throw on 1 document.'],
  ['damages', 'H<sub>2</sub>O', 0, 'What stays is damaged in 1 place.'],
  ['strips', '<p><u>x</u></p>', 1, '1 loss.'],
  ['leaves', '<p>x</p>', 0, 'Nothing stripped by this policy.'],
] as const;

test.for(CASES)('check says that the server %s', async ([, html, status, sentence]) => {
  const result = await antisamy(project({ ...files, 'a.html': html }), 'check a.html');
  expect(result.status).toBe(status);
  expect(result.stdout.trimEnd().split('\n').at(-1)).toContain(`${sentence} ${CHECKED}`);
});

test('the status, the preview and Check Workspace say the same', () =>
  withEditor({ files: { ...files, 'a.html': '' } }, async (editor) => {
    const uri = editor.uri('a.html');
    await editor.open('a.html', '');
    for (const [outcome, html, , sentence] of CASES) {
      await editor.change('a.html', html);
      const verdict = { outcome, sentences: [sentence, CHECKED] };
      expect(await editor.request('antisamy/status', { uri })).toMatchObject({ verdict });
      expect(await editor.request('antisamy/preview', { uri })).toMatchObject({ verdict });
      expect(await editor.request('antisamy/checkWorkspace', {})).toMatchObject({ verdict });
    }
  }));

test('the gravest comes first, in the verdict and in the list', () =>
  withEditor({ files }, async (editor) => {
    await editor.open('a.html', `<u>a</u> <u>b</u> H<sub>2</sub>O <img src="//x">${HOLE}`);
    const { verdict, losses } = await editor.request('antisamy/preview', { uri: editor.uri('a.html') });
    expect(verdict.brief).toBe('1 let through, 1 damaged, 3 lost');
    expect(losses.map(({ label }) => label)).toEqual([
      'comment let through',
      'image lost: <img> removed for its src',
      'space added',
      '<u> unwrapped',
    ]);
  }));

test('Sanitize Document gives the verdict, and says that it is stricter than the server', () =>
  withEditor({ files }, async (editor) => {
    await editor.open('a.html', HOLE);
    const { message } = await editor.command('antisamy.sanitizeDocument', editor.uri('a.html'));
    expect(message).toBe(`Sanitized more strictly than the server does. ${CASES[0][3]} ${CHECKED}`);
    expect(editor.text('a.html')).not.toContain('onclick');
  }));

test('Check Workspace counts values, and gives no all-clear under a policy that nobody chose', () => {
  const rows = { ...configuration({ fields: ['body'] }), 'a.csv': 'id,body\n1,<p>a</p>\n2,<p>b</p>\n' };
  return withEditor({ files: rows }, async (editor) => {
    expect((await editor.request('antisamy/checkWorkspace', {})).verdict).toMatchObject({
      outcome: 'unknown',
      sentences: [
        'Checked 2 values under antisamy.xml (built-in starter) in mode documented.',
        'No policy is chosen, so this says nothing about your server.',
      ],
    });
  });
});

test.for([
  ['an excluded file', { policy: 'policy.xml', exclude: ['a.html'] }, 'a.html', 'Nothing was checked.'],
  ['a policy that nobody chose', {}, 'a.html', 'No policy is chosen'],
  ['a run with a file missing', { policy: 'policy.xml' }, 'a.html b.html', 'Checked 1 document'],
] as const)('check gives no all-clear for %s', async ([, keys, paths, said]) => {
  const { stdout } = await antisamy(
    project({ ...configuration(keys), 'a.html': '<p>x</p>' }),
    `check ${paths}`,
  );
  expect(stdout).toContain(said);
  expect(stdout).not.toMatch(/Nothing stripped|No mistakes/);
});
