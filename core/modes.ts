/** The one table of differences between the user guide and the Java library's two scanners. */
export interface ModeTraits {
  /** What the mode predicts, in words for users. */
  readonly standsFor: string;
  /** Warn where Java would throw or write something harmful. */
  readonly predictsJava: boolean;

  /** `lenient`: any letter case, and an absent boolean takes its documented default. `exact`: absent is false. */
  readonly directives: 'lenient' | 'exact';
  readonly includes: 'nested' | 'one-level';
  /** Faults against the schema that leave the meaning clear. */
  readonly schemaFaults: 'warn' | 'refuse';
  /** `onInvalid` on a reference to a common attribute also changes every later reference to it. */
  readonly onInvalidLeaks: boolean;

  readonly inputSizeUnit: 'UTF-8 bytes' | 'UTF-16 units';
  /** Who decides where misnested, unclosed and stray tags belong. */
  readonly treeBuilder: 'browser' | 'java';
  readonly truncateKeeps: 'children' | 'direct-text';
  readonly removesEmptyElements: boolean;
  readonly honoursTagsToEncode: boolean;
  readonly honoursUseXhtml: boolean;
  readonly styleAttributeNeedsRule: boolean;
  readonly honoursEncodeTagOnInvalid: boolean;
  readonly encodedTagShowsAttributes: boolean;
  readonly sortsAttributes: boolean;
  /** `faithful` never changes rendered text; `java` wraps lines inside it. */
  readonly layout: 'faithful' | 'java';

  readonly cssSpelling: 'author' | 'normalised';
  /** After CSS that Java cannot parse: drop only that construct, or as much as Java does. */
  readonly cssRecovery: 'local' | 'java';
  readonly refusedMediaKeepsRules: boolean;
}

const JAVA = {
  predictsJava: true,
  directives: 'exact',
  includes: 'one-level',
  schemaFaults: 'refuse',
  onInvalidLeaks: true,
  inputSizeUnit: 'UTF-16 units',
  treeBuilder: 'java',
  honoursTagsToEncode: false,
  honoursUseXhtml: false,
  layout: 'java',
  cssSpelling: 'normalised',
  cssRecovery: 'java',
  refusedMediaKeepsRules: true,
} as const;

export type Mode = 'documented' | 'java-dom' | 'java-sax';

export const MODES: Readonly<Record<Mode, ModeTraits>> = {
  documented: {
    standsFor: "AntiSamy's user guide",
    predictsJava: false,
    directives: 'lenient',
    includes: 'nested',
    schemaFaults: 'warn',
    onInvalidLeaks: false,
    inputSizeUnit: 'UTF-8 bytes',
    treeBuilder: 'browser',
    truncateKeeps: 'children',
    removesEmptyElements: false,
    honoursTagsToEncode: true,
    honoursUseXhtml: true,
    styleAttributeNeedsRule: true,
    honoursEncodeTagOnInvalid: true,
    encodedTagShowsAttributes: true,
    sortsAttributes: false,
    layout: 'faithful',
    cssSpelling: 'author',
    cssRecovery: 'local',
    refusedMediaKeepsRules: false,
  },
  'java-dom': {
    ...JAVA,
    standsFor: 'scan(html, policy) in Java AntiSamy 1.7.8',
    truncateKeeps: 'direct-text',
    removesEmptyElements: true,
    styleAttributeNeedsRule: true,
    honoursEncodeTagOnInvalid: true,
    encodedTagShowsAttributes: true,
    sortsAttributes: true,
  },
  'java-sax': {
    ...JAVA,
    standsFor: 'scan(html, policy, AntiSamy.SAX) in Java AntiSamy 1.7.8',
    truncateKeeps: 'children',
    removesEmptyElements: false,
    styleAttributeNeedsRule: false,
    honoursEncodeTagOnInvalid: false,
    encodedTagShowsAttributes: false,
    sortsAttributes: false,
  },
};

export const DEFAULT_MODE: Mode = 'documented';
export const MODE_NAMES = Object.keys(MODES) as readonly Mode[];

export function isMode(name: unknown): name is Mode {
  return typeof name === 'string' && Object.hasOwn(MODES, name);
}
