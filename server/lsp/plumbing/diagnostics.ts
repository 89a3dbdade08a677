import { DiagnosticSeverity, DiagnosticTag, type Diagnostic, type Range } from 'vscode-languageserver';
import type { Place, Severity } from '../../../core/text/span';
import { DIAGNOSTIC_SOURCE } from '../../protocol';
import { CHECKS_PAGE } from '../../workspace/files/installation';
import type { Locator } from './locator';
import { uriOfFile } from './uris';

const CHECKS_URI = uriOfFile(CHECKS_PAGE);

const SEVERITIES: Readonly<Record<Severity, DiagnosticSeverity>> = {
  error: DiagnosticSeverity.Error,
  warning: DiagnosticSeverity.Warning,
  information: DiagnosticSeverity.Information,
  hint: DiagnosticSeverity.Hint,
};

export interface Mark {
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
  readonly faded?: boolean | undefined;
  readonly related?: readonly (Place & { readonly message: string })[] | undefined;
}

export function diagnosticOf(range: Range, mark: Mark, locator: Locator): Diagnostic {
  return {
    range,
    source: DIAGNOSTIC_SOURCE,
    code: mark.code,
    codeDescription: { href: `${CHECKS_URI}#${mark.code}` },
    severity: SEVERITIES[mark.severity],
    message: mark.message,
    tags: mark.faded ? [DiagnosticTag.Unnecessary] : undefined,
    relatedInformation: mark.related?.map((place) => ({
      location: locator.locate(place),
      message: place.message,
    })),
  };
}
