const UNIT_SPELLINGS: ReadonlyMap<string, string> = new Map(
  'px em ex cm mm in pt pc deg rad grad ms s Hz kHz'.split(' ').map((unit) => [unit.toLowerCase(), unit]),
);

/** Units that AntiSamy does not know keep the author's letter case. */
export function formatUnit(unit: string): string {
  return UNIT_SPELLINGS.get(unit.toLowerCase()) ?? unit;
}

export function fitsInteger(value: number): boolean {
  return value === (value | 0);
}

/** Writes a number as rules test it, as the nearest 32-bit float: `10.0`, `33.333332`, `1.0E-4`. */
export function formatFloat(value: number): string {
  const float = Math.fround(value);
  if (float < 0 || Object.is(float, -0)) return `-${formatFloat(-float)}`;
  if (float < 1e7 && Number.isInteger(float)) return `${float}.0`;
  if (float === Infinity) return 'Infinity';
  const decimal = Number.isInteger(float) && float < 2 ** 63 ? roundLarge(float) : shortest(float);
  if (float >= 1e-3 && float < 1e7) return String(decimal);
  const [digits = '', exponent] = decimal.toExponential().split('e');
  return `${digits.length === 1 ? `${digits}.0` : digits}E${Number(exponent)}`;
}

function shortest(float: number): number {
  for (let digits = 2; ; digits++) {
    const decimal = Number(float.toPrecision(digits));
    if (Math.fround(decimal) === float) return decimal;
  }
}

/** Large whole numbers get more digits than it takes to tell them apart: all above a quarter of the float's last bit. */
function roundLarge(float: number): number {
  const quarterBit = 2 ** (Math.floor(Math.log2(float)) - 25);
  const noise = Math.max(0, Math.floor(Math.log10(quarterBit)));
  return Number(float.toPrecision(BigInt(float).toString().length - noise));
}

/** A percentage inside `rgb()`: one decimal at most, with ties going to the even digit. */
export function formatChannel(value: number): string {
  const tenths = Math.abs(Math.fround(value)) * 10;
  const rounded = tenths % 2 === 0.5 ? Math.floor(tenths) : Math.round(tenths);
  return `${value < 0 || Object.is(value, -0) ? '-' : ''}${rounded / 10}%`;
}
