// What Java's XML parser makes of a declared encoding, found by giving it each name that Java or the web has.
import type { Storage } from '../xml';

const anyOf = (names: string): RegExp => new RegExp(`^(?:${names.trim().split(/\s+/).join('|')})$`, 'i');

const ASCII = anyOf(String.raw`
  (?:us-)?ascii us csascii ansi_x3\.4-19(?:68|86) iso646-us iso-ir-6 (?:cp|ibm-?)367`);

const ASCII_AND_MORE = anyOf(String.raw`
  utf-8 iso-8859-(?:[1-9]|13|15|8-i) iso_8859-(?:[1-9]|15) l(?:atin)?[1-5] latin-9
  iso-ir-1(?:00|01|09|10|26|27|38|44|48|49) csisolatin(?:[1-5]|arabic|cyrillic|greek|hebrew)
  arabic asmo-708 cyrillic ecma-11[48] elot_928 greek8? hebrew koi8-r cskoi8r tis-620
  windows-(?:125[0-8]|31j|936) cswindows31j
  (?:cp|ibm-?)(?:437|775|819|85[0257]|86[0-689]) (?:ccsid|cp|ibm)00858 ibm-858 cp-(?:ar|gr|is)
  csibm(?:85[57]|86[01345689]) cspc(?:775baltic|850multilingual|862latinhebrew|8codepage437|p852)
  (?:cs)?big5 (?:cs)?gb2312 gb18030 gbk cp936 ms936
  euc-(?:jp|kr) cseuckr cseucpkdfmtjapanese extended_unix_code_packed_format_for_japanese
  shift_jis csshiftjis ms_kanji x0201 iso-2022-(?:cn|jp|kr) csiso2022(?:jp|kr)
  korean ks_c_5601-198[79] ksc_5601 csksc56011987`);

const WIDE = anyOf('utf-(?:16|32)(?:[bl]e)? iso-10646-ucs-[24]');

export function isKnownToXmlParsers(label: string): boolean {
  return ASCII.test(label) || ASCII_AND_MORE.test(label) || WIDE.test(label);
}

/** Java tells the width of the characters from the first bytes, and reads the rest as the declaration says. */
export function canBeReadAs(label: string, text: string, { name }: Storage): boolean {
  if (name.startsWith('utf-16')) return anyOf(`utf-16 ${name} iso-10646-ucs-2`).test(label);
  return ASCII.test(label) ? !/[^\0-\x7f]/.test(text) : !WIDE.test(label);
}
