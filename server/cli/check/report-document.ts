import { describeLeftovers, refuseIfScanFails } from '../../../core/content/fixes/fix';
import { fixFromScanned } from '../../../core/content/fixes/keep-text';
import { oversizeIn } from '../../../core/content/oversize';
import { findTemplateLogic, templateNotice } from '../../../core/content/templates';
import { outcomeOf } from '../../../core/content/verdict/count-scan';
import { droppedAmong } from '../../../core/judge/finding';
import { plural } from '../../../core/text/quote';
import { applyEdits } from '../../../core/text/span';
import { scanUnder, type CheckedDocument } from '../../workspace/check-document';
import { decodeText, type DecodedText } from '../../workspace/files/encoding/decode';
import { FileError } from '../../workspace/files/file-error';
import { Lines } from '../../workspace/files/lines';
import { readBytes } from '../../workspace/files/read-file';
import type { Ready } from '../../workspace/setup';
import type { Workspace } from '../../workspace/workspace';
import { defaultPolicyNote } from '../input';
import { rewriteDocument } from '../rewrite-document';
import { ruleLocator } from '../rule-locator';
import type { Target } from '../targets';
import { notChecked, REJECTED, type FileReport, type Item, type Notice } from './report';

/** A throw needs no item of its own, since its findings say so. */
export function rejectionOf({ refusal }: CheckedDocument): Item[] {
  if (refusal?.kind !== 'rejects') return [];
  const message = `${refusal.message} Its scan has ${plural(refusal.causes.length, 'error')}.`;
  return [{ code: REJECTED, severity: 'error', message, start: 0, end: 0 }];
}

export function noticesOf(setup: Ready): Notice[] {
  const notices = setup.warnings.map((message): Notice => ({ level: 'warning', message }));
  const note = defaultPolicyNote(setup);
  return note ? [...notices, { level: 'note', message: note }] : notices;
}

function reportOf(
  { file, name }: Target,
  { text, doubt }: DecodedText,
  checked: CheckedDocument,
): FileReport {
  const notices = noticesOf(checked);
  if (doubt) notices.push({ level: 'warning', message: `${name}: ${doubt}.` });
  const oversize = oversizeIn(checked.result);
  if (oversize) notices.push({ level: 'error', message: `${name} is too large. ${oversize}` });
  const locateRule = ruleLocator(checked.policyFile);
  return {
    kind: 'document',
    file,
    name,
    lines: new Lines(text),
    items: [...rejectionOf(checked), ...checked.findings],
    refusal: checked.refusal?.kind,
    approximation: checked.policy.traits.approximation,
    scan: { checked, unit: 'documents' },
    oversize,
    failed: oversize !== undefined,
    notices,
    locateRule,
  };
}

/** Takes the losses out of the file, and reports what is left. */
function fix(target: Target, source: DecodedText, checked: CheckedDocument): FileReport {
  const { file, name } = target;
  const noting = (report: FileReport, notice: Notice): FileReport => ({
    ...report,
    notices: [...report.notices, notice],
  });
  const unchanged = reportOf(target, source, checked);
  const losses = droppedAmong(checked.findings);
  if (losses.length === 0) return unchanged;
  const logic = target.named ? undefined : findTemplateLogic(source.text);
  if (logic) {
    const { line } = unchanged.lines.at(logic.start);
    const message = `${name}:${line} is not fixed: ${templateNotice(source.text, logic)}.`;
    return noting({ ...unchanged, spared: true }, { level: 'warning', message });
  }

  const outcome = refuseIfScanFails(() =>
    fixFromScanned(source.text, checked.policy, checked.result, losses),
  );
  const text = 'edits' in outcome ? applyEdits(source.text, outcome.edits) : source.text;
  const after = text === source.text ? undefined : scanUnder(checked, file, text, { marksSize: true });
  const left = outcome.left
    ? `${describeLeftovers(outcome.left)} Use "antisamy sanitize --write".`
    : undefined;
  if (after?.status !== 'ready') {
    const message = `${name} is not fixed: ${left ?? 'small edits cannot take out what is stripped.'}`;
    return noting(unchanged, { level: 'warning', message });
  }
  try {
    const warning = rewriteDocument(file, source, text, checked.selection.encoding);
    const fixed = {
      ...reportOf(target, { ...source, text }, after),
      fixed: losses.filter(outcomeOf).length - (outcome.left?.length ?? 0),
    };
    return [warning, left && `${name} is fixed in part: ${left}`].reduce<FileReport>(
      (report, message) => (message ? noting(report, { level: 'warning', message }) : report),
      fixed,
    );
  } catch (error) {
    if (!(error instanceof FileError)) throw error;
    return noting(
      { ...unchanged, failed: true },
      { level: 'error', message: `${name} is not fixed: ${error.reason}.` },
    );
  }
}

/** Throws FileError. */
export function reportDocument(workspace: Workspace, target: Target, wantsFix: boolean): FileReport {
  const { file, bytes } = target;
  const setup = workspace.setupFor(file);
  if (setup.status !== 'ready') return notChecked(target, setup.reason, { shared: true });
  const source = decodeText(bytes ?? readBytes(file, 'html'), {
    file,
    kind: 'html',
    fallback: setup.selection.encoding,
  });
  const checked = scanUnder(setup, file, source.text, { marksSize: true, wantsOutput: wantsFix });
  if (checked.status !== 'ready') return notChecked(target, checked.reason);
  return wantsFix ? fix(target, source, checked) : reportOf(target, source, checked);
}
