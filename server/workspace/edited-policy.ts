import type { OpenEdited, Texts } from '../../core/upgrade/repair';
import { FileSource, type SourceText } from './file-source';
import { PolicyFile } from './policy-file';

/** The files on disk as they would be after a rewrite, which keeps each one's encoding. */
class EditedFiles extends FileSource {
  constructor(private readonly texts: Texts) {
    super();
  }

  override readPolicy(file: string): SourceText {
    const stored = super.readPolicy(file);
    return { ...stored, text: this.texts.get(file) ?? stored.text };
  }
}

export function openerOf(file: string): OpenEdited {
  return (mode, texts) => {
    const files = new EditedFiles(texts);
    return new PolicyFile(file, mode, files.readPolicy(file), files).sources;
  };
}
