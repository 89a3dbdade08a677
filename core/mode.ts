type VersionedName = 'java-dom' | 'java-sax' | 'esapi' | 'sling';

/** What a scan predicts: `NAME` or `NAME@VERSION`. Only `core/engines` gives it a meaning. */
export type Mode = 'documented' | VersionedName | `${VersionedName}@${string}`;
