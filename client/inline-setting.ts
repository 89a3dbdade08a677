import { ConfigurationTarget, workspace } from 'vscode';
import { SETTINGS_SECTION, type Status } from '../server/protocol';

type InlinePreviewSetting = 'whenPolicyChosen' | 'always' | 'never';

const KEY = 'inlinePreview';
export const INLINE_PREVIEW_SETTING = `${SETTINGS_SECTION}.${KEY}`;

/** By default a project that has chosen no policy is left as it looks. */
export function showsInlinePreview(status: Status | undefined): boolean {
  const setting = workspace.getConfiguration(SETTINGS_SECTION).get<InlinePreviewSetting>(KEY);
  return setting === 'always' || (setting !== 'never' && status?.policy?.chosen !== false);
}

/** Writes the setting that flips what the document with this status shows. */
export async function toggleInlinePreviewSetting(status: Status | undefined): Promise<void> {
  const settings = workspace.getConfiguration(SETTINGS_SECTION);
  const on: InlinePreviewSetting = status?.policy?.chosen === false ? 'always' : 'whenPolicyChosen';
  const setInWorkspace = settings.inspect(KEY)?.workspaceValue !== undefined;
  await settings.update(
    KEY,
    showsInlinePreview(status) ? 'never' : on,
    setInWorkspace ? ConfigurationTarget.Workspace : ConfigurationTarget.Global,
  );
}
