// `sanitize` for a file with fields: the whole file comes out with those values cleaned, or nothing does.
import { plural } from '../../../core/text/quote';
import type { Edit } from '../../../core/text/span';
import { scanUnder, type CheckedDocument } from '../../workspace/check-document';
import { decodeLoosely } from '../../workspace/files/encoding/codecs';
import { replacementOf } from '../../workspace/fields/edits';
import { describeFault, readParts, type Part } from '../../workspace/fields/read-content';
import { bytesOf, refuseInexact } from '../../workspace/fields/rewrite';
import { StoredText, type Source } from '../../workspace/fields/stored-text';
import { faultOf, isFault, withAddress, type Fault, type HtmlValue } from '../../workspace/fields/value';
import { FileError } from '../../workspace/files/file-error';
import { withLineEnd } from '../../workspace/files/lines';
import type { Ready } from '../../workspace/setup';
import { replaceGradually } from '../../workspace/files/write-file';
import { Progress } from '../progress';
import { surprisesAmong } from '../surprises';
import { complain, print, withoutControls, type Level } from '../terminal';
import { BadRows, liesInRow } from './bad-rows';
import { Spool } from './spool';

/** Of each kind of surprise in one file, so that a common kind hides no rare one. */
const MOST_TOLD = 20;

class Cleaning {
  isChanged = false;
  private readonly progress = new Progress(1);
  private readonly refused = { throws: 0, rejects: 0 };
  private readonly surprises = new Map<string, number>();
  /** Faults that stop the run, and those of them that lie in no row of their own. */
  private stopping = 0;
  private immovable = 0;

  constructor(
    private readonly file: string,
    private readonly name: string,
    private readonly setup: Ready,
    private readonly stored: StoredText,
    private readonly badRows: BadRows | undefined,
  ) {}

  /** It reads on after a fault, to name them all, and then throws FileError. */
  *pieces(): Generator<Buffer> {
    const { file, stored, badRows } = this;
    try {
      for (const part of readParts(file, stored, this.setup.selection)) {
        if (badRows && !part.places) throw new FileError(file, 'it has no rows for --bad-rows to move');
        const faults: Fault[] = [];
        const edits = part.entries.flatMap((entry) => {
          const outcome = isFault(entry) ? entry : this.clean(entry, part);
          if (!isFault(outcome)) return outcome;
          faults.push(outcome);
          this.tellFault(outcome, part);
          return [];
        });
        this.isChanged ||= edits.length + faults.length > 0;
        const isWithheld = this.stopping > 0 || !stored.isExact;
        // An empty piece still lets the writer hear a signal.
        yield isWithheld
          ? Buffer.alloc(0)
          : bytesOf(file, stored, part, badRows?.move(part, faults, edits) ?? edits);
        this.progress.reach(this.name, part.entries.at(-1)?.row);
      }
    } finally {
      this.progress.clear();
    }
    refuseInexact(file, stored);
    if (this.stopping > 0) throw new FileError(file, this.whyStopped());
  }

  private clean(value: HtmlValue, part: Part): Edit[] | Fault {
    const checked = scanUnder(this.setup, this.file, value.html.text, { skipsVisibility: true });
    if (checked.status !== 'ready') return faultOf(value, checked.reason);
    const fix = replacementOf(value, checked.result.cleanHtml, this.stored.encoding);
    if ('refusal' in fix) throw new FileError(this.file, fix.refusal.replace(/\.$/, ''));
    if (checked.refusal) this.refused[checked.refusal.kind]++;
    this.tellSurprises(value, checked, part);
    return fix.edits;
  }

  private tell(level: Level, message: string): void {
    this.progress.clear();
    complain(level, message);
  }

  private tellFault(fault: Fault, part: Part): void {
    const canMove = liesInRow(part, fault);
    const stops = !this.badRows || !canMove;
    if (stops) this.stopping++;
    if (!canMove) this.immovable++;
    this.tell(stops ? 'error' : 'warning', describeFault(this.name, fault, part.lines, 'cannot be cleaned'));
  }

  private tellSurprises(value: HtmlValue, { result, policy }: CheckedDocument, { lines }: Part): void {
    for (const { code, start, message } of surprisesAmong(result.findings, policy)) {
      const count = (this.surprises.get(code) ?? 0) + 1;
      this.surprises.set(code, count);
      if (count > MOST_TOLD) continue;
      const { line } = lines.at(value.html.toFile(start));
      this.tell('warning', `${this.name}:${line}: ${withAddress({ ...value, message }).message}`);
    }
  }

  private whyStopped(): string {
    const outcome = `${plural(this.stopping, 'row or value', 'rows or values')} cannot be cleaned, so nothing is written`;
    if (this.immovable === 0)
      return `${outcome}. --bad-rows FILE moves such rows aside and finishes the rest`;
    return this.badRows ? `${outcome}. --bad-rows moves only whole rows, and finds none there` : outcome;
  }

  summarize(): void {
    const { name, refused, badRows } = this;
    const warn = (message: string): void => complain('warning', `${name}: ${message}`);
    for (const [code, count] of this.surprises) {
      if (count > MOST_TOLD)
        warn(
          `${plural(count - MOST_TOLD, 'more warning')} like these (${code}). "antisamy check" lists them.`,
        );
    }
    for (const [verb, count] of Object.entries({ 'throw on': refused.throws, reject: refused.rejects })) {
      if (count > 0)
        warn(`The server would ${verb} ${plural(count, 'value')}. "antisamy check" lists the causes.`);
    }
    if (badRows?.count)
      warn(`${plural(badRows.count, 'row is', 'rows are')} moved to ${badRows.file}, uncleaned.`);
  }
}

async function replaceFile(file: string, cleaning: Cleaning, badRows: BadRows | undefined): Promise<void> {
  try {
    await replaceGradually(file, cleaning.pieces(), () => {
      badRows?.save();
      return cleaning.isChanged;
    });
  } catch (error) {
    badRows?.discard();
    throw error;
  }
}

/** Nothing leaves before the last row is clean: a pipe's reader may never look at the exit code. */
async function printFile(cleaning: Cleaning, encoding: string, badRows: BadRows | undefined): Promise<void> {
  const spool = new Spool();
  for (const bytes of cleaning.pieces()) spool.add(bytes);
  badRows?.save();
  for (const bytes of spool.drain())
    await print(
      process.stdout.isTTY ? withoutControls(withLineEnd(decodeLoosely(bytes, encoding), '\n')) : bytes,
    );
}

export async function sanitizeFields(
  source: Source,
  name: string,
  setup: Ready,
  options: { readonly write?: boolean; readonly badRows?: string },
): Promise<void> {
  const { file } = source;
  const stored = new StoredText(source, setup.selection.encoding);
  const badRows =
    options.badRows === undefined ? undefined : new BadRows(options.badRows, file, stored.encoding);
  const cleaning = new Cleaning(file, name, setup, stored, badRows);
  if (options.write) await replaceFile(file, cleaning, badRows);
  else await printFile(cleaning, stored.encoding.name, badRows);
  cleaning.summarize();
}
