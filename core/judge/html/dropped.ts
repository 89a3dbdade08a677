// Marks source that the parser passes over, which servers lose without a message.
import type { Dropped, StartTag } from '../../html/tree';
import { excerpt } from '../../text/quote';
import type { ContentCode } from '../codes';
import { makeFinding } from '../finding';
import { prologueOf } from '../prologue';
import { makeRoom } from '../result';
import type { ScanState } from './state';

type Plain = Exclude<Dropped['what'], 'start-tag' | 'end-tag' | 'breaks' | 'garbled' | 'skipped'>;

const PLAIN: Readonly<Record<Plain, readonly [ContentCode, name: string, message: string]>> = {
  doctype: ['doctype-removed', 'doctype', "The doctype is removed: a document's own is never kept."],
  instruction: [
    'markup-removed',
    'processing instruction',
    'The processing instruction is removed: none is ever kept.',
  ],
  declaration: [
    'markup-removed',
    'declaration',
    'This is removed: it is neither a tag nor a comment. As text, "<" is written &lt;.',
  ],
  'unfinished-tag': [
    'markup-removed',
    'unfinished tag',
    'Everything from here to the end is removed: this tag, or a quote in it, is never closed. As text, "<" is written &lt;.',
  ],

  'end-tag-tail': [
    'markup-removed',
    'rest of the tag',
    'This is removed: an end tag holds nothing but its name.',
  ],
  text: ['markup-removed', 'text', 'This text is removed: the HTML parser ignores text here.'],
  null: ['markup-removed', 'null character', 'The null character is removed: HTML text cannot hold one.'],
};

const CONDITIONAL_MARKER = /^<!\[\s*(?:end)?if/i;

export function reportAllDropped(state: ScanState, all: readonly Dropped[]): void {
  for (const dropped of all) {
    reportDropped(state, dropped);
    makeRoom(state.findings, 0);
  }
}

export function reportDropped(state: ScanState, dropped: Dropped): void {
  if (dropped.what === 'start-tag') return reportStrayTag(state, dropped.tag, dropped.why);
  if (dropped.what === 'end-tag') {
    const message = `</${excerpt(dropped.name)}> closes nothing, so it is left out. No content is lost.`;
    state.findings.push(
      makeFinding('stray-end-tag', 'none', dropped, message, { kind: 'tag', tag: dropped.name }),
    );
    return;
  }
  if (dropped.what === 'breaks') {
    const subject = { kind: 'tag', tag: dropped.name } as const;
    state.findings.push(makeFinding('sling-breaks-value', 'none', dropped, dropped.message, subject));
    return;
  }
  if ('message' in dropped) {
    const [code, name] =
      dropped.what === 'garbled'
        ? (['java-garbles-text', 'text'] as const)
        : ([dropped.throws ? 'java-would-throw' : 'markup-removed', dropped.name] as const);
    state.findings.push(makeFinding(code, 'removed', dropped, dropped.message, { kind: 'other', name }));
    return;
  }
  const source = state.html.slice(dropped.start, dropped.end);
  if (isWrittenAgain(state, source)) return;
  const [code, name, message] = CONDITIONAL_MARKER.test(source)
    ? ([
        'comment-removed',
        'comment',
        'The conditional-comment marker is removed: none is ever kept.',
      ] as const)
    : PLAIN[dropped.what];
  state.findings.push(makeFinding(code, 'removed', dropped, message, { kind: 'other', name }));
}

/** The very doctype or XML declaration that the policy adds is not lost. */
function isWrittenAgain({ policy }: ScanState, source: string): boolean {
  return prologueOf(policy.directives).some((line) => line === source.replace(/\s+/g, ' '));
}

function reportStrayTag({ findings }: ScanState, tag: StartTag, why = `${whyStray(tag.name)}.`): void {
  const subject = { kind: 'tag', tag: tag.name } as const;
  const message = `<${excerpt(tag.name)}> is removed and its content stays: the HTML parser ignores it here, ${why}`;
  findings.push(makeFinding('stray-tag', 'unwrapped', tag, message, subject));
  if (tag.endTag)
    findings.push(makeFinding('stray-tag', 'unwrapped', tag.endTag, message, subject, { closes: tag.start }));
}

function whyStray(name: string): string {
  if (/^(?:t[dhr]|tbody|thead|tfoot|caption|col|colgroup)$/.test(name)) return 'outside its place in a table';
  if (/^(?:html|head|body)$/.test(name)) return 'where the page has already begun';
  return 'whatever the policy says';
}
