// The measures as Markdown: a list, and a grid for those that have a column.
import { passes, titleOf, type Measure } from './measure';

const percent = ({ agreed, total }: Measure) =>
  total === 0 ? 'none' : (Math.floor((10_000 * agreed) / total) / 100).toString();
const line = (cells: (string | number)[]) => `| ${cells.join(' | ')} |`;
const heading = (cells: string[]) => [line(cells), `|---|${'--:|'.repeat(cells.length - 1)}`];
const distinct = <T>(items: T[]) => [...new Set(items)];

function list(measures: Measure[]): string[] {
  const rows = measures.map((measure) => {
    const { agreed, total, apart, floor } = measure;
    const of = apart ? `${total} (${apart} apart)` : total;
    return (
      line([titleOf(measure), agreed, of, total === 0 ? 'none' : `${percent(measure)}%`, `${floor}%`]) +
      (passes(measure) ? '' : ' FAILED')
    );
  });
  return [...heading(['Measure', 'Agree', 'Of', 'Share', 'Floor']), ...rows];
}

function cell(measure: Measure | undefined): string {
  if (!measure) return '';
  const apart = measure.apart ? ` (${measure.apart})` : '';
  return `${percent(measure)}${apart}${passes(measure) ? '' : ` FAILED, floor ${measure.floor}`}`;
}

/** Measures whose columns are named alike, such as `1.5.3` or `Sling 2.4.10`, share a grid. */
const familyOf = ({ column }: Measure) => column?.replace(/[\d.]+$/, '');

function grid(measures: Measure[]): string[] {
  const columns = distinct(measures.map(({ column }) => column!));
  const rows = distinct(measures.map(({ name }) => name)).map((name) => {
    const cells = measures.filter((measure) => measure.name === name);
    const totals = cells.map(({ total, apart = 0 }) => total + apart);
    const of = distinct([Math.min(...totals), Math.max(...totals)]).join(' to ');
    return line([name, of, ...columns.map((column) => cell(cells.find((each) => each.column === column)))]);
  });
  return [...heading(['Percent that agree (apart)', 'Of', ...columns]), ...rows];
}

/** A single column reads better in the list, which has the counts. */
export function formatTable(measures: Measure[]): string {
  const grids = distinct(measures.flatMap((measure) => familyOf(measure) ?? []))
    .map((family) => measures.filter((measure) => familyOf(measure) === family))
    .filter((cells) => cells.some(({ column }) => column !== cells[0].column));
  const rest = measures.filter((measure) => !grids.some((cells) => cells.includes(measure)));
  const tables = [...grids.map(grid), ...(rest.length > 0 ? [list(rest)] : [])];
  return tables.map((lines) => `${lines.join('\n')}\n`).join('\n');
}
