import { dirname, isAbsolute } from 'node:path';
import { unescape } from 'node:querystring';
import { traitsOf } from '../../core/engines';
import type { Mode } from '../../core/mode';
import { PolicyError } from '../../core/policy/compile';
import { ConfigurationFinder } from './configuration/finder';
import { covers } from './configuration/patterns';
import type { Configuration, Override } from './configuration/types';
import { FileError, ifReadable } from './files/file-error';
import { FileSource } from './files/file-source';
import { pathWithin, spellingAmong } from './files/paths';
import { PolicyFile } from './policies/policy-file';
import { layerOf, select, type Layer, type Preferences, type Selection } from './selection';
import { brokenConfiguration, brokenPolicy, unreadablePolicy, type Setup } from './setup';

export interface WorkspaceFolder {
  readonly path: string;
  /** Replace the workspace-wide settings in this folder. */
  readonly settings?: Preferences | undefined;
}

/** Plain data, so that a worker thread can make the same workspace. */
export interface WorkspaceOptions {
  /** Beat the configuration. Their policy path is relative to the working directory. */
  readonly flags?: Preferences | undefined;
  /** Yield to the configuration. Their policy path is relative to the file's workspace folder. */
  readonly settings?: Preferences | undefined;
  readonly folders?: readonly WorkspaceFolder[] | undefined;
  /** When false, policies and includes are read only from `folders` and the starters. */
  readonly trusted?: boolean | undefined;
}

function innermostAround(file: string, folders: readonly WorkspaceFolder[]): WorkspaceFolder | undefined {
  const around = folders.flatMap((folder) => {
    const within = isAbsolute(file) ? pathWithin(folder.path, file) : undefined;
    return within === undefined ? [] : { folder, distance: within.length };
  });
  return around.sort((a, b) => a.distance - b.distance)[0]?.folder;
}

/** A scratch document borrows the policy of the file that its query names. Any other stands for itself. */
function lenderOf(file: string): string {
  const query = /^untitled:[^?]*\?([^#]+)/.exec(file)?.[1];
  return query === undefined ? file : unescape(query);
}

export interface PolicyContext {
  readonly policyFile: PolicyFile;
  readonly selection: Selection;
  /** The file that was asked for, spelled as in the set's texts, places and edits. */
  readonly file: string;
}

/**
 * The one way from a file to its configuration and policy, for the editor and the command line alike.
 * A file is an absolute path. Any other name, such as an `untitled:` URI, belongs to the first folder.
 */
export class Workspace {
  readonly files = new FileSource();
  private options: WorkspaceOptions = {};
  private configurations = new ConfigurationFinder(this.files);
  private readonly policies = new Map<string, PolicyFile>();

  constructor(options: WorkspaceOptions = {}) {
    this.configure(options);
  }

  configure(options: WorkspaceOptions): void {
    this.options = options;
    const { trusted = true, folders = [] } = options;
    this.files.confinedTo = trusted ? undefined : folders.map(({ path }) => path);
    this.invalidate();
  }

  get flags(): Preferences {
    return this.options.flags ?? {};
  }

  /** Gives the editor's text of a file, or takes it back. True if answers may have changed. */
  setUnsaved(file: string, text: string | undefined): boolean {
    if (this.files.unsaved.get(file) === text) return false;
    if (text === undefined) this.files.unsaved.delete(file);
    else this.files.unsaved.set(file, text);
    return this.invalidate(file);
  }

  /** Call when a file or folder is created, changed or deleted. True if answers may have changed. */
  invalidate(path?: string): boolean {
    if (path !== undefined && !this.files.hasConsulted(path)) return false;
    this.files.consulted.clear();
    this.policies.clear();
    this.configurations = new ConfigurationFinder(this.files);
    return true;
  }

  /** For when no watcher reports changes: looks at every file consulted. True if answers may have changed. */
  refresh(): boolean {
    return this.files.changedOnDisk() && this.invalidate();
  }

  configurationFor(name: string): Configuration | undefined {
    const file = lenderOf(name);
    const folder = isAbsolute(file) ? dirname(file) : this.options.folders?.[0]?.path;
    return folder === undefined ? undefined : this.configurations.nearest(folder);
  }

  /** An excluded file gets no findings, but can still be sanitized on request. */
  isExcluded(file: string): boolean {
    const configuration = this.configurationFor(file);
    if (!configuration || configuration.problems.length > 0 || !isAbsolute(file)) return false;
    return covers(configuration, configuration.exclude, file);
  }

  /** Whether the `include` that applies to the file names it. Undefined when none applies. */
  includes(file: string): boolean | undefined {
    const configuration = isAbsolute(file) ? this.configurationFor(file) : undefined;
    if (!configuration || configuration.problems.length > 0) return undefined;
    const override = configuration.overrides.findLast(
      ({ files, include }) => include && covers(configuration, files, file),
    );
    const { include } = override ?? configuration;
    return include && covers(configuration, include, file);
  }

  /** Which key of the configuration keeps a document from being checked as content, if one does. */
  leftOutBy(file: string): 'exclude' | 'include' | undefined {
    if (this.isExcluded(file)) return 'exclude';
    return this.includes(file) === false ? 'include' : undefined;
  }

  /** The policy for a document, or why there is none. The same `Policy` comes back until something changes. */
  setupFor(file: string): Setup {
    const broken = brokenConfiguration(this.configurationFor(file));
    if (broken) return broken;
    const selection = this.selectionFor(file);
    try {
      const policyFile = this.openPolicy(selection.policyFile, selection.mode);
      return {
        status: 'ready',
        selection,
        policy: policyFile.compile(),
        policyFile,
        warnings: policyFile.warnings(),
      };
    } catch (error) {
      if (error instanceof FileError) return unreadablePolicy(selection, error);
      if (error instanceof PolicyError) return brokenPolicy(selection, error);
      throw error;
    }
  }

  /** Reads a policy with its includes, or throws FileError. */
  openPolicy(file: string, mode: Mode): PolicyFile {
    return this.cachedPolicy(
      `use ${mode} ${file}`,
      () => new PolicyFile(file, mode, this.files.readPolicy(file), this.files),
    );
  }

  /**
   * How a policy file is used: as the configured policy that it is or that includes it, in a Java mode
   * first since they are stricter. A policy that nothing names has no `policyFile`, and its folder's mode.
   */
  useOfPolicy(file: string): { readonly policyFile?: PolicyFile; readonly selection: Selection } {
    const selection = this.selectionFor(file);
    const uses = this.selectionsNear(file).toSorted(
      (a, b) => Number(traitsOf(b.mode).predictsServer) - Number(traitsOf(a.mode).predictsServer),
    );
    for (const use of uses) {
      const policyFile = use.starter === undefined ? this.tryPolicy(use) : undefined;
      if (policyFile && this.isPartOf(policyFile, file))
        return { policyFile, selection: { ...use, severities: selection.severities } };
    }
    return { selection };
  }

  /** A policy file as its author should see it: in its mode, and in the set it belongs to. Throws FileError. */
  policyContextFor(file: string): PolicyContext {
    const { policyFile: used, selection } = this.useOfPolicy(file);
    // The user opened this file, so trust limits only its includes.
    const open = (): PolicyFile =>
      new PolicyFile(file, selection.mode, this.files.read(file, 'xml'), this.files);
    const policyFile = used ?? this.cachedPolicy(`edit ${selection.mode} ${file}`, open);
    return { policyFile, selection, file: spellingAmong(policyFile.texts.keys(), file) ?? file };
  }

  /** Every choice that the nearest configuration can lead to: its top level's, then each override's. */
  selectionsNear(file: string): Selection[] {
    const overrides = this.configurationFor(file)?.overrides ?? [];
    return [[], ...overrides.map((override) => [override])].map((applied) => this.selectWith(file, applied));
  }

  selectionFor(name: string): Selection {
    const file = lenderOf(name);
    const configuration = isAbsolute(file) ? this.configurationFor(file) : undefined;
    return this.selectWith(
      file,
      configuration?.overrides.filter(({ files }) => covers(configuration, files, file)) ?? [],
    );
  }

  private selectWith(file: string, overrides: readonly Override[]): Selection {
    const { flags, settings, folders = [] } = this.options;
    const folder = (folders.length > 1 ? innermostAround(file, folders) : undefined) ?? folders[0];
    const settingsFolder = folder?.path ?? (isAbsolute(file) ? dirname(file) : undefined);
    const configuration = this.configurationFor(file);
    const layers: Layer[] = [
      { ...(folder?.settings ?? settings), origin: 'setting', folder: settingsFolder },
      ...(configuration
        ? [configuration, ...overrides].map((choices) => layerOf(configuration, choices))
        : []),
      { ...flags, origin: 'flag', folder: '.' },
    ];
    return select(layers, this.files, configuration?.file);
  }

  /** Not if the set was read from another text that the editor holds of this file: its offsets would be off. */
  private isPartOf({ texts }: PolicyFile, file: string): boolean {
    const spelling = spellingAmong(texts.keys(), file);
    if (spelling === undefined) return false;
    return !this.files.unsaved.has(file) || texts.get(spelling) === this.files.read(file, 'xml').text;
  }

  private tryPolicy({ policyFile, mode }: Selection): PolicyFile | undefined {
    return ifReadable(() => this.openPolicy(policyFile, mode));
  }

  /** Kept by spelling, not identity: a link to a policy finds its includes beside the link. */
  private cachedPolicy(key: string, open: () => PolicyFile): PolicyFile {
    const policyFile = this.policies.get(key) ?? open();
    this.policies.set(key, policyFile);
    return policyFile;
  }
}
