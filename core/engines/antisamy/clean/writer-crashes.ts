// Allowed content on which the XHTML writer throws.
import type { Element } from '../../../html/tree';
import { tagLoss, type TagLoss } from '../../../judge/html/fate';
import { firstWithout } from '../versions';
import type { JavaLayout } from '../write/elements';

const CONTROL = /[\0-\x08\v\f\x0e-\x1f]/;

export function findWriterCrash(
  { writer, release, policy }: JavaLayout,
  { name, children }: Element,
): TagLoss | undefined {
  if (writer !== 'xhtml') return undefined;
  const { has, version } = release;
  const crash = (action: TagLoss['action'], cause: string, later: string): TagLoss => {
    const reason = `AntiSamy ${version} would throw ScanException, because with useXHTML it cannot write ${cause}; ${later} can`;
    return tagLoss(name, action, 'java-would-throw', reason, policy.directivePlaces.useXHTML);
  };
  if (has.xhtmlThrowsOnPrefix && name.includes(':'))
    return crash('filter', 'a tag with a prefix', firstWithout('xhtmlThrowsOnPrefix'));
  if (
    has.xhtmlThrowsOnControls &&
    name === 'script' &&
    children.some((child) => child.kind === 'text' && CONTROL.test(child.data))
  )
    return crash('remove', 'a control character in a script', firstWithout('xhtmlThrowsOnControls'));
  return undefined;
}
