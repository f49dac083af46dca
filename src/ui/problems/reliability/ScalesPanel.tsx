import { X } from 'lucide-react';
import { type CSSProperties, type ReactElement, use, useMemo } from 'react';
import type { Reading } from '../../../formats/core/reading.ts';
import { coefficient } from '../../../problems/reliability/apa.ts';
import type { ScaleFigures } from '../../../problems/reliability/figures.ts';
import type { ScaleRow } from '../../../problems/reliability/jobs.ts';
import { scalesTable } from '../../../problems/reliability/output.ts';
import type { Scale } from '../../../problems/reliability/scales.ts';
import { useProject } from '../../../state/project-store.ts';
import { countOf, formatNumber } from '../../../words/numbers.ts';
import { Button, IconButton } from '../../controls/Button.tsx';
import { Panel } from '../../panels/Panel.tsx';
import { useOffer } from '../../panels/shown-tables.ts';
import { Plot } from '../../plot/Plot.tsx';
import { PrintContext } from '../../plot/print.ts';
import { Estimate } from './Coefficients.tsx';
import { ScalesChart } from './ScalesChart.tsx';
import type { ScaleRows } from './use-figures.ts';
import { chooseScale, storeScales } from './use-scales.ts';

const LONGEST_LIST: number = 24;

interface ScalesProps extends ScaleRows {
  reading: Reading;
  scales: readonly Scale[];
  chosen?: Scale;
}

function Cells({ row }: { row?: ScaleRow }): ReactElement {
  if (!row?.figures) {
    return (
      <td colSpan={4} className="text soft wraps">
        {row?.fault ?? '…'}
      </td>
    );
  }
  const { people, alpha, alphaInterval, omega, heywood, glb, corrected } = row.figures;
  const isHeywood = heywood.length > 0;
  return (
    <>
      <td>{people === undefined ? '–' : formatNumber(people)}</td>
      <td>
        <Estimate value={alpha} interval={alphaInterval} />
      </td>
      <td title={isHeywood ? 'A Heywood case' : undefined}>{`${coefficient(omega)}${isHeywood ? '*' : ''}`}</td>
      <td title={corrected?.lack}>
        <Estimate value={corrected?.estimate ?? glb} interval={corrected?.interval} />
        {!corrected?.interval && !Number.isNaN(glb) && <span className="soft"> uncorrected</span>}
      </td>
    </>
  );
}

/** Their names if there is room, and otherwise how many. */
function briefly(names: readonly string[]): string {
  const list = names.join(', ');
  return list.length <= LONGEST_LIST ? list : `${names.length}`;
}

function Keys({ scale, row }: { scale: Scale; row?: ScaleRow }): ReactElement {
  const reversed = row?.figures?.reversed ?? [];
  return (
    <small className="soft">
      {countOf(scale.items.length, 'item')}
      {reversed.length > 0 && `, ${briefly(reversed)} reversed`}
      {row?.suggested?.length ? <span className="flagged">{` ⚑ ${briefly(row.suggested)}`}</span> : null}
    </small>
  );
}

function ScalesTable({ reading, scales, chosen, rows, isRunning }: ScalesProps): ReactElement | null {
  if (use(PrintContext)) return null;
  return (
    <table className="data-table scales" aria-busy={isRunning}>
      <thead>
        <tr>
          <th scope="col">Scale</th>
          <th scope="col">People</th>
          <th scope="col">α [95%]</th>
          <th scope="col">ω</th>
          <th scope="col">glb [95%]</th>
          <th scope="col">
            <span className="visually-hidden">Remove</span>
          </th>
        </tr>
      </thead>
      <tbody>
        {scales.map((scale, k) => (
          <tr key={scale.name} className={scale === chosen ? 'chosen' : undefined}>
            <th scope="row">
              <div className="scale-name">
                <Button
                  aria-label={`Scale ${scale.name}`}
                  aria-pressed={scale === chosen}
                  title={scale.name}
                  disabled={scale.items.length === 0}
                  onClick={() => chooseScale(scale === chosen ? undefined : scale, scales, reading)}
                >
                  <span className="clipped">{scale.name}</span>
                </Button>
                <Keys scale={scale} row={rows[k]} />
              </div>
            </th>
            <Cells row={rows[k]} />
            <td>
              <IconButton
                label={`Remove scale ${scale.name}`}
                onClick={() => storeScales(scales.toSpliced(k, 1), reading)}
              >
                <X />
              </IconButton>
            </td>
          </tr>
        ))}
      </tbody>
    </table>
  );
}

export function measured(rows: ScaleRows['rows']): ScaleFigures[] {
  return rows.flatMap((row) => row?.figures ?? []);
}

/** Every scale of the questionnaire, as a table to choose from and as a picture. */
export function ScalesPanel(props: ScalesProps): ReactElement {
  const { reading, scales, chosen, rows, isRunning } = props;
  const isNarrowed = useProject((state) => state.project.reading.columns !== undefined);
  const figures = useMemo(() => measured(rows), [rows]);
  const isReady = !isRunning && figures.length > 0;
  useOffer(
    useMemo(
      () =>
        isReady
          ? {
              title: 'Scales',
              table: scalesTable(figures).build(),
              isForReading: true,
              origin: 'From each scale, solved by itself.',
            }
          : undefined,
      [isReady, figures],
    ),
  );
  const flags = rows.some((row) => row?.suggested?.length) ? ' ⚑ may need reversing.' : '';
  const doubt = figures.some(({ heywood }) => heywood.length > 0) ? ' * is a Heywood case.' : '';
  return (
    <Panel
      area="main"
      name="Scales"
      scrolls
      tools={isNarrowed && <Button onClick={() => chooseScale(undefined, scales, reading)}>Report all scales</Button>}
      caption={`Cronbach’s α, McDonald’s ω and the corrected greatest lower bound.${flags}${doubt}`}
    >
      <div className="scales-sheet" style={{ '--scales': scales.length } as CSSProperties}>
        <ScalesTable {...props} />
        <Plot>
          {(room) => figures.length > 0 && <ScalesChart scales={figures} chosen={chosen?.name} room={room} />}
        </Plot>
      </div>
    </Panel>
  );
}
