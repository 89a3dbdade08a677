// Text that stands escaped in a file, and the way from each of its offsets back there.

export interface MappedText {
  readonly text: string;
  /** The file's offset for one in `text`. */
  toFile(offset: number): number;
}

/** Text that stands at `start` in its file just as it is. */
export function textAt(text: string, start: number): MappedText {
  return { text, toFile: (offset) => start + offset };
}

export function sliceOf(source: MappedText, start: number, end: number): MappedText {
  return { text: source.text.slice(start, end), toFile: (offset) => source.toFile(start + offset) };
}

/** The last whole number up to `most` that passes, of a test that passes up to some point. At least 0. */
export function lastPassing(most: number, passes: (index: number) => boolean): number {
  let low = 0;
  let high = most + 1;
  while (high - low > 1) {
    const middle = (low + high) >> 1;
    if (passes(middle)) low = middle;
    else high = middle;
  }
  return low;
}

/** Undoes one layer of escapes. A format with two layers calls it twice. */
export function unescape(
  source: MappedText,
  escapes: RegExp,
  decode: (escape: string) => string,
): MappedText {
  // From each of `starts` on, the source is `leads` characters ahead of the text.
  const starts = [0];
  const leads = [0];
  let lead = 0;
  const text = source.text.replace(escapes, (escape, at: number) => {
    const decoded = decode(escape);
    starts.push(at - lead + decoded.length);
    leads.push((lead += escape.length - decoded.length));
    return decoded;
  });
  return {
    text,
    toFile(offset) {
      const index = lastPassing(starts.length - 1, (each) => (starts[each] ?? 0) <= offset);
      return source.toFile(offset + (leads[index] ?? 0));
    },
  };
}
