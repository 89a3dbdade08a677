import { expect, it } from 'vitest';
import { InsertTextFormat, SymbolKind } from 'vscode-languageserver';
import { withEditor } from './editor';

const BASE = `<anti-samy-rules>
  <common-regexps>
    <regexp name="digits" value="[0-9]+"/>
    <regexp name="letters" value="[a-z]+"/>
  </common-regexps>
</anti-samy-rules>`;

// Half typed, with CRLF and an emoji before the name.
const POLICY = `<anti-samy-rules>
  <include href="base é.xml"/>
  <tag-rules>
    <tag name="ol" action="validate">
      <attribute name="start"><!-- 🔢 --><regexp-list><regexp name="digits"/></regexp-list></attribute>
    </tag>
    <tag name="ma" action="remove"/>
    <t
`.replaceAll('\n', '\r\n');

const files = { 'policy.xml': POLICY, 'base é.xml': BASE, 'pom.xml': '<project><t</project>' };

function withPolicy(test, bare = false) {
  return withEditor({ files, bare }, async (editor) => {
    await editor.open('policy.xml');
    const ask = (method: string, needle: string, more = {}) =>
      editor.request(`textDocument/${method}`, { ...editor.at('policy.xml', needle), ...more });
    await test(ask, editor);
  });
}

it('completes elements as snippets, and names from HTML and from includes', () =>
  withPolicy(async (ask, editor) => {
    const [element] = await ask('completion', '<t|\r');
    expect(element).toMatchObject({ label: 'tag', insertTextFormat: InsertTextFormat.Snippet });
    expect(editor.text('policy.xml', element.textEdit.range)).toBe('t');
    const mark = (await ask('completion', '"ma|"')).find(({ label }) => label === 'mark');
    expect(mark.documentation).toEqual({ kind: 'markdown', value: expect.stringContaining('mark element') });
    expect((await ask('completion', 'dig|its')).map(({ label }) => label)).toEqual(['digits', 'letters']);
  }));

it('hovers, and leads to definitions, references and includes', () =>
  withPolicy(async (ask, editor) => {
    const hover = await ask('hover', 'dig|its');
    expect(hover.contents.value).toContain('[0-9]+');
    expect(editor.text('policy.xml', hover.range)).toBe('digits');

    const definition = await ask('definition', 'dig|its');
    expect([editor.uri(definition.uri), definition.range.start]).toEqual([
      editor.uri('base é.xml'),
      { line: 2, character: 18 },
    ]);
    expect(await ask('references', 'dig|its', { context: { includeDeclaration: true } })).toHaveLength(2);

    const [link] = await ask('documentLink', '<');
    expect([editor.text('policy.xml', link.range), editor.uri(link.target)]).toEqual([
      'base é.xml',
      editor.uri('base é.xml'),
    ]);
  }));

it('renames in a file that is not open too, and explains a refusal', () =>
  withPolicy(async (ask, editor) => {
    expect((await ask('prepareRename', 'dig|its')).placeholder).toBe('digits');
    await expect(ask('prepareRename', 'vali|date')).rejects.toThrow('Only a common regexp');
    await expect(ask('rename', 'dig|its', { newName: 'letters' })).rejects.toThrow('already a common regexp');
    await editor.apply(await ask('rename', 'dig|its', { newName: 'number' }));
    expect(editor.text('policy.xml')).toBe(POLICY.replace('digits', 'number'));
    expect(editor.text('base é.xml')).toBe(BASE.replace('digits', 'number'));
  }));

it('outlines a policy, and leaves other XML alone', () =>
  withPolicy(async (ask, editor) => {
    const [, section] = await ask('documentSymbol', '<');
    expect(section.children[0]).toMatchObject({
      name: 'ol',
      detail: 'validate',
      kind: SymbolKind.Class,
      children: [{ name: 'start' }],
    });
    await editor.open('pom.xml');
    expect(await editor.request('textDocument/completion', editor.at('pom.xml', '<t|<'))).toBeNull();
  }));

it('gives plain text and a flat outline to an editor that can take no more', () =>
  withPolicy(async (ask) => {
    const [element] = await ask('completion', '<t|\r');
    expect([element.textEdit.newText, element.insertTextFormat, element.command]).toEqual([
      'tag name="" action=""/>',
      undefined,
      undefined,
    ]);
    expect((await ask('hover', 'rem|ove')).contents.kind).toBe('plaintext');
    expect(await ask('documentSymbol', '<')).toContainEqual(
      expect.objectContaining({ name: 'start', containerName: 'ol' }),
    );
  }, true));
