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
  /** Which counts when a policy has UTF-8's byte-order mark and declares another encoding. */
  readonly policyEncodingFrom: 'mark' | 'declaration';
  /** `onInvalid` on a reference to a common attribute also changes every later reference to it. */
  readonly onInvalidLeaks: boolean;

  readonly inputSizeUnit: 'UTF-8 bytes' | 'UTF-16 units';
  /** Who decides where misnested, unclosed and stray tags belong. */
  readonly treeBuilder: 'browser' | 'java';
  readonly truncateKeeps: 'children' | 'direct-text';
  readonly removesEmptyElements: boolean;
  readonly honoursTagsToEncode: boolean;
  readonly styleAttributeNeedsRule: boolean;
  readonly honoursEncodeTagOnInvalid: boolean;
  readonly encodedTagShowsAttributes: boolean;
  readonly sortsAttributes: boolean;
  /** Which copies of an attribute that a tag repeats are judged. */
  readonly repeatedAttribute: 'first' | 'last' | 'all';
  /** When several values are invalid, whose `onInvalid` decides about the tag. */
  readonly onInvalidWinner: 'first' | 'strictest';
  /** How `nofollow` and its kin are added to a link that has a `rel`. */
  readonly addsRel: 'in-place' | 'repeats-a-leading-rel';
  /** What goes when `validateParamAsEmbed` refuses a value. */
  readonly refusedParamLoses: 'element' | 'value';
  /** A `<style>` with no CSS left. */
  readonly emptyStyle: 'stays' | 'goes' | 'holds-comment';
  /** Kept comments outside any element: Java holds them back until its first element, or the end. */
  readonly topLevelComments: 'in-place' | 'early-ones-only' | 'held-back';
  /** The content of an unwrapped or encoded element is scanned a second time. */
  readonly rescansUnwrapped: boolean;
  readonly commentsOutliveRemoval: boolean;
  /** Java writes any `rel` on a link whose tag has no rule for it. We only warn of that. */
  readonly leaksUnlistedRel: boolean;
  readonly formattingDropsBlankText: boolean;
  readonly dropsLoneControlCharacter: boolean;
  /** Java throws on a node deeper than this. */
  readonly javaDepthLimit: number;
  /** `faithful` never changes rendered text; `java` wraps lines inside it. */
  readonly layout: 'faithful' | 'java';

  /** Java compares a CSS literal as written with the lower-cased value, so `Arial` never matches. */
  readonly cssLiteralCase: 'any' | 'lower';
  readonly cssSpelling: 'author' | 'normalised';
  /** After CSS that Java cannot parse: drop only that construct, or as much as Java does. */
  readonly cssRecovery: 'local' | 'java';
  readonly refusedMediaKeepsRules: boolean;
  /** On a number that Java cannot read in a stylesheet (`0!ie`): the element goes, instead of an exception. */
  readonly survivesBadCssNumber: boolean;
}

const JAVA = {
  predictsJava: true,
  directives: 'exact',
  includes: 'one-level',
  schemaFaults: 'refuse',
  policyEncodingFrom: 'declaration',
  onInvalidLeaks: true,
  inputSizeUnit: 'UTF-16 units',
  treeBuilder: 'java',
  honoursTagsToEncode: false,
  layout: 'java',
  cssLiteralCase: 'lower',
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
    policyEncodingFrom: 'mark',
    onInvalidLeaks: false,
    inputSizeUnit: 'UTF-8 bytes',
    treeBuilder: 'browser',
    truncateKeeps: 'children',
    removesEmptyElements: false,
    honoursTagsToEncode: true,
    styleAttributeNeedsRule: true,
    honoursEncodeTagOnInvalid: true,
    encodedTagShowsAttributes: true,
    sortsAttributes: false,
    repeatedAttribute: 'first',
    onInvalidWinner: 'strictest',
    addsRel: 'in-place',
    refusedParamLoses: 'element',
    emptyStyle: 'stays',
    topLevelComments: 'in-place',
    rescansUnwrapped: false,
    survivesBadCssNumber: false,
    commentsOutliveRemoval: false,
    leaksUnlistedRel: false,
    formattingDropsBlankText: false,
    dropsLoneControlCharacter: false,
    javaDepthLimit: Infinity,
    layout: 'faithful',
    cssLiteralCase: 'any',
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
    repeatedAttribute: 'last',
    onInvalidWinner: 'first',
    addsRel: 'in-place',
    refusedParamLoses: 'value',
    emptyStyle: 'holds-comment',
    topLevelComments: 'early-ones-only',
    rescansUnwrapped: true,
    survivesBadCssNumber: true,
    commentsOutliveRemoval: false,
    leaksUnlistedRel: false,
    formattingDropsBlankText: true,
    dropsLoneControlCharacter: true,
    javaDepthLimit: 250,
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
    repeatedAttribute: 'all',
    onInvalidWinner: 'strictest',
    addsRel: 'repeats-a-leading-rel',
    refusedParamLoses: 'element',
    emptyStyle: 'goes',
    topLevelComments: 'held-back',
    rescansUnwrapped: false,
    survivesBadCssNumber: false,
    commentsOutliveRemoval: true,
    leaksUnlistedRel: true,
    formattingDropsBlankText: false,
    dropsLoneControlCharacter: false,
    javaDepthLimit: Infinity,
  },
};

export const DEFAULT_MODE: Mode = 'documented';
export const MODE_NAMES = Object.keys(MODES) as readonly Mode[];

export function isMode(name: unknown): name is Mode {
  return typeof name === 'string' && Object.hasOwn(MODES, name);
}
