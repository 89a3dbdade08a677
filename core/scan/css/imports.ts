import { quote } from '../../text/quote';
import type { Sheet } from './sheet';
import type { ImportRule } from './syntax';
import type { CssResult } from './types';

export function cleanImport(
  sheet: Sheet,
  rule: ImportRule,
  _importers: readonly string[],
  _clean: (css: string, url: string) => CssResult,
): string {
  const { directives, directivePlaces } = sheet.context.policy;
  const reason = directives.embedStyleSheets ? 'it was not fetched' : 'embedStyleSheets is off';
  const refusal = { code: 'css-import-removed', reason, rule: directivePlaces.embedStyleSheets } as const;
  sheet.refuse(rule, `The import of ${quote(rule.url)}`, refusal, { kind: 'css-import', url: rule.url });
  return '';
}
