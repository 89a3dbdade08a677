// With a global rule for `style`, Sling cleans its own output again, and cannot read all that it wrote.
import { declarationsPerPolicy } from '../../../css/declaration-cache';
import type { Refusal } from '../../../judge/css/refusal';
import { Sheet } from '../../../judge/css/sheet';
import { quote } from '../../../text/quote';
import { blame, outcomeOf, type Outcome, type RefusedPart } from './judge-declaration';

interface SecondPass {
  readonly outcome: Outcome;
  /** Why the declarations after this one go, if they do. */
  readonly endsTheStyle: Refusal | undefined;
}

/** Stands for whatever follows, to see whether it is still read. */
const NEXT = 'next: 0;';

const declarationsOf = declarationsPerPolicy();
const passes = new WeakMap<Outcome, SecondPass>();

/** `first` must have a part that stays. */
export function cleanAgain(sheet: Sheet, first: Outcome): SecondPass {
  const known = passes.get(first);
  if (known) return known;
  const { context } = sheet;
  const css = `\t${first.written}\n\t${NEXT}`;
  const { items, dropped } = context.dialect.readDeclarations(css, declarationsOf(context.policy));
  const own = items.find(({ start }) => start === 1);
  const again = own && outcomeOf(new Sheet(css, context, false), own.body);
  const timeout = again?.refused.find(({ refusal }) => refusal.code === 'regexp-timeout')?.refusal;
  const throws =
    dropped.some(({ cause }) => cause === 'fatal') || again?.loss?.refusal.code === 'java-would-throw';
  const leaking = throws ? undefined : again?.refused.find(({ refusal }) => refusal.leak?.what)?.refusal;
  const refusal = timeout ?? leaking ?? explain(first, throws);
  const readsOn = items.at(-1)?.start === css.length - NEXT.length;
  const pass = { outcome: merge(first, again, refusal), endsTheStyle: readsOn ? undefined : refusal };
  if (!timeout) passes.set(first, pass);
  return pass;
}

function explain({ written, refused }: Outcome, throws: boolean): Refusal {
  const cause = / !important ./.test(written)
    ? 'it writes !important after each part of a value, and the second time stops reading at the first'
    : `the second time ${throws ? 'it throws on' : 'it does not accept'} its own ${quote(written, 60)}`;
  const reason = `Sling cleans a style twice: ${cause}`;
  if (throws) return { code: 'java-would-throw', reason };
  const first = written.includes('!important') ? undefined : blame(refused)?.refusal;
  return first ? { ...first, reason: `${first.reason}. ${reason}` } : { code: 'css-not-parsed', reason };
}

/** The outcome of both passes, in terms of the parts that the author wrote. */
function merge(first: Outcome, again: Outcome | undefined, refusal: Refusal): Outcome {
  if (again?.written === first.written && refusal.code !== 'java-would-throw') return first;
  if (!again?.written || refusal.code === 'java-would-throw')
    return { ...first, written: '', kept: [], loss: { refusal, part: blame(first.refused)?.part } };
  const lost: RefusedPart[] = [];
  const left = new Map<string | undefined, number>();
  for (const { normalised } of again.kept) left.set(normalised, (left.get(normalised) ?? 0) + 1);
  const isRespelt = again.refused.length === 0 && again.kept.length >= first.kept.length;
  const kept = first.kept.filter((part) => {
    const count = left.get(part.normalised) ?? 0;
    left.set(part.normalised, count - 1);
    if (count <= 0 && !isRespelt) lost.push({ part, refusal });
    return count > 0 || isRespelt;
  });
  return { ...first, written: again.written, kept, refused: [...first.refused, ...lost] };
}
