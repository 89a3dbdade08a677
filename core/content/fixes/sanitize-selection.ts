import { droppedAmong, type Finding } from '../../judge/finding';
import type { Policy } from '../../policy/model';
import { scan } from '../../scan';
import { quote } from '../../text/quote';
import type { Span } from '../../text/span';
import { refuseIfScanFails, type Fix } from './fix';
import { refusalOver, removeFromScanned } from './remove';

/**
 * Removes what the policy would strip from the selections. The whole document is scanned, because the same
 * text means something else in a table, a `<style>` or an attribute value.
 */
export function sanitizeSelection(html: string, policy: Policy, selections: readonly Span[]): Fix {
  const selected = selections.filter(({ start, end }) => start < end);
  if (selected.length === 0) return { refusal: 'Nothing is selected.' };
  return refuseIfScanFails(() => {
    const before = scan(html, policy);
    const touched = droppedAmong(before.findings).filter((found) => selected.some((s) => overlap(s, found)));
    const cut = touched.find((loss) => !selected.some((selection) => holds(html, selection, loss)));
    if (!cut) {
      // Sanitized means all of it.
      const fix = removeFromScanned(html, policy, before, touched);
      return fix.left ? refusalOver(fix.left) : fix;
    }
    const lost = quote(html.slice(cut.start, cut.end), 40);
    return {
      refusal: `Nothing was changed: the selection holds only a part of ${lost}, which goes as a whole.`,
    };
  });
}

function overlap(a: Span, b: Span): boolean {
  return a.start < b.end && b.start < a.end;
}

/** A declaration counts as selected without its `;`. */
function holds(html: string, selection: Span, { start, end }: Finding): boolean {
  return selection.start <= start && /^[\s;]*$/.test(html.slice(selection.end, end));
}
