import './export.css';
import { Download } from 'lucide-react';
import { type ReactElement, useRef, useState } from 'react';
import { WRITERS, type WriteFormat } from '../../formats/write/write.ts';
import type { Race, RunRecord } from '../../state/session.ts';
import type { TableRequest } from '../../worker/jobs/write.ts';
import { Button } from '../controls/Button.tsx';
import { Select } from '../controls/choices.tsx';
import { Flyout } from '../controls/Flyout.tsx';
import { copyCode, copyTable, saveTable } from '../export/tables.ts';
import { openFigure } from '../panels/Panel.tsx';
import type { ShownTable } from '../panels/shown-tables.ts';
import { offersOf } from './export-offers.ts';

interface ExportMenuProps {
  race: Race;
  lead: RunRecord;
  shown: readonly ShownTable[];
  advice?: string;
}

const FILE_FORMATS: readonly WriteFormat[] = ['xlsx', 'csv', 'json'];
const CODE_FORMATS: readonly WriteFormat[] = ['latex', 'r', 'numpy', 'matlab'];

const DECIMALS: readonly { value: string; label: string }[] = [
  { value: 'readable', label: 'as a reader needs' },
  { value: 'all', label: 'all' },
  ...['0', '1', '2', '3', '4', '6'].map((value) => ({ value, label: value })),
];

export function ExportMenu({ race, lead, shown, advice }: ExportMenuProps): ReactElement | null {
  const [isOpen, setOpen] = useState(false);
  const [wanted, setWanted] = useState<string>();
  const [chosen, setChosen] = useState<Readonly<Record<string, string>>>({});
  const trigger = useRef<HTMLButtonElement>(null);
  const offers = offersOf(race, lead, shown);
  const offer = offers.find(({ value }) => value === wanted) ?? offers[0];
  if (!offer) return null;
  // Each table has its own, so that rounding one for a paper does not round the next, which is for computing with.
  const decimals = chosen[offer.value] ?? (offer.isForReading ? 'readable' : 'all');
  const request = (): TableRequest => ({
    source: offer.source(),
    decimals: decimals === 'all' ? undefined : decimals === 'readable' ? decimals : Number(decimals),
  });
  const showFigure = (): void => {
    setOpen(false);
    openFigure('main', trigger.current);
  };
  return (
    <Flyout
      label="Export"
      className="export-menu"
      open={isOpen}
      onOpenChange={setOpen}
      trigger={
        <Button ref={trigger}>
          <Download /> Export
        </Button>
      }
    >
      <div className="form">
        <Select label="Table" value={offer.value} choices={offers} onChange={setWanted} />
        <p className="soft">{offer.origin}</p>
        <Select
          label="Decimals"
          value={decimals}
          choices={DECIMALS}
          onChange={(value) => setChosen({ ...chosen, [offer.value]: value })}
        />
        <div className="labelled">
          <span>Copy</span>
          <Button onClick={() => copyTable(request())}>For a spreadsheet or a document</Button>
        </div>
        <div className="labelled">
          <span>Copy as</span>
          <div className="export-row">
            {CODE_FORMATS.map((format) => (
              <Button key={format} onClick={() => copyCode(request(), format)}>
                {WRITERS[format].name}
              </Button>
            ))}
          </div>
        </div>
        <div className="labelled">
          <span>Save as</span>
          <div className="export-row">
            {FILE_FORMATS.map((format) => (
              <Button key={format} onClick={() => saveTable(offer.value, { ...request(), format })}>
                {WRITERS[format].name}
              </Button>
            ))}
          </div>
        </div>
        {advice && <p>{advice}</p>}
        <hr />
        <div className="labelled">
          <span>Figure</span>
          <Button aria-haspopup="dialog" onClick={showFigure}>
            As PDF, SVG or PNG…
          </Button>
        </div>
      </div>
    </Flyout>
  );
}
