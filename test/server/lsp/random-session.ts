// A long seeded session of edits, opens and closes, whose marks are compared with a fresh scan along the way.
import { deepStrictEqual } from 'node:assert';
import { PolicyError } from '../../../core/policy/compile';
import { scan } from '../../../core/scan';
import { Random } from '../../conformance/random';
import { literalList, policyFromXml, tagRules } from '../../support/policies';
import { withEditor, type Editor } from './editor';
import { policyText, projectWith } from './fixtures';

const PAGES = ['a.html', 'b.html', 'sub/c.html', 'sub/d é.html', 'untitled:Untitled-1'];
const PIECES = [
  ...[
    '<p>',
    '</p>',
    '<b>',
    '</b>',
    '<i>',
    '</i>',
    '<u title="x">',
    '<script>',
    '</script>',
    '<td>',
    '<!--',
    '-->',
  ],
  ...[
    '<b style="color: red; top: 0">',
    ' onclick="go()"',
    '<',
    '>',
    '"',
    '&amp;',
    'text ',
    '😀',
    '\n',
    '\r\n',
  ],
];
const STYLE = {
  global: '<attribute name="style"/>',
  common: '<attribute name="style"/>',
  css: `<property name="color">${literalList('red')}</property>`,
};
const POLICIES = [
  policyText(),
  policyText({ tags: tagRules('i u'), ...STYLE }),
  policyText({ tags: tagRules('i', 'remove'), directives: { preserveComments: true } }),
  policyText().replace('</tag-rules>', ''),
];

function freshMarks(html: string, policy: string) {
  try {
    return scan(html, policyFromXml(policy)).findings.map(
      ({ code, start, end }) => `${code} ${start}-${end}`,
    );
  } catch (error) {
    if (error instanceof PolicyError) return ['not-checked 0-0'];
    throw error;
  }
}

async function expectFreshMarks(editor: Editor, policy: string) {
  for (const name of PAGES) {
    const diagnostics = await editor.diagnostics(name);
    const document = editor.documents.get(editor.uri(name));
    const marks = diagnostics.map(
      ({ code, range }) => `${code} ${document?.offsetAt(range.start)}-${document?.offsetAt(range.end)}`,
    );
    deepStrictEqual(marks, document ? freshMarks(document.getText(), policy) : []);
  }
}

function editRandomly(editor: Editor, name: string, random: Random) {
  const document = editor.document(name);
  const text = document.getText();
  // No editor puts its cursor inside a surrogate pair or a CRLF.
  const boundary = (offset: number) =>
    offset - Number(/^(\r\n|😀)/.test(text.slice(Math.max(0, offset - 1))) && offset > 0);
  const start = boundary(random.below(text.length + 1));
  const end = boundary(Math.min(text.length, start + random.below(12)));
  const range = { start: document.positionAt(start), end: document.positionAt(end) };
  return editor.change(name, random.some(0, 3, () => random.pick(PIECES)).join(''), range);
}

/** Throws if the marks ever differ from a fresh scan's. `sample` is called after each comparison. */
export function runRandomSession(
  steps: number,
  sample?: (editor: Editor, step: number) => void | Promise<void>,
) {
  return withEditor({ files: projectWith(POLICIES[0]), settings: { maxRepeats: 0 } }, async (editor) => {
    const random = new Random(1);
    const isOpen = (name: string) => editor.documents.has(editor.uri(name));
    let saved = POLICIES[0];
    let comparisons = 0;
    for (let step = 1; step <= steps; step++) {
      const name = random.chance(0.06) ? 'policy.xml' : random.pick(PAGES);
      const isPolicy = name === 'policy.xml';
      const newText = () =>
        isPolicy ? random.pick(POLICIES) : random.some(0, 200, () => random.pick(PIECES)).join('');
      if (isPolicy && random.chance(0.2)) editor.write(name, (saved = newText()));
      else if (!isOpen(name)) await editor.open(name, newText());
      else if (random.chance(isPolicy ? 0.3 : 0.05)) await editor.close(name);
      else if (isPolicy) await editor.change(name, newText());
      else await editRandomly(editor, name, random);

      if (step % 25 !== 0 && step !== steps) continue;
      await expectFreshMarks(editor, isOpen('policy.xml') ? editor.text('policy.xml') : saved);
      await sample?.(editor, step);
      comparisons++;
    }
    return comparisons;
  });
}
