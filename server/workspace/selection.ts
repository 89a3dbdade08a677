import { dirname } from 'node:path';
import type { OnErrors } from '../../core/content/server-refusal';
import { DEFAULT_MODE } from '../../core/engines';
import type { Mode } from '../../core/mode';
import { DEFAULT_STARTER } from '../../core/policy/starters';
import type { Place } from '../../core/text/span';
import type { Choices, Configuration, Dialect, Severities } from './configuration/types';
import type { FileSource } from './files/file-source';
import { locatePolicy } from './policies/locate-policy';

/** Who made a choice. `default` means that nobody did. */
export type Origin = 'flag' | 'configuration' | 'setting' | 'default';

/** Flags or editor settings. An empty value is no choice. */
export interface Preferences {
  readonly policy?: string | undefined;
  readonly mode?: Mode | undefined;
  readonly encoding?: string | undefined;
  readonly fields?: readonly string[] | undefined;
  readonly dialect?: Dialect | undefined;
  /** Only a flag can say so. */
  readonly asHtml?: boolean | undefined;
}

/** What applies to one file, before the policy is read. */
export interface Selection {
  /** As the user wrote it. */
  readonly policyName: string;
  readonly policyFile: string;
  /** The starter's name, if the policy is a built-in one. */
  readonly starter?: string | undefined;
  readonly policyFrom: Origin;
  /** Where the configuration names the policy. */
  readonly policyPlace?: Place | undefined;
  readonly mode: Mode;
  readonly modeFrom: Origin;
  /** Absent when the mode's own default applies. */
  readonly onErrors?: OnErrors | undefined;
  readonly encoding?: string | undefined;
  /** The names under which JSON and CSV files hold HTML. */
  readonly fields?: readonly string[] | undefined;
  readonly fieldsFrom?: Origin | undefined;
  /** Absent when each tab-separated file has to show its own. */
  readonly dialect?: Dialect | undefined;
  readonly dialectFrom?: Origin | undefined;
  readonly asHtml?: boolean | undefined;
  readonly severities: Severities;
  readonly configurationFile?: string | undefined;
}

/** One source of choices. Its policy path is relative to `folder`. */
export interface Layer extends Preferences {
  readonly origin: Origin;
  readonly folder?: string | undefined;
  readonly policyPlace?: Place | undefined;
  readonly onErrors?: OnErrors | undefined;
  readonly severities?: Severities | undefined;
}

export function layerOf({ file }: Configuration, choices: Choices): Layer {
  const { policy, mode, onErrors, encoding, fields, dialect, severity } = choices;
  return {
    origin: 'configuration',
    folder: dirname(file),
    policy: policy?.name,
    policyPlace: policy && { file, start: policy.start, end: policy.end },
    mode,
    onErrors,
    encoding,
    fields,
    dialect,
    severities: severity,
  };
}

/** Each choice comes from the last layer that makes it. */
export function select(layers: readonly Layer[], files: FileSource, configurationFile?: string): Selection {
  const policyLayer = layers.findLast(({ policy }) => policy);
  const modeLayer = layers.findLast(({ mode }) => mode);
  const fieldsLayer = layers.findLast(({ fields }) => fields);
  const dialectLayer = layers.findLast(({ dialect }) => dialect);
  const policyName = policyLayer?.policy ?? DEFAULT_STARTER.file;
  const { file, starter } = locatePolicy(policyName, policyLayer?.folder, files);
  return {
    policyName,
    policyFile: file,
    starter,
    policyFrom: policyLayer?.origin ?? 'default',
    policyPlace: policyLayer?.policyPlace,
    mode: modeLayer?.mode ?? DEFAULT_MODE,
    modeFrom: modeLayer?.origin ?? 'default',
    onErrors: layers.findLast(({ onErrors }) => onErrors)?.onErrors,
    encoding: layers.findLast(({ encoding }) => encoding)?.encoding,
    fields: fieldsLayer?.fields,
    fieldsFrom: fieldsLayer?.origin,
    dialect: dialectLayer?.dialect,
    dialectFrom: dialectLayer?.origin,
    asHtml: layers.some(({ asHtml }) => asHtml),
    severities: layers.reduce<Severities>((all, { severities }) => ({ ...all, ...severities }), {}),
    configurationFile,
  };
}
