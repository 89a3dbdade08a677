// Checks every value in a text that is at hand, and tells of them all as of one document.
import { oversizeIn } from '../../../core/content/oversize';
import type { ServerRefusal } from '../../../core/content/server-refusal';
import type { Finding } from '../../../core/judge/finding';
import type { ScanResult } from '../../../core/judge/result';
import type { ScanOptions } from '../../../core/scan';
import { plural } from '../../../core/text/quote';
import { applyEdits, touches } from '../../../core/text/span';
import { checkDocument, scanUnder, type CheckedDocument } from '../check-document';
import { FileError } from '../files/file-error';
import type { NotChecked, Ready } from '../setup';
import type { Workspace } from '../workspace';
import { replacementOf } from './edits';
import { entriesOf } from './formats';
import {
  faultOf,
  findingInFile,
  isFault,
  spanInFile,
  wholeDocument,
  type Fault,
  type HtmlValue,
} from './value';
import { holdsFields } from '../file-kind';

export interface CheckedValue {
  readonly value: HtmlValue;
  /** With the offsets of the value. */
  readonly checked: CheckedDocument;
}

export interface CheckedContent extends CheckedDocument {
  /** Set for a file with fields. Its findings have the file's offsets, and its clean output is the whole file. */
  readonly fields?: { readonly values: readonly CheckedValue[]; readonly faults: readonly Fault[] };
}

/** A value past `maxInputSize` has no clean output, so it stays as it is. */
const fits = ({ checked }: CheckedValue): boolean => !oversizeIn(checked.result);

function gather(
  values: readonly CheckedValue[],
  pick: (checked: CheckedDocument) => readonly Finding[],
): Finding[] {
  return values.flatMap(({ value, checked }) => pick(checked).map((each) => findingInFile(value, each)));
}

function refusalAmong(values: readonly CheckedValue[]): ServerRefusal | undefined {
  const kind = (['throws', 'rejects'] as const).find((each) =>
    values.some(({ checked }) => checked.refusal?.kind === each),
  );
  if (!kind) return undefined;
  const refused = values.filter(({ checked }) => checked.refusal?.kind === kind);
  return {
    kind,
    message: `The server would ${kind === 'throws' ? 'throw on' : 'reject'} ${refused.length} of the values in this file.`,
    causes: gather(refused, ({ refusal }) => refusal?.causes ?? []),
  };
}

function resultAmong(text: string, values: readonly CheckedValue[], hasDetails: boolean): ScanResult {
  const rewrites = values.flatMap(({ value, checked }) =>
    (checked.result.details?.rewrites ?? []).map((each) => ({ ...each, ...spanInFile(value, each) })),
  );
  return {
    get cleanHtml() {
      const edits = values.filter(fits).flatMap(({ value, checked }) => {
        // For the eye only, so a dialect that is in doubt does not stop it.
        const spelling = { ...value.spelling, doubt: undefined };
        const fix = replacementOf({ ...value, spelling }, checked.result.cleanHtml);
        return 'edits' in fix ? fix.edits : [];
      });
      return applyEdits(text, edits);
    },
    findings: gather(values, ({ result }) => result.findings),
    otherErrors: gather(values, ({ result }) => result.otherErrors),
    hasErrors: values.some(({ checked }) => checked.result.hasErrors),
    // What stays is explained from its own value.
    ...(hasDetails && { details: { kept: [], rewrites } }),
  };
}

/** Sentences on the parts of the file that have no clean output. */
export function warningsOfFaults({ fields }: CheckedContent): string[] {
  const count = fields?.faults.length;
  const large = fields?.values.filter((value) => !fits(value)).length;
  return [
    ...(count ? [`${plural(count, 'row or value', 'rows or values')} could not be scanned.`] : []),
    ...(large
      ? [`${plural(large, 'value is', 'values are')} past maxInputSize, and cannot be sanitized.`]
      : []),
  ];
}

/** Throws FileError. */
function checkFields(setup: Ready, file: string, text: string, options?: ScanOptions): CheckedContent {
  const values: CheckedValue[] = [];
  const faults: Fault[] = [];
  for (const entry of entriesOf(file, text, setup.selection.fields ?? [], setup.selection)) {
    if (isFault(entry)) {
      faults.push(entry);
      continue;
    }
    // A value's fixes start from its output.
    const checked = scanUnder(setup, file, entry.html.text, {
      ...options,
      marksSize: true,
      wantsOutput: true,
    });
    if (checked.status === 'ready') values.push({ value: entry, checked });
    else faults.push(faultOf(entry, checked.reason));
  }
  return {
    ...setup,
    result: resultAmong(text, values, options?.details === true),
    findings: gather(values, ({ findings }) => findings),
    refusal: refusalAmong(values),
    fields: { values, faults },
  };
}

/** The readable values in a content file's text, unscanned. Throws FileError. */
export function valuesInText(workspace: Workspace, file: string, text: string): HtmlValue[] {
  if (!holdsFields(workspace, file)) return [wholeDocument(text)];
  const selection = workspace.selectionFor(file);
  const entries = entriesOf(file, text, selection.fields ?? [], selection);
  return entries.flatMap((entry) => (isFault(entry) ? [] : entry));
}

/** The value in which an offset of the file lies. */
export function valueAt(values: readonly CheckedValue[], offset: number): CheckedValue | undefined {
  return values.find(({ value }) => touches(spanInFile(value), offset));
}

/** Like `checkDocument`, for a content file of any format. */
export function checkContentText(
  workspace: Workspace,
  file: string,
  text: string,
  options?: ScanOptions,
): CheckedContent | NotChecked {
  if (!holdsFields(workspace, file))
    return checkDocument(workspace, file, text, { ...options, marksSize: true });
  const setup = workspace.setupFor(file);
  if (setup.status !== 'ready') return setup;
  try {
    return checkFields(setup, file, text, options);
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    const reason = `${error.reason.charAt(0).toUpperCase()}${error.reason.slice(1)}.`;
    return { status: 'not-checked', reason, selection: setup.selection };
  }
}
