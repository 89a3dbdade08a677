// Trial scans: what a policy, as it is or under some edits, does to a small document.
import type { Finding } from '../judge/finding';
import type { ScanResult } from '../judge/result';
import type { FileEdit } from '../policy/edits';
import type { Policy } from '../policy/model';
import { readSources, type PolicySources } from '../policy/sources';
import type { PolicyDocument } from '../policy/xml';
import { scan } from '../scan';
import { ScanError } from '../scan-error';
import { applyEdits } from '../text/span';
import { writeSample, type Sample } from './samples';

export function scanOrError(html: string, policy: Policy): ScanResult | ScanError {
  try {
    return scan(html, policy);
  } catch (error) {
    if (error instanceof ScanError) return error;
    throw error;
  }
}

/** Gives nothing when the policy refuses the document, as one with a tiny `maxInputSize` does. */
export function tryScan(html: string, policy: Policy): ScanResult | undefined {
  const result = scanOrError(html, policy);
  return result instanceof ScanError ? undefined : result;
}

/** Whether `html` has such a finding under `losing`, and none under `keeping`. A scan that fails shows nothing. */
export function tellsApart(
  html: string,
  keeping: Policy,
  losing: Policy,
  isFault: (finding: Finding) => boolean,
): boolean {
  const hasFault = (policy: Policy): boolean | undefined => tryScan(html, policy)?.findings.some(isFault);
  return hasFault(losing) === true && hasFault(keeping) === false;
}

function getsThrough(policy: Policy, sample: Sample, kept: string): boolean {
  const { tag, attribute } = sample;
  if (!/^[a-z][\w:.-]*$/.test(tag) || !/^[\w:.-]*$/.test(attribute ?? '')) return false;
  const html = writeSample(sample);
  const escapeDots = (name: string): string => name.replaceAll('.', '\\.');
  const startTag = new RegExp(
    `<${escapeDots(tag)}(?=[\\s/>])${attribute ? `[^<>]*\\s${escapeDots(attribute)}[\\s=/>]` : ''}`,
  );
  const clean = tryScan(html, policy)?.cleanHtml.toLowerCase() ?? '';
  const lostItsSvg = html.startsWith('<svg>') && !clean.includes('<svg');
  return startTag.test(clean) && clean.includes(kept) && !lostItsSvg;
}

/** As HTML, the first sample whose tag and attribute are in the clean output, and `kept` with them. */
export function firstThrough(policy: Policy, samples: readonly Sample[], kept = ''): string | undefined {
  const sample = samples.find((each) => getsThrough(policy, each, kept));
  return sample && writeSample(sample);
}

export function editedText({ file, text }: PolicyDocument, edits: readonly FileEdit[]): string {
  return applyEdits(
    text,
    edits.filter((edit) => edit.file === file),
  );
}

/** The policy as it would be after the edits. No file is read or written. */
export function withEdits(
  { main, traits, includes }: PolicySources,
  edits: readonly FileEdit[],
): PolicySources {
  return readSources(editedText(main, edits), traits, {
    file: main.file,
    readInclude(href, from) {
      const include = includes.find((each) => each.href === href && each.element.document.file === from);
      return include?.outcome === 'read'
        ? { file: include.document.file, text: editedText(include.document, edits) }
        : { failure: 'it was not read before' };
    },
  });
}
