import type { Status } from '../../server/protocol';
import { count, formatNumber } from '../text/count';
import { plain } from '../text/plain';

export interface StatusText {
  readonly text: string;
  /** Plain text. */
  readonly tooltip: string;
  readonly alarming: boolean;
}

const LONGEST_REASON = 45;

/** What the status item says of a document; nothing for files that are not ours. */
export function describeStatus(status: Status): StatusText | undefined {
  if (status.kind === 'other') return undefined;
  if (status.state === 'excluded') {
    const tooltip = status.reason ?? 'The configuration excludes this file.';
    return {
      text: `$(circle-slash) AntiSamy: ${status.isTemplate ? 'template' : 'excluded'}`,
      tooltip,
      alarming: false,
    };
  }
  if (status.state === 'not-checked') {
    // A large page of an unrelated project is no cause for alarm.
    return describeNotChecked(status.reason ?? '', status.policy?.chosen !== false);
  }
  return status.kind === 'content' ? describeContent(status) : describeOwnFile(status);
}

export function describeNotChecked(reason: string, alarming = true): StatusText {
  const characters = [...reason];
  const short =
    characters.length > LONGEST_REASON ? `${characters.slice(0, LONGEST_REASON).join('')}…` : reason;
  return {
    text: `$(${alarming ? 'warning' : 'filter'}) AntiSamy: not checked · ${plain(short)}`,
    tooltip: `Not checked. ${reason}`,
    alarming,
  };
}

const modeInShort = ({ mode, approximation }: Status): string =>
  approximation ? `${mode} (approximate)` : mode;

function describeContent(status: Status): StatusText {
  const { policy, verdict, approximation, refusal, size } = status;
  const isGrave = verdict?.outcome === 'lets-through' || verdict?.outcome === 'refuses';
  const alarming = policy?.warning !== undefined || (isGrave && policy?.chosen === true);
  const name = policy?.label ?? 'AntiSamy';
  const isTooLarge = verdict?.outcome === 'refuses' && size !== undefined && size.used > size.limit;
  const brief = isTooLarge ? 'too large' : verdict?.brief;
  const outcome = !policy?.chosen ? 'choose a policy' : policy.warning ? 'not for production' : brief;
  const lines = [
    ...(verdict?.sentences ?? []),
    refusal?.message,
    ...(refusal?.causes.map(({ location, message }) => `Line ${location.range.start.line + 1}: ${message}`) ??
      []),
    policy?.warning,
    policy?.chosen ? undefined : 'The marks are quiet hints until you choose one. Click to choose.',
    approximation,
    size && `Size: ${formatNumber(size.used)} of ${formatNumber(size.limit)} ${size.unit}`,
  ];
  return {
    // The outcome leads, since a narrow window cuts the end off.
    text: `$(${alarming ? 'warning' : 'filter'}) ${outcome} · ${plain(name)} · ${modeInShort(status)}`,
    tooltip: lines.filter(Boolean).join('\n'),
    alarming,
  };
}

function describeOwnFile(status: Status): StatusText {
  const { kind, mode, approximation, count: problems } = status;
  return {
    text: `$(filter) AntiSamy ${kind} · ${modeInShort(status)}`,
    tooltip: [`Mode: ${mode}`, approximation, count(problems, 'problem')].filter(Boolean).join('\n'),
    alarming: false,
  };
}
