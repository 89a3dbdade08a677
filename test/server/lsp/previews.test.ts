import { expect, test } from 'vitest';
import { CancellationTokenSource } from 'vscode-languageserver';
import { attributeRule, tagRules } from '../../support/policies';
import { withEditor } from './editor';
import { configuration, ITALIC, policyText, PROJECT, projectWith } from './fixtures';

test('the inline preview tells removed, unwrapped, encoded and rewritten text apart, and is never capped', () => {
  const style = '<attribute name="style"/>';
  const css = attributeRule('width', '[0-9.]+px').replaceAll('attribute', 'property');
  const policy = policyText({ tags: tagRules('u', 'encode'), common: style, global: style, css });
  const files = { ...projectWith(policy), ...configuration({ policy: 'policy.xml', mode: 'java-dom' }) };
  return withEditor({ files, settings: { maxRepeats: 1 } }, async (editor) => {
    await editor.open(
      'a.html',
      `<p style="width:10px;top:0;width:red">${ITALIC}${ITALIC}<u>y</u></p><script>z</script>`,
    );
    const preview = await editor.request('antisamy/inlinePreview', { uri: editor.uri('a.html') });
    const texts = (ranges) => ranges.map((range) => editor.text('a.html', range));
    expect(texts(preview.removed)).toEqual([
      expect.stringMatching(/^top/),
      'width:red',
      '<script>z</script>',
    ]);
    expect(texts(preview.blamed)).toEqual(['red']);
    expect(texts(preview.unwrapped)).toEqual(['<i>', '</i>', '<i>', '</i>']);
    expect(texts(preview.encoded)).toEqual(['<u>', '</u>']);
    expect(preview.rewritten.map(({ range, text }) => [editor.text('a.html', range), text])).toEqual([
      ['10px', '10.0px'],
    ]);
  });
});

test('the preview has the clean text and the losses by rule, or says why not', () =>
  withEditor({ files: PROJECT }, async (editor) => {
    const preview = () => editor.request('antisamy/preview', { uri: editor.uri('a.html') });
    await editor.open('a.html', `<script>z</script>\r\n${ITALIC}${ITALIC}`);
    expect(await preview()).toMatchObject({
      version: 1,
      source: editor.text('a.html'),
      clean: '\r\nxx',
      losses: [
        { label: '<i> unwrapped', total: 2, items: [{ excerpt: '<i>' }, { excerpt: '<i>' }] },
        { label: '<script> removed', total: 1, rule: { uri: expect.stringMatching(/policy\.xml$/) } },
      ],
    });
    await editor.open('policy.xml', '<anti-samy-rules>');
    expect(await preview()).toEqual({ failure: expect.stringContaining('policy.xml') });
  }));

test('Check Workspace lists losses by rule and by file, as the editor has the files', () => {
  const files = {
    ...PROJECT,
    ...configuration({ policy: 'policy.xml', exclude: ['dist/**'] }),
    'clean.html': '<p>x</p>',
    'one.html': ITALIC,
    'sub/unsaved.html': '<p>x</p>',
    'dist/built.html': ITALIC,
    'latin.html': Buffer.from('caf\xe9', 'latin1'),
  };
  return withEditor({ files }, async (editor) => {
    await editor.open('sub/unsaved.html', `${ITALIC.repeat(60)}<script>z</script>`);
    const progress = ['begin', 'end'].map((kind) =>
      editor.next('$/progress', ({ token, value }) => token === 'mine' && value.kind === kind),
    );
    const report = await editor.request('antisamy/checkWorkspace', { workDoneToken: 'mine' });
    await Promise.all(progress);
    expect(report).toMatchObject({ cancelled: false, filesChecked: 3 });
    expect(report.byRule.map(({ label, total, items }) => [label, total, items.length])).toEqual([
      ['<i> unwrapped', 61, 50],
      ['<script> removed', 1, 1],
    ]);
    expect(report.byFile.map(({ uri, total }) => [editor.uri(uri), total])).toEqual([
      [editor.uri('sub/unsaved.html'), 61],
      [editor.uri('one.html'), 1],
    ]);
    expect(report.notChecked).toEqual([
      { uri: expect.stringMatching(/latin/), reason: expect.stringContaining('UTF-8') },
    ]);
  });
});

test('Check Workspace can be cancelled', () =>
  withEditor({ files: { ...PROJECT, 'a.html': ITALIC } }, async (editor) => {
    const source = new CancellationTokenSource();
    source.cancel();
    const report = await editor.request('antisamy/checkWorkspace', {}, source.token);
    expect(report).toMatchObject({ cancelled: true, filesChecked: 0 });
  }));
