// Gives each fix the form in which this editor can take it, and cannot apply it to a text that has changed.
import { CodeActionKind, type CodeAction, type Command } from 'vscode-languageserver';
import { COMMANDS } from '../../protocol';
import { fitDiagnostic, type ClientAbilities } from '../plumbing/client-abilities';
import { workspaceEditOf, type TiedEdit } from '../plumbing/tied-edit';

/** Names the losses to remove without listing them. With neither field it means all. */
export interface Scope {
  readonly start?: number;
  readonly kind?: string;
}

/** A removal whose edit is worked out only when it is chosen. */
export interface Removal extends Scope {
  readonly digest: string;
}

/** A code action, before it is fitted to the editor. */
export interface Offer extends Omit<CodeAction, 'edit' | 'data'> {
  readonly edit?: TiedEdit;
  readonly removal?: Removal;
  /** Sentences on the losses that `edit` leaves. */
  readonly left?: string;
}

/** What comes back from the editor when the user chooses a fix: as an action's `data`, or with `applyFix`. */
export interface PendingFix extends Pick<Offer, 'title' | 'edit' | 'removal'> {
  readonly uri: string;
}

export function isPendingFix(value: unknown): value is PendingFix {
  const { uri, title, edit, removal } = (value ?? {}) as Partial<PendingFix>;
  return typeof uri === 'string' && typeof title === 'string' && (Array.isArray(edit) || Boolean(removal));
}

const takesCommands = (client: ClientAbilities): boolean =>
  client.appliesEdits && !(client.actionLiterals && client.checksActionVersions);

/** Whether an offer may hold a `removal` in place of an edit. */
export const canWait = (client: ClientAbilities): boolean => client.resolvesEdits || takesCommands(client);

function routeOf({ kind, edit }: Offer, client: ClientAbilities): 'edit' | 'resolve' | 'command' {
  if (!client.actionLiterals) return 'command';
  // Fix All is applied as soon as it is asked for, and on save a command would come too late.
  if (edit && kind !== CodeActionKind.QuickFix) return 'edit';
  if (takesCommands(client)) return 'command';
  if (client.checksActionVersions && edit?.every(({ version }) => version !== null)) return 'edit';
  if (client.resolvesEdits) return 'resolve';
  return client.appliesEdits ? 'command' : 'edit';
}

function actionOf(offer: Offer, uri: string, client: ClientAbilities): CodeAction {
  const { edit, removal, title, kind, command, disabled } = offer;
  const action = {
    title,
    kind,
    command,
    disabled,
    isPreferred: client.preferredActions ? offer.isPreferred : undefined,
    diagnostics: offer.diagnostics?.map((diagnostic) => fitDiagnostic(diagnostic, client)),
  };
  if (!edit && !removal) return action;
  const route = routeOf(offer, client);
  if (route === 'edit') return { ...action, edit: edit && workspaceEditOf(edit, client) };
  const fix: PendingFix = { uri, title, edit, removal };
  return route === 'resolve'
    ? { ...action, data: fix }
    : { ...action, command: { title, command: COMMANDS.applyFix, arguments: [uri, fix] } };
}

export function present(
  offers: readonly Offer[],
  uri: string,
  client: ClientAbilities,
): (CodeAction | Command)[] {
  const canRun = ({ command }: Command): boolean => client.appliesEdits || command === COMMANDS.copyStarter;
  const actions = offers
    .filter(({ disabled }) => !disabled || client.disabledActions)
    .map((offer) => actionOf(offer, uri, client))
    .filter(({ command }) => !command || canRun(command));
  return client.actionLiterals
    ? actions
    : actions.flatMap(({ title, command }) => (command ? { ...command, title } : []));
}
