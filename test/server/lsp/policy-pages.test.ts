import { expect, test } from 'vitest';
import { attributeRule, tagRules } from '../../support/policies';
import { withEditor } from './editor';
import { including, ITALIC, POLICY, POLICY_WITH_I, policyText, PROJECT, projectWith } from './fixtures';

test('the effective policy links each line to its rule, in an include too', () =>
  withEditor(
    { files: { ...projectWith(including('base.xml')), 'base.xml': POLICY_WITH_I } },
    async (editor) => {
      const page = await editor.request('antisamy/effectivePolicy', { uri: editor.uri('a.html') });
      const { location } = page.sections
        .flatMap(({ lines }) => lines)
        .find(({ subject }) => /^<?i>?$/.test(subject));
      await editor.open('base.xml');
      expect(editor.text(location.uri, location.range)).toBe('<tag name="i" action="validate">');

      await editor.change('base.xml', '<anti-samy-rules>');
      const broken = await editor.request('antisamy/effectivePolicy', { uri: editor.uri('base.xml') });
      expect(broken.failure).toContain('base.xml');
    },
  ));

test('Test Value gives the string really tested and where matching stops', () =>
  withEditor({}, async (editor) => {
    const uri = editor.uri('policy.xml');
    await editor.open(uri, policyText({ tags: tagRules('a', 'validate', attributeRule('title', '[a-z]+')) }));
    const targets = await editor.request('antisamy/listTestTargets', { uri });
    const { position } = targets.find(({ kind }) => kind === 'attribute');
    const tryValue = (value: string, at = position) =>
      editor.request('antisamy/testValue', { uri, position: at, value });
    expect(await tryValue('Yes')).toMatchObject({ passes: true, tested: 'yes' });
    expect(await tryValue('No!')).toMatchObject({ passes: false, tested: 'no!', stopsAt: 2 });
    expect(await tryValue('x', { line: 0, character: 1 })).toHaveProperty('failure');
  }));

test("Preview Upgrade with no policy chosen gives no all-clear, and tries the project's own", () =>
  withEditor({ files: { 'antisamy.xml': '<anti-samy-rules/>', 'a.html': '<p>a</p>' } }, async (editor) => {
    const preview = async (name: string) => {
      await editor.open(name);
      return editor.request('antisamy/previewUpgrade', { uri: editor.uri(name), mode: 'java-dom@1.7.8' });
    };
    const { title, summary, sections } = await preview('a.html');
    expect(title).toMatch(/^antisamy\.xml \(built-in starter\): /);
    expect(summary).toMatch(/^No policy is chosen/);
    expect(summary).not.toMatch(/loads in|none would change/);
    expect(sections[0].lines).toMatchObject([
      { subject: 'antisamy.xml', text: expect.stringContaining('does not load in java-dom@1.7.8') },
    ]);
    expect(await preview('antisamy.xml')).toMatchObject({
      title: expect.stringMatching(/^antisamy\.xml: /),
      summary: expect.stringMatching(/^The policy does not load/),
    });
  }));

test('Compare Policies lists the changes, dangers first, and what they mean for the open document', () =>
  withEditor({ files: { ...PROJECT, 'new.xml': POLICY } }, async (editor) => {
    const compare = (after: string) =>
      editor.request('antisamy/comparePolicies', {
        before: editor.uri('policy.xml'),
        after,
        uri: editor.uri('a.html'),
      });
    await editor.open('a.html', ITALIC);
    expect(await compare(editor.uri('new.xml'))).toMatchObject({
      summary: 'No changes in documented mode.',
      sections: [],
    });

    await editor.open('new.xml', POLICY_WITH_I.replace('"remove"', '"validate"'));
    const { sections } = await compare(editor.uri('new.xml'));
    expect(sections.map(({ lines }) => lines.map(({ subject, danger }) => [subject, danger]))).toEqual([
      [['script', true]],
      [['i', false]],
      [['<i>', undefined]],
    ]);
    expect((await compare('slashdot')).title).toBe(
      'From policy.xml to antisamy-slashdot.xml (built-in starter)',
    );
    expect((await compare(editor.uri('gone.xml'))).failure).toContain('no such file');
  }));
