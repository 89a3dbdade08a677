import type { PolicyCheck, Problem } from '../checks/check';
import type { CheckContext } from '../checks/context';
import type { XmlFault } from '../xml';

export function* faultsOfKind({ sources }: CheckContext, kind: XmlFault['kind']): Iterable<Problem> {
  for (const { file, fault } of sources.documents) {
    if (fault?.kind !== kind) continue;
    const { start, end, message, fix } = fault;
    const fixes = fix
      ? [{ title: fix.title, edits: [{ file, start: fix.start, end: fix.end, text: fix.text }] }]
      : [];
    yield { file, start, end, message, fixes };
  }
}

export const malformedXml: PolicyCheck = {
  code: 'malformed-xml',
  severity: 'error',
  summary:
    'The file is not well-formed XML. Only the first fault is marked, and the other checks wait for it to be mended. In a regexp, write `&` as `&amp;` and `<` as `&lt;`.',
  run: (context) => faultsOfKind(context, 'malformed'),
};
