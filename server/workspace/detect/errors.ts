import type { OnErrors } from '../../../core/content/server-refusal';
import { evidenceAt, type Evidence } from './evidence';
import type { ModeConclusion } from './mode';
import type { Usage } from './source';
import { readProperties } from './versions/properties';

export interface ErrorsConclusion {
  readonly onErrors: OnErrors;
  readonly evidence: Evidence;
}

function asEsapiIsSet({ esapiSettings }: Usage): ErrorsConclusion | undefined {
  const action = esapiSettings
    .map((source) => readProperties(source).get('Validator.HtmlValidationAction'))
    .find(Boolean);
  if (!action) {
    const { file } = esapiSettings.find((source) => /ESAPI\.properties$/i.test(source.file)) ?? {};
    const unset =
      'Validator.HtmlValidationAction is not set, and without it ESAPI cleans input that has errors.';
    return file === undefined
      ? undefined
      : { onErrors: 'clean', evidence: evidenceAt({ file, line: 1 }, 'errors', unset, true) };
  }
  const throws = action.text.toLowerCase() === 'throw';
  const message = `ESAPI is set to ${throws ? 'throw on' : 'clean'} input that has errors.`;
  return { onErrors: throws ? 'reject' : 'clean', evidence: evidenceAt(action, 'errors', message) };
}

function asCodeDoes({ calls, rejections: [rejection, ...more] }: Usage): ErrorsConclusion | undefined {
  const scans = calls.filter(({ scanner }) => scanner === 'dom' || scanner === 'sax');
  if (rejection) {
    const isMixed = scans.length > more.length + 1;
    const message = `Input with errors is rejected here${isMixed ? ', though other calls only clean it' : ''}.`;
    return { onErrors: 'reject', evidence: evidenceAt(rejection, 'errors', message, isMixed) };
  }
  const message = 'No code was found that rejects input with errors, so the clean HTML is used.';
  return scans[0] && { onErrors: 'clean', evidence: evidenceAt(scans[0], 'errors', message, true) };
}

export function concludeErrors({ family }: ModeConclusion, usage: Usage): ErrorsConclusion | undefined {
  if (family === 'sling') return undefined;
  return family === 'esapi' ? asEsapiIsSet(usage) : asCodeDoes(usage);
}
