import type { Status } from '../../server/protocol';
import { count, describeLosses, describeVisibility, formatNumber } from '../text/count';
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

const REFUSALS = { throws: 'server would throw', rejects: 'server would reject' };

function describeContent(status: Status): StatusText {
  const { policy, mode, approximation, refusal, count: losses, invisible = 0, size } = status;
  const alarming = policy?.warning !== undefined || (refusal !== undefined && policy?.chosen === true);
  const name = policy?.name ?? 'AntiSamy';
  const outcome = policy?.warning
    ? 'not for production'
    : refusal
      ? size && size.used > size.limit
        ? 'too large'
        : REFUSALS[refusal.kind]
      : invisible > 0
        ? describeVisibility(losses, invisible)
        : `${formatNumber(losses)} lost`;
  const lines = [
    refusal?.message,
    ...(refusal?.causes.map(({ location, message }) => `Line ${location.range.start.line + 1}: ${message}`) ??
      []),
    policy?.warning,
    policy?.chosen ? undefined : 'No policy is chosen, so the marks are quiet hints. Click to choose one.',
    `AntiSamy policy: ${name}${policy?.builtIn ? ' (built-in starter)' : ''}`,
    `Mode: ${mode}`,
    approximation,
    size && `Size: ${formatNumber(size.used)} of ${formatNumber(size.limit)} ${size.unit}`,
    describeLosses(losses),
    invisible > 0 && `${count(invisible, 'loss changes', 'losses change')} nothing on a screen`,
  ];
  return {
    text: `$(${alarming ? 'warning' : 'filter'}) ${plain(name)} · ${modeInShort(status)} · ${policy?.chosen ? outcome : 'choose a policy'}`,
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
