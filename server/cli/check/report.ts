import type { ServerRefusal } from '../../../core/content/server-refusal';
import { outcomeOf } from '../../../core/content/verdict/count-scan';
import type { Effect, Finding, HoleId } from '../../../core/judge/finding';
import type { Place, Severity, Span } from '../../../core/text/span';
import type { CheckedDocument } from '../../workspace/check-document';
import type { Address } from '../../workspace/fields/value';
import { Lines } from '../../workspace/files/lines';
import type { RuleLocator } from '../rule-locator';
import type { Target } from '../targets';
import { forDisplay, type Level } from '../terminal';

export const NOT_CHECKED = 'not-checked';
export const REJECTED = 'document-rejected';
export const INVALID_CONFIGURATION = 'invalid-configuration';

/** Codes that are about the run itself, so no configuration can regrade them. */
export const RUN_CODES = {
  [NOT_CHECKED]: { severity: 'error', summary: 'The file, its policy or its configuration cannot be used.' },
  [REJECTED]: {
    severity: 'error',
    summary: 'The scan has errors, and the application rejects on any error.',
  },
  [INVALID_CONFIGURATION]: { severity: 'error', summary: 'A mistake in .antisamy.json.' },
} as const;

/** What content findings, policy diagnostics and configuration problems have in common. */
export interface Item extends Span, Address {
  readonly code: string;
  readonly severity: Severity;
  readonly message: string;
  readonly effect?: Effect;
  /** On a loss: whether a reader may notice it. */
  readonly visible?: boolean;
  readonly hole?: HoleId;
  readonly more?: number;
  readonly closes?: number;
  readonly rule?: Place;
}

/** For standard error, where each is shown once. */
export interface Notice {
  readonly level: Level;
  readonly message: string;
}

export interface FileReport {
  readonly kind: 'document' | 'policy' | 'configuration';
  readonly file: string;
  readonly name: string;
  readonly lines: Lines;
  /** In the order of the text. A file that was not checked has one item, with the code `not-checked`. */
  readonly items: readonly Item[];
  readonly notices: readonly Notice[];
  /** Set when the server would give no clean output. */
  readonly refusal?: ServerRefusal['kind'];
  /** A sentence, when another version stands in for the one that the mode names. */
  readonly approximation?: string;
  /** Of content, for the verdict. */
  readonly scan?: { readonly checked: CheckedDocument; readonly unit: 'documents' | 'values' };
  /** How many losses `--fix` took out. */
  readonly fixed?: number;
  /** Set when `--fix` left the file because it is a template. */
  readonly spared?: boolean;
  /** Why the server would refuse the document, if it is past `maxInputSize`. */
  readonly oversize?: string;
  /** Set when a fix could not be written, or the document is too large. */
  readonly failed?: boolean;
  readonly locateRule?: RuleLocator;
}

/** A loss that nobody would see, unless it is also an error. */
export const isQuiet = ({ visible, severity }: Item): boolean => visible === false && severity !== 'error';

/** Equal for items that repeat one another. Damage quotes its words, and would otherwise drown the losses. */
export const repeatKeyOf = (item: Item): string =>
  outcomeOf(item as Finding) === 'damaged' ? item.code : item.message;

/** An element counts once, by its start tag. */
export function counted({ items }: FileReport): Item[] {
  return items.filter(({ closes }) => closes === undefined);
}

/** A `shared` reason, such as a broken policy, is told once however many files it stops. */
export function notChecked({ file, name }: Target, reason: string, { shared = false } = {}): FileReport {
  const causes = shared ? reason.split('\n') : [reason];
  return {
    kind: 'document',
    file,
    name,
    lines: new Lines(''),
    items: [
      {
        code: NOT_CHECKED,
        severity: 'error',
        message: `Not checked. ${forDisplay(causes.join(' '))}`,
        start: 0,
        end: 0,
      },
    ],
    notices: causes.map((cause) => ({
      level: 'error',
      message: shared ? cause : `${name} is not checked. ${cause}`,
    })),
  };
}
