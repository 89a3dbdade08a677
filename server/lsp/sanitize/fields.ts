// The edits of the two Sanitize commands in a file with fields.
import { oversizeIn, sanitizeSelection, type Fix } from '../../../core/for-content';
import type { Span } from '../../../core/text/span';
import type { Encoding } from '../../workspace/files/encoding/codecs';
import type { CheckedContent, CheckedValue } from '../../workspace/fields/check-fields';
import { replacementOf } from '../../workspace/fields/edits';
import { StoredText } from '../../workspace/fields/stored-text';
import { describeAddress, faultOf, fixInFile, offsetInValue, type Fault } from '../../workspace/fields/value';
import { ifReadable } from '../../workspace/files/file-error';

/** An editor would save a character that the file's encoding lacks as `?`. */
function savedEncoding(file: string, fallback: string | undefined): Encoding | undefined {
  return ifReadable(() => new StoredText({ file }, fallback).encoding);
}

function refusalOver(fault: Fault, count: number): Fix {
  const others = count > 1 ? ` ${(count - 1).toLocaleString('en')} more cannot either.` : '';
  const advice = '"antisamy sanitize --bad-rows" moves such rows aside.';
  return {
    refusal: `Nothing was changed, because ${describeAddress(fault)} cannot be cleaned. ${fault.reason}${others} ${advice}`,
  };
}

/** All the values or none: a file that was sanitized holds no value that was not. */
export function cleanFields(file: string, { values, faults }: NonNullable<CheckedContent['fields']>): Fix {
  const bad = [
    ...faults,
    ...values.flatMap(({ value, checked }) => {
      const reason = oversizeIn(checked.result);
      return reason ? faultOf(value, reason) : [];
    }),
  ];
  if (bad[0]) return refusalOver(bad[0], bad.length);
  const encoding = savedEncoding(file, values[0]?.checked.selection.encoding);
  return together(
    values.map(({ value, checked }) => replacementOf(value, checked.result.cleanHtml, encoding)),
  );
}

function together(fixes: readonly Fix[]): Fix {
  return (
    fixes.find((fix) => 'refusal' in fix) ?? {
      edits: fixes.flatMap((fix) => ('edits' in fix ? fix.edits : [])),
    }
  );
}

/** What is selected outside the values stays as it is. */
export function cleanSelectedValues(values: readonly CheckedValue[], spans: readonly Span[]): Fix {
  return together(
    values.flatMap(({ value, checked }) => {
      const inside = spans
        .map(({ start, end }) => ({ start: offsetInValue(value, start), end: offsetInValue(value, end) }))
        .filter(({ start, end }) => start < end);
      return inside.length === 0
        ? []
        : fixInFile(value, sanitizeSelection(value.html.text, checked.policy, inside));
    }),
  );
}
