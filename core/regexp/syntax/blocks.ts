import { rangeSet } from './char-sets';
import type { CharSet } from './tree';

/** The Unicode blocks of widely written languages and of common symbols. */
const BLOCKS: Readonly<Record<string, readonly [number, number]>> = {
  'BASIC LATIN': [0x0000, 0x007f],
  'LATIN-1 SUPPLEMENT': [0x0080, 0x00ff],
  'LATIN EXTENDED-A': [0x0100, 0x017f],
  'LATIN EXTENDED-B': [0x0180, 0x024f],
  'COMBINING DIACRITICAL MARKS': [0x0300, 0x036f],
  GREEK: [0x0370, 0x03ff],
  CYRILLIC: [0x0400, 0x04ff],
  ARMENIAN: [0x0530, 0x058f],
  HEBREW: [0x0590, 0x05ff],
  ARABIC: [0x0600, 0x06ff],
  DEVANAGARI: [0x0900, 0x097f],
  BENGALI: [0x0980, 0x09ff],
  TAMIL: [0x0b80, 0x0bff],
  THAI: [0x0e00, 0x0e7f],
  GEORGIAN: [0x10a0, 0x10ff],
  'HANGUL JAMO': [0x1100, 0x11ff],
  'LATIN EXTENDED ADDITIONAL': [0x1e00, 0x1eff],
  'GREEK EXTENDED': [0x1f00, 0x1fff],
  'GENERAL PUNCTUATION': [0x2000, 0x206f],
  'CURRENCY SYMBOLS': [0x20a0, 0x20cf],
  'LETTERLIKE SYMBOLS': [0x2100, 0x214f],
  ARROWS: [0x2190, 0x21ff],
  'MATHEMATICAL OPERATORS': [0x2200, 0x22ff],
  'MISCELLANEOUS SYMBOLS': [0x2600, 0x26ff],
  DINGBATS: [0x2700, 0x27bf],
  'CJK SYMBOLS AND PUNCTUATION': [0x3000, 0x303f],
  HIRAGANA: [0x3040, 0x309f],
  KATAKANA: [0x30a0, 0x30ff],
  'HANGUL COMPATIBILITY JAMO': [0x3130, 0x318f],
  'CJK UNIFIED IDEOGRAPHS EXTENSION A': [0x3400, 0x4dbf],
  'CJK UNIFIED IDEOGRAPHS': [0x4e00, 0x9fff],
  'HANGUL SYLLABLES': [0xac00, 0xd7af],
  'CJK COMPATIBILITY IDEOGRAPHS': [0xf900, 0xfaff],
  'HALFWIDTH AND FULLWIDTH FORMS': [0xff00, 0xffef],
  'MISCELLANEOUS SYMBOLS AND PICTOGRAPHS': [0x1f300, 0x1f5ff],
  EMOTICONS: [0x1f600, 0x1f64f],
};

/** Java takes a block's name with its spaces, without them, or with underscores for spaces and hyphens. */
export function blockSet(name: string): CharSet | undefined {
  const wanted = name.toUpperCase();
  for (const [block, [from, to]] of Object.entries(BLOCKS)) {
    const spellings = [block, block.replaceAll(' ', ''), block.replace(/[ -]/g, '_')];
    if (spellings.includes(wanted)) return rangeSet(from, to, '');
  }
  return undefined;
}
