// What the language server offers beyond standard LSP. It is the only server file that the client imports.
import type { Location, Position, Range, WorkspaceEdit } from 'vscode-languageserver';
import type { Verdict } from '../core/content/verdict';
import type { Mode } from '../core/mode';

export type { Mode, Verdict };

export const DIAGNOSTIC_SOURCE = 'antisamy';
export const SETTINGS_SECTION = 'antisamy';
/** Of a URI whose path leads into a jar, such as `/lib/a.jar!/policy.xml`. `antisamy/readJarEntry` gives its text. */
export const JAR_SCHEME = 'antisamy-jar';

/** The editor settings that the server reads, under `antisamy.`. */
export interface Settings {
  /** A starter's name, or a path from the workspace folder. Empty when not chosen. */
  readonly policy: string;
  /** Empty when not chosen. */
  readonly mode: string;
  /** Marks of one kind listed per file before the rest are only counted. 0 lists all. */
  readonly maxRepeats: number;
  /** Consent to fetch `@import`s when sanitizing. A workspace must not be able to set this or the next. */
  readonly fetchImports: boolean;
  /** Hosts that may be fetched from although their address is loopback, private or link-local. */
  readonly allowedHosts: readonly string[];
}

export const DEFAULT_SETTINGS: Settings = {
  policy: '',
  mode: '',
  maxRepeats: 20,
  fetchImports: false,
  allowedHosts: [],
};

export interface InitializationOptions {
  /** False in an untrusted workspace. Editors without workspace trust leave it out. */
  readonly trusted?: boolean;
  /** Asks for the `ServerNotifications`. */
  readonly notifications?: boolean;
  /** For editors that send settings in no other way. */
  readonly settings?: Partial<Settings>;
  /** The editor has VS Code's command `editor.action.triggerSuggest`. */
  readonly triggerSuggest?: boolean;
  /** The editor ignores the version in a code action's edit, so quick fixes must come as `applyFix` commands. */
  readonly fixesAsCommands?: boolean;
}

/** Run with `workspace/executeCommand`. Each edits through `workspace/applyEdit` and tells the user how it went. */
export const COMMANDS = {
  /** Argument: the document's URI. */
  sanitizeDocument: 'antisamy.sanitizeDocument',
  /** Arguments: the document's URI and a range. */
  sanitizeSelection: 'antisamy.sanitizeSelection',
  /** Copies a document's starter, or its policy in a jar, into the workspace and chooses it. Arguments: the URI, and any edits to the copy. */
  copyStarter: 'antisamy.copyStarter',
  /** Makes a code action's edit, unless a file has changed since. The arguments come with the action. */
  applyFix: 'antisamy.applyFix',
  /** Adds a document's folder to the configuration's `exclude`. Argument: the document's URI. */
  excludeFolder: 'antisamy.excludeFolder',
  /** The same for `include`. */
  includeFolder: 'antisamy.includeFolder',
} as const;

/** A request that could not be met. The text names the cause and is plain text, like every string here. */
export interface Failure {
  readonly failure: string;
}

export interface CommandResult {
  readonly applied: boolean;
  readonly message: string;
  /** For an editor without `workspace/applyEdit`, the edit that it is left to make. */
  readonly edit?: WorkspaceEdit | undefined;
}

export interface DocumentParams {
  readonly uri: string;
}

export interface PolicyInfo {
  /** The file's name. */
  readonly name: string;
  /** The name for a message, which says when it is a built-in starter. */
  readonly label: string;
  readonly uri?: string;
  readonly builtIn: boolean;
  /** False when nothing names a policy, so that the default starter applies. */
  readonly chosen: boolean;
  /** Set for a policy that must never be used in production. */
  readonly warning?: string;
}

/** The server would hand back no clean output, because it throws or because the application rejects on any error. */
export interface Refusal {
  readonly kind: 'throws' | 'rejects';
  /** One sentence. */
  readonly message: string;
  /** The first few, in the order of the source. */
  readonly causes: readonly { readonly location: Location; readonly message: string }[];
}

/** A command that takes the document's URI, and says whether its folder holds content. */
export interface FolderFix {
  readonly title: string;
  readonly command: string;
}

export interface Status {
  readonly uri: string;
  readonly version: number;
  readonly kind: 'content' | 'policy' | 'configuration' | 'other';
  readonly state: 'checked' | 'not-checked' | 'excluded';
  /** Why the document is not checked, and where to mend that. */
  readonly reason?: string;
  readonly cause?: Location;
  /** The state is `excluded` only because the document has template logic. */
  readonly isTemplate?: boolean;
  readonly folderFixes?: readonly FolderFix[];
  readonly policy?: PolicyInfo;
  readonly mode: Mode;
  readonly modeChosen: boolean;
  /** A sentence, when another version stands in for the one that the mode names. */
  readonly approximation?: string;
  /** On content that was checked. */
  readonly verdict?: Verdict;
  readonly refusal?: Refusal;
  readonly configurationUri?: string;
  /** Things lost from content, or problems in a policy or configuration, before any cap on repeats. */
  readonly count: number;
  /** How many of the things lost change nothing that a reader sees. */
  readonly invisible?: number;
  /** The content's size as `maxInputSize` counts it. */
  readonly size?: { readonly used: number; readonly limit: number; readonly unit: string };
}

/** Never capped. What the policy adds comes as standard inlay hints. */
export interface InlinePreview {
  readonly version: number;
  readonly removed: readonly Range[];
  readonly unwrapped: readonly Range[];
  readonly encoded: readonly Range[];
  /** Those of `removed` and `unwrapped` that change nothing that a reader sees. */
  readonly invisible?: readonly Range[];
  /** Inside a loss: the character where matching stops, or the refused CSS component. */
  readonly blamed: readonly Range[];
  /** Written another way with the same meaning. */
  readonly rewritten: readonly { readonly range: Range; readonly text: string }[];
}

/** Losses, damage or holes with one cause. `total` counts them all, and `items` may hold only the first. */
export interface LossGroup {
  readonly code: string;
  readonly label: string;
  readonly rule?: Location;
  /** Whether a reader may notice them. */
  readonly visible?: boolean;
  readonly total: number;
  readonly items: readonly {
    readonly location: Location;
    readonly message: string;
    readonly excerpt: string;
  }[];
}

export interface Preview {
  readonly version: number;
  readonly source: string;
  /** With the source's line endings. */
  readonly clean: string;
  readonly policy: PolicyInfo;
  readonly mode: Mode;
  readonly approximation?: string;
  readonly verdict: Verdict;
  /** When set, `clean` is only what would be left if the server cleaned the document. */
  readonly refusal?: Refusal;
  /** What a reader notices most comes first. */
  readonly losses: readonly LossGroup[];
}

export interface WorkspaceReport {
  readonly cancelled: boolean;
  readonly filesChecked: number;
  readonly verdict: Verdict;
  /** Sentences on approximate modes. */
  readonly notes?: readonly string[];
  readonly byRule: readonly LossGroup[];
  /** Only files with something in `byRule`, those with most first. */
  readonly byFile: readonly { readonly uri: string; readonly total: number; readonly first: Range }[];
  readonly notChecked: readonly { readonly uri: string; readonly reason: string }[];
}

export interface PolicyChoice {
  /** What to pass back: a starter's name or a file's URI. */
  readonly id: string;
  readonly label: string;
  /** A starter's purpose, or a file's path in its workspace folder. */
  readonly description: string;
  /** What a starter allows. */
  readonly detail?: string;
  readonly uri: string;
  readonly builtIn: boolean;
  readonly current: boolean;
}

/** Something that people run, with the mode for each of its versions, newest first. */
export interface ProductChoice {
  readonly name: string;
  readonly description: string;
  readonly releases: readonly { readonly label: string; readonly mode: Mode; readonly description: string }[];
}

/** The configuration file that now holds a choice or, outside any folder, the user setting to write instead. */
export type Choice =
  | { readonly configurationUri: string }
  | { readonly setting: 'policy' | 'mode'; readonly value: string }
  | Failure;

/** What a project's files say that its configuration should hold. */
export interface Detected {
  readonly mode: Mode | null;
  readonly onErrors: 'clean' | 'reject' | null;
  /** The likeliest first. */
  readonly policies: readonly string[];
  readonly exclude: readonly string[];
}

export interface Proposal {
  readonly detected: Detected;
  /** In a few words. */
  readonly summary: string;
  /** What is still left for the user to do. */
  readonly note?: string;
  /** The evidence. */
  readonly page: Page;
}

/** A page for the client to lay out. */
export interface Page {
  readonly title: string;
  readonly summary: string;
  readonly sections: readonly {
    readonly heading: string;
    readonly note?: string;
    readonly lines: readonly PageLine[];
  }[];
}

export interface PageLine {
  /** A name or a value, to be set as code. */
  readonly subject: string;
  readonly text: string;
  readonly location?: Location;
  readonly danger?: boolean;
  readonly children?: readonly PageLine[];
}

export interface LearntPolicy {
  /** Of the file that it would be written to. */
  readonly name: string;
  /** The policy that is added to, or nothing. */
  readonly before: string;
  readonly after: string;
  /** Of `before`. */
  readonly digest: string;
  /** What it leaves out. */
  readonly page: Page;
}

export interface ValueTest {
  /** What is under the cursor, such as `attribute href`. */
  readonly target: string;
  readonly passes: boolean;
  /** The string that the rule really sees. */
  readonly tested: string;
  /** Where matching stops, as an offset into `tested`. */
  readonly stopsAt?: number;
  readonly message: string;
}

/** Where a `uri` is optional it may name any document or folder; without it the first workspace folder applies. */
export interface Requests {
  'antisamy/status': { params: DocumentParams; result: Status | null };
  'antisamy/inlinePreview': { params: DocumentParams; result: InlinePreview | null };
  'antisamy/preview': { params: DocumentParams; result: Preview | Failure };
  /**
   * Cleans pieces of HTML under the policy of `uri`, which need not be open, and edits nothing.
   * With `keepsLayout` only the losses are taken out.
   */
  'antisamy/sanitizeTexts': {
    params: { uri: string; texts: readonly string[]; keepsLayout?: boolean };
    result: { texts: string[]; policy: PolicyInfo } | Failure;
  };
  /** Reports standard work-done progress to the token. When cancelled it answers with what it has. */
  'antisamy/checkWorkspace': { params: { workDoneToken?: string | number }; result: WorkspaceReport };
  /** The workspace's policies, then the starters. */
  'antisamy/listPolicies': { params: { uri?: string; startersOnly?: boolean }; result: PolicyChoice[] };
  'antisamy/selectPolicy': { params: { uri?: string; id: string }; result: Choice };
  'antisamy/listProducts': { params: object; result: ProductChoice[] };
  'antisamy/selectMode': { params: { uri?: string; mode: Mode }; result: Choice };
  /** Only reads. With `unasked` it also fails if a mode is set, or if the build names no library. */
  'antisamy/detect': { params: { uri?: string; unasked?: boolean }; result: Proposal | Failure };
  /** Writes a proposal. An existing configuration gets the new mode, and keeps its other choices. */
  'antisamy/setUp': { params: { uri?: string; detected: Detected }; result: Choice };
  'antisamy/readJarEntry': { params: DocumentParams; result: { text: string } | Failure };
  'antisamy/newPolicy': {
    params: { uri?: string; starter: string };
    result: { policyUri: string; message: string } | Failure;
  };
  /** For a policy, or for the policy that applies to any other document. */
  'antisamy/effectivePolicy': { params: { uri?: string }; result: Page | Failure };
  /** What `antisamy/testValue` can test in a policy, for when the cursor is on none of it. */
  'antisamy/listTestTargets': {
    params: DocumentParams;
    result: { label: string; kind: string; position: Position }[];
  };
  /** Fails when no attribute, property or regexp is at the position. */
  'antisamy/testValue': {
    params: { uri: string; position: Position; value: string };
    result: ValueTest | Failure;
  };
  /** `before` and `after` are `PolicyChoice` ids. With `uri` naming open content, its changed fate is listed too. */
  'antisamy/comparePolicies': {
    /** With `revision`, `before` is read from git, which an untrusted workspace refuses. */
    params: { before: string; after: string; uri?: string; revision?: string };
    result: Page | Failure;
  };
  /** What moving to `mode` would change for the policy that applies at `uri`, and for the content under it. */
  'antisamy/previewUpgrade': { params: { uri?: string; mode: Mode }; result: Page | Failure };
  /** Writes nothing. `uris` are files and folders, and the first decides the mode and the policy to add to. */
  'antisamy/learnPolicy': {
    params: { uris: readonly string[]; addsToPolicy: boolean };
    result: LearntPolicy | Failure;
  };
  /** `uri` is the first of the samples. With `choice`, the new file has become the policy there. */
  'antisamy/writeLearntPolicy': {
    params: { uri?: string; addsToPolicy: boolean; digest: string; text: string };
    result: { policyUri: string; message: string; choice?: Choice } | Failure;
  };
}

export interface ServerNotifications {
  /** After each check of an open document, whatever caused it: the cue to refresh its previews. */
  'antisamy/didCheck': Status;
  /** The build names another version than a configuration. `antisamy/selectMode` for `folderUri`, if given, mends that. */
  'antisamy/didFindOtherVersion': { id: string; message: string; mode: Mode; folderUri?: string };
}

export interface ClientNotifications {
  'antisamy/didChangeTrust': { readonly trusted: boolean };
}
