// The wording of an upgrade that the command line and the editor share.
import type { PolicyDiagnostic } from '../policy/checks/check';
import { baseName } from '../policy/sources';
import { nameOfPolicy } from '../policy/starters';
import { excerpt, listInWords, plural } from '../text/quote';
import type { Place } from '../text/span';
import { OUTCOMES, type Outcome } from './content';
import type { HoleChange, HoleStatus } from './holes';
import type { Cause, Upgrade } from './upgrade';

export interface UpgradeLine<Spot> {
  readonly subject: string;
  readonly text: string;
  readonly danger?: boolean;
  /** In the policy. */
  readonly place?: Place | undefined;
  /** In a document. */
  readonly spot?: Spot;
  readonly children?: readonly UpgradeLine<Spot>[];
}

export interface UpgradeOutline<Spot> {
  readonly title: string;
  readonly summary: string;
  readonly sections: readonly { readonly heading: string; readonly lines: readonly UpgradeLine<Spot>[] }[];
}

export interface PolicyOrigin {
  readonly builtIn: boolean;
  /** False when nothing names a policy, so that the default starter stands in. */
  readonly chosen: boolean;
}

const NOT_CHOSEN = "No policy is chosen, so this says nothing about your server's.";

const WORDS: Readonly<Record<Outcome, { heading: string; inSummary: string; prefix?: string }>> = {
  'let-through': { heading: 'Newly let through', inSummary: 'would newly go through a hole' },
  stopped: {
    heading: 'No longer let through',
    inSummary: 'would no longer go through a hole',
    prefix: 'Before: ',
  },
  'still-let-through': { heading: 'Still let through', inSummary: 'would still go through a hole' },
  throws: { heading: 'Newly throws', inSummary: 'would newly throw' },
  rejected: { heading: 'Newly rejected', inSummary: 'would newly be rejected' },
  lost: { heading: 'Newly lost', inSummary: 'would lose something' },
  kept: { heading: 'Newly kept', inSummary: 'would keep more', prefix: 'Before: ' },
  accepted: { heading: 'No longer refused', inSummary: 'would no longer be refused', prefix: 'Before: ' },
  rewritten: { heading: 'Written differently', inSummary: 'would be written differently' },
};

const HOLE_WORDS: Readonly<Record<HoleStatus, { heading: string; verb: string; suffix?: string }>> = {
  opened: { heading: 'Holes that the move opens', verb: 'opens' },
  closed: { heading: 'Holes that the move closes', verb: 'closes' },
  open: { heading: 'Holes that stay open', verb: 'leaves', suffix: ' open' },
};

/** One line for each check, with its further places below it. */
function diagnosticLines(diagnostics: readonly PolicyDiagnostic[]): UpgradeLine<never>[] {
  return [...new Set(diagnostics.map(({ code }) => code))].flatMap((code) => {
    const [first, ...more] = diagnostics
      .filter((each) => each.code === code)
      .map((each) => ({ subject: code, text: each.message, place: each }));
    return first ? { ...first, children: more } : [];
  });
}

/** What the server that has the hole does, and where it stays, the ways out. */
export function describeHole<Spot>(hole: HoleChange, { before, after }: Upgrade<Spot>): string {
  const { fate, does, advisory, needs, fixedIn } = hole;
  const fact = `${(fate === 'closed' ? before : after).mode} ${does}${advisory ? ` (${advisory})` : ''}.`;
  return fate === 'closed'
    ? fact
    : `${fact} This policy has what that needs: ${needs}.${fixedIn ? ` ${fixedIn} does better.` : ''}`;
}

function holeLine<Spot>(hole: HoleChange, upgrade: Upgrade<Spot>): UpgradeLine<Spot> {
  const { id, fate, severity, place, example } = hole;
  return {
    subject: id,
    text: describeHole(hole, upgrade),
    danger: fate !== 'closed' && severity === 'error',
    place,
    children: [{ subject: excerpt(example, 100), text: '' }],
  };
}

function describeHoles(holes: readonly HoleChange[]): string | undefined {
  const shares = Object.entries(HOLE_WORDS).flatMap(([fate, { verb, suffix = '' }]) => {
    const { length } = holes.filter((hole) => hole.fate === fate);
    return length === 0 ? [] : `${verb} ${plural(length, 'hole')}${suffix}`;
  });
  return shares.length > 0 ? `The move ${listInWords(shares)}.` : undefined;
}

function causeLine<Spot>(cause: Cause<Spot>): UpgradeLine<Spot> {
  const { outcome, message, rule, danger, total, files, examples } = cause;
  const documents = plural(files.size, 'document');
  return {
    subject: total === files.size ? documents : `${plural(total, 'time')} in ${documents}`,
    text: (WORDS[outcome].prefix ?? '') + message,
    danger,
    place: rule,
    children: examples.map(({ spot, excerpt }) => ({
      subject: excerpt,
      text: '',
      spot,
    })),
  };
}

function describeLoading<Spot>(
  { before, after, faultsBefore, faults }: Upgrade<Spot>,
  { builtIn, chosen }: PolicyOrigin,
): string | undefined {
  const policy = builtIn ? 'The built-in starter' : 'The policy';
  if (faultsBefore.length > 0)
    return `${policy} does not load in ${before.mode}, so there is nothing to compare with. It ${faults.length > 0 ? 'does not load' : 'loads'} in ${after.mode}.`;
  if (faults.length > 0)
    return `${policy} does not load in ${after.mode}. The rest is compared as if it did.`;
  return chosen ? `${policy} loads in ${after.mode}.` : undefined;
}

function describeDocuments<Spot>(
  { documents, refusedInBoth, causes }: Upgrade<Spot>,
  { chosen }: PolicyOrigin,
): string | undefined {
  if (documents === 0) return undefined;
  const shares = OUTCOMES.flatMap((outcome) => {
    const { size } = new Set(causes.flatMap((cause) => (cause.outcome === outcome ? [...cause.files] : [])));
    return size === 0 ? [] : `${size.toLocaleString('en')} ${WORDS[outcome].inSummary}`;
  });
  const refused =
    refusedInBoth.length > 0 ? ` Both modes refuse ${refusedInBoth.length.toLocaleString('en')}.` : '';
  if (shares.length === 0 && !chosen)
    return `The built-in starter was tried on ${plural(documents, 'document')}.${refused}`;
  return `Of ${plural(documents, 'document')}, ${listInWords(shares) || 'none would change'}.${refused}`;
}

export function describeUpgrade<Spot>(upgrade: Upgrade<Spot>, origin: PolicyOrigin): UpgradeOutline<Spot> {
  const { before, after, faultsBefore, faults, warnings, rules, causes, holes } = upgrade;
  const ruleLines = rules.map(({ subject, message, danger, place, alike = [] }) => ({
    subject: alike.length > 0 ? `${subject} (${alike.length} rules)` : subject,
    text: message,
    danger,
    place,
    children: alike.map(({ name, place }) => ({ subject: name, text: '', place })),
  }));
  const sentences = [
    origin.chosen ? undefined : NOT_CHOSEN,
    describeHoles(holes),
    describeLoading(upgrade, origin),
    describeDocuments(upgrade, origin),
    before.traits.approximation,
    after.traits.approximation,
  ];
  const contentSections = OUTCOMES.map((outcome) => ({
    heading: WORDS[outcome].heading,
    lines: causes.filter((cause) => cause.outcome === outcome).map(causeLine),
  }));
  const firstLoss = OUTCOMES.indexOf('throws');
  const name = nameOfPolicy(baseName(before.main.file), origin.builtIn);
  return {
    title: `${name}: from ${before.mode} to ${after.mode}`,
    summary: [...new Set(sentences)].filter(Boolean).join(' '),
    sections: [
      ...Object.entries(HOLE_WORDS).map(([fate, { heading }]) => ({
        heading,
        lines: holes.filter((hole) => hole.fate === fate).map((hole) => holeLine(hole, upgrade)),
      })),
      ...contentSections.slice(0, firstLoss),
      { heading: `Does not load in ${after.mode}`, lines: diagnosticLines(faults) },
      {
        heading: `Does not load in ${before.mode}`,
        lines: before.mode === after.mode ? [] : diagnosticLines(faultsBefore),
      },
      { heading: 'Rules that change meaning', lines: ruleLines },
      { heading: 'New warnings on the policy', lines: diagnosticLines(warnings) },
      ...contentSections.slice(firstLoss),
    ].filter(({ lines }) => lines.length > 0),
  };
}
