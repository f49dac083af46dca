import { Download } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import { WRITERS, type WriteFormat } from '../../formats/write/write.ts';
import { historyTable } from '../../problems/history-table.ts';
import { findProblem } from '../../problems/registry.ts';
import type { Race, RunRecord } from '../../state/session.ts';
import type { TableSource } from '../../worker/jobs/write.ts';
import type { RequestOf } from '../../worker/jobs.ts';
import { Button } from '../controls/Button.tsx';
import { Select } from '../controls/choices.tsx';
import { Flyout } from '../controls/Flyout.tsx';
import { copyTable, saveTable } from '../export/tables.ts';
import type { ShownTable } from '../panels/shown-tables.ts';

interface Offer {
  readonly value: string;
  readonly label: string;
  source(): TableSource;
}

const FILE_FORMATS: readonly WriteFormat[] = ['csv', 'json'];
const CODE_FORMATS: readonly WriteFormat[] = ['matlab', 'numpy', 'r', 'latex'];

const DECIMALS: readonly { value: string; label: string }[] = [
  { value: '', label: 'all' },
  ...['0', '1', '2', '3', '4', '6'].map((value) => ({ value, label: value })),
];

function offersOf({ runs, ...posed }: Race, { result, frames }: RunRecord, shown: readonly ShownTable[]): Offer[] {
  if (!result) return [];
  return [
    ...shown.map(({ title, table }) => ({ value: table.id, label: title, source: () => ({ table }) })),
    ...findProblem(posed.problem)
      .output.tables(result.answer, posed)
      .map(({ id, title }) => ({
        value: id,
        label: title,
        source: () => ({ id, answer: result.answer, posed }),
      })),
    { value: 'history', label: 'Iteration history', source: () => ({ table: historyTable(frames) }) },
  ];
}

export function ExportMenu({
  race,
  lead,
  shown,
  advice,
}: {
  race: Race;
  lead: RunRecord;
  shown: readonly ShownTable[];
  advice?: string;
}): ReactElement | null {
  const [wanted, setWanted] = useState<string>();
  const [decimals, setDecimals] = useState('');
  const offers = offersOf(race, lead, shown);
  const offer = offers.find(({ value }) => value === wanted) ?? offers[0];
  if (!offer || lead.result?.status === 'infeasible') return null;
  const request = (format: WriteFormat): RequestOf<'write'> => ({
    source: offer.source(),
    format,
    decimals: decimals === '' ? undefined : Number(decimals),
  });
  return (
    <Flyout
      label="Export"
      trigger={
        <Button>
          <Download /> Export
        </Button>
      }
    >
      <div className="form">
        <Select label="Table" value={offer.value} choices={offers} onChange={setWanted} />
        <Select label="Decimals" value={decimals} choices={DECIMALS} onChange={setDecimals} />
        <div className="labelled">
          <span>Save as</span>
          <div className="side-row">
            {FILE_FORMATS.map((format) => (
              <Button key={format} onClick={() => saveTable(offer.value, request(format))}>
                {WRITERS[format].name}
              </Button>
            ))}
          </div>
        </div>
        <div className="labelled">
          <span>Copy as</span>
          <div className="side-row">
            {CODE_FORMATS.map((format) => (
              <Button key={format} onClick={() => copyTable(request(format))}>
                {WRITERS[format].name}
              </Button>
            ))}
          </div>
        </div>
      </div>
      {advice && <p className="flyout-prose">{advice}</p>}
      <p className="soft flyout-prose">{`From ${lead.method.name}, in your units. Each panel has its own button for pictures.`}</p>
    </Flyout>
  );
}
