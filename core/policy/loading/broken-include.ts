import { quote } from '../../text/quote';
import type { PolicyCheck } from '../checks/check';
import { blocksLoading, runChecks } from '../checks/run-checks';
import { placeOfValue, type PolicyDocument } from '../xml';
import { LOADING_CHECKS } from './index';

export const brokenInclude: PolicyCheck = {
  code: 'broken-include',
  severity: 'error',
  summary: 'An included file has an error, so this policy does not load either. The mark links to the cause.',
  *run({ sources }) {
    const read = sources.includes.filter((include) => include.outcome === 'read');
    const causes = read.length > 0 ? runChecks(LOADING_CHECKS, sources).filter(blocksLoading) : [];
    for (const { element, href, document } of read) {
      if (element.document.fault) continue;
      const below = new Set<PolicyDocument>([document]);
      for (const reached of below) {
        for (const next of read) if (next.element.document === reached) below.add(next.document);
      }
      const files = [...below].map(({ file }) => file);
      const cause = causes.find(({ file }) => file !== element.document.file && files.includes(file));
      if (!cause) continue;
      const { file, start, end, message } = cause;
      yield {
        ...placeOfValue(element, 'href'),
        message: `The include ${quote(href)} does not load. ${message}`,
        related: [{ file, start, end, message: 'The first cause.' }],
      };
    }
  },
};
