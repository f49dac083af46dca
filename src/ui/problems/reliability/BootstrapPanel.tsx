import { type ReactElement, useState } from 'react';
import type { Bootstrap } from '../../../problems/reliability/bootstrap.ts';
import { figureTable } from '../../../problems/result-tables.ts';
import type { Race, RunRecord } from '../../../state/session.ts';
import { formatFixed, formatPercent } from '../../../words/numbers.ts';
import { Button } from '../../controls/Button.tsx';
import { NumberField, wholeFrom } from '../../controls/NumberField.tsx';
import { saveTable } from '../../export/tables.ts';
import { Panel, Reason } from '../../panels/Panel.tsx';
import { Plot } from '../../plot/Plot.tsx';
import { BootstrapChart } from './BootstrapChart.tsx';
import type { BootstrapControl } from './use-bootstrap.ts';

const RESAMPLES: number = 500;
const SEED: number = 1;
const BIAS: string = 'The glb takes chance covariances for real ones, so in a small sample it comes out too high.';

function summaryOf({ bias, corrected, level, interval, notes }: Bootstrap): string {
  const [low, high] = interval.map((end) => formatFixed(end, 3));
  const finding = `Bias ${formatFixed(bias, 3)}; corrected glb ${formatFixed(corrected, 3)}; ${formatPercent(level)} interval ${low} to ${high}.`;
  return [
    finding,
    ...(notes.length > 0
      ? notes
      : ['With few people much of the bias remains, and the interval often lies above the true value.']),
  ].join(' ');
}

function saveFindings(
  { estimate, bias, corrected, level, interval: [low, high] }: Bootstrap,
  resampled: readonly number[],
): void {
  const figures = { glb: estimate, bias, corrected, level, low, high, resamples: resampled.length };
  void saveTable('bootstrap', { source: { table: { id: 'bootstrap', ...figureTable(figures) } }, format: 'csv' });
}

export function BootstrapPanel({
  race,
  lead,
  control,
}: {
  race: Race;
  lead: RunRecord;
  control: BootstrapControl;
}): ReactElement {
  const [resamples, setResamples] = useState<number>();
  const [seed, setSeed] = useState<number>();
  const { job } = control;
  if (!race.scores) {
    return (
      <Panel name="Bootstrap">
        <Reason>{`${BIAS} Measuring that needs the people’s scores, not only their covariances.`}</Reason>
      </Panel>
    );
  }
  const values = job?.updates.map(({ glb }) => glb).filter(Number.isFinite) ?? [];
  const finished = job?.value;
  const progress = job?.updates.at(-1);
  const answer = lead.result?.answer;
  const estimate = job?.value?.estimate ?? (answer?.problem === 'reliability' ? answer.glb : undefined);
  const tools = job?.isRunning ? (
    <>
      <Button onClick={control.cancel}>Cancel</Button>
      <progress aria-label="Resamples done" value={progress ? progress.done / progress.total : 0} />
      {progress && <span className="soft">{`${progress.done} of ${progress.total}`}</span>}
    </>
  ) : (
    <>
      <Button tone="primary" onClick={() => control.start(resamples ?? RESAMPLES, seed ?? SEED)}>
        Resample
      </Button>
      <NumberField
        label="Times"
        value={resamples}
        placeholder={String(RESAMPLES)}
        faultOf={wholeFrom(2)}
        onChange={setResamples}
      />
      <NumberField label="Seed" value={seed} placeholder={String(SEED)} faultOf={wholeFrom(0)} onChange={setSeed} />
      {finished && <Button onClick={() => saveFindings(finished, values)}>CSV</Button>}
    </>
  );
  return (
    <Panel name="Bootstrap" tools={tools} caption={job?.value && summaryOf(job.value)}>
      {values.length > 0 && estimate !== undefined ? (
        <Plot>{(room) => <BootstrapChart {...{ values, estimate, room }} summary={job?.value} />}</Plot>
      ) : (
        <Reason>
          {job?.failure?.message ?? `${BIAS} Resampling the people estimates that bias, and gives an interval.`}
        </Reason>
      )}
    </Panel>
  );
}
