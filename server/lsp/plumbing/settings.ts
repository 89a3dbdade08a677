import { MessageType, type Connection, type InitializeParams } from 'vscode-languageserver';
import { isMode, whyNotAMode } from '../../../core/engines';
import {
  DEFAULT_SETTINGS,
  SETTINGS_SECTION,
  type InitializationOptions,
  type Settings,
} from '../../protocol';
import { pathWithin } from '../../workspace/files/paths';
import type { Preferences } from '../../workspace/selection';
import type { WorkspaceOptions } from '../../workspace/workspace';
import { tell } from './messages';
import { pathOfUri, uriOfFile } from './uris';

/** Takes from what an editor sent only the values of the right type. */
function overlay(base: Settings, sent: unknown): Settings {
  const { policy, mode, maxRepeats, fetchImports, allowedHosts } = (sent ?? {}) as Record<string, unknown>;
  return {
    policy: typeof policy === 'string' ? policy : base.policy,
    mode: typeof mode === 'string' ? mode : base.mode,
    maxRepeats: typeof maxRepeats === 'number' && maxRepeats >= 0 ? Math.ceil(maxRepeats) : base.maxRepeats,
    fetchImports: typeof fetchImports === 'boolean' ? fetchImports : base.fetchImports,
    allowedHosts: Array.isArray(allowedHosts)
      ? allowedHosts.filter((host) => typeof host === 'string')
      : base.allowedHosts,
  };
}

/** What the editor says about the user's settings, the workspace folders and their trust. */
export class EditorSettings {
  trusted: boolean;
  folderUris: readonly string[];
  /** Those that belong to no folder. Consent is read only from here. */
  general: Settings;
  private folders: readonly { readonly path: string; readonly settings: Settings }[] = [];
  private readonly initial: Settings;
  private pushed: unknown;
  private readonly canPull: boolean;

  constructor(
    private readonly connection: Connection,
    { capabilities, initializationOptions, workspaceFolders, rootUri, rootPath }: InitializeParams,
  ) {
    const options = (initializationOptions ?? {}) as InitializationOptions;
    this.trusted = options.trusted !== false;
    this.general = this.initial = overlay(DEFAULT_SETTINGS, options.settings);
    const root = rootUri || (rootPath && uriOfFile(rootPath));
    this.folderUris = workspaceFolders?.length ? workspaceFolders.map(({ uri }) => uri) : root ? [root] : [];
    this.canPull = capabilities.workspace?.configuration === true;
  }

  /** For editors that send their settings along with the news of a change. */
  push(all: unknown): void {
    this.pushed = (all as Record<string, unknown> | null | undefined)?.[SETTINGS_SECTION] ?? this.pushed;
  }

  async load(): Promise<WorkspaceOptions> {
    const { folderUris } = this;
    const [general, ...scoped] = await this.pull([undefined, ...folderUris]);
    this.general = overlay(overlay(this.initial, this.pushed), general);
    this.folders = folderUris.flatMap((uri, index) => {
      const path = pathOfUri(uri);
      return path === undefined ? [] : { path, settings: overlay(this.general, scoped[index]) };
    });
    this.reportUnknownModes();
    return {
      trusted: this.trusted,
      settings: preferencesOf(this.general),
      folders: this.folders.map(({ path, settings }) => ({ path, settings: preferencesOf(settings) })),
    };
  }

  /** The innermost folder that holds the file. */
  folderOf(file: string): string | undefined {
    const around = this.folders.flatMap(({ path }) => {
      const within = pathWithin(path, file);
      return within === undefined ? [] : { path, distance: within.length };
    });
    return around.sort((a, b) => a.distance - b.distance)[0]?.path;
  }

  maxRepeatsFor(file: string): number {
    const folder = this.folderOf(file);
    return (this.folders.find(({ path }) => path === folder)?.settings ?? this.general).maxRepeats;
  }

  private async pull(scopes: readonly (string | undefined)[]): Promise<unknown[]> {
    if (!this.canPull) return [];
    const items = scopes.map((scopeUri) => ({ scopeUri, section: SETTINGS_SECTION }));
    const answer: unknown = await this.connection.workspace.getConfiguration(items).catch(() => undefined);
    return Array.isArray(answer) ? (answer as unknown[]) : [];
  }

  private reportUnknownModes(): void {
    const modes = new Set([this.general.mode, ...this.folders.map(({ settings }) => settings.mode)]);
    for (const mode of modes) {
      if (mode === '' || isMode(mode)) continue;

      tell(this.connection, MessageType.Error, `The setting antisamy.mode is ignored. ${whyNotAMode(mode)}`);
    }
  }
}

function preferencesOf({ policy, mode }: Settings): Preferences {
  return { policy, mode: isMode(mode) ? mode : undefined };
}
