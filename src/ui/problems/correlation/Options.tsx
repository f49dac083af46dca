import './correlation.css';
import { X } from 'lucide-react';
import { type ReactElement, useState } from 'react';
import type { CorrelationInput } from '../../../problems/correlation/input.ts';
import { hasEntries, parseSelection } from '../../../problems/correlation/selections.ts';
import type { Posed } from '../../../problems/problem.ts';
import { messageOf } from '../../../state/notices.ts';
import { updateProject, updateSettings, useProject } from '../../../state/project-store.ts';
import { formatNumber } from '../../../words/numbers.ts';
import { Button, IconButton } from '../../controls/Button.tsx';
import { Checkbox, Select } from '../../controls/choices.tsx';
import { Flyout } from '../../controls/Flyout.tsx';
import { NumberField } from '../../controls/NumberField.tsx';
import { WeightsField } from '../WeightsField.tsx';
import { type Rule, rulesOf, selectionWords, storeRules, TREATMENTS, treat } from './rules.ts';

const DECIMALS: readonly number[] = [1, 2, 3, 4, 5, 6, 8];

function ByItem({ input }: { input: CorrelationInput }): ReactElement {
  const [{ text, fault }, setDraft] = useState<{ text: string; fault?: string }>({ text: '' });
  const apply = (weight: number): void => {
    try {
      const selection = parseSelection(text, input);
      const all = [...input.labels.keys()];
      treat(hasEntries(selection) ? selection : { ...selection, columns: all }, weight, input);
      setDraft({ text: '' });
    } catch (error) {
      setDraft({ text, fault: messageOf(error) });
    }
  };
  return (
    <>
      <p className="flyout-prose">
        <b>By item</b>: the entries among some items, by name or number. One item means all of its entries.
      </p>
      <input
        className="field"
        aria-label="Items"
        placeholder={`1-3, or ${input.labels.slice(0, 2).join(', ')}`}
        spellCheck={false}
        aria-invalid={fault !== undefined}
        value={text}
        onChange={({ target }) => setDraft({ text: target.value })}
      />
      {fault && (
        <p className="form-fault" role="alert">
          {fault}
        </p>
      )}
      <div className="treatments">
        {TREATMENTS.map(({ label, weight, help }) => (
          <Button key={label} title={help} disabled={text.trim() === ''} onClick={() => apply(weight)}>
            {label}
          </Button>
        ))}
      </div>
      <hr />
    </>
  );
}

function ruleWords({ text, weight, selection }: Rule, labels: readonly string[]): string {
  const name = weight === Infinity ? 'Held' : `Weight${selection ? ` ${formatNumber(weight)}` : ''}`;
  return `${name}: ${selection ? selectionWords(selection, labels) : text}`;
}

/** All that shapes the answer, each with its way out. */
function InForce({ input }: { input?: CorrelationInput }): ReactElement | null {
  const settings = useProject((state) => state.project.settings);
  const weights = useProject((state) => state.project.weights);
  const rules = rulesOf(settings, input);
  const lines: (readonly [words: string, remove: () => void])[] = rules.map((rule) => [
    ruleWords(rule, input?.labels ?? []),
    () => storeRules(rules.filter((other) => other !== rule)),
  ]);
  if (weights) lines.push([`Weights from “${weights.name}”`, () => updateProject({ weights: undefined })]);
  if (settings.floor)
    lines.push([`Floor: ${formatNumber(settings.floor)}`, () => updateSettings({ floor: undefined })]);
  if (lines.length === 0) return null;
  return (
    <ul className="in-force" aria-label="In force">
      {lines.map(([words, remove], k) => (
        // biome-ignore lint/suspicious/noArrayIndexKey: the focus should stay in the list when a line goes
        <li key={k}>
          <span>{words}</span>
          <IconButton label={`Remove ${words}`} onClick={remove}>
            <X />
          </IconButton>
        </li>
      ))}
    </ul>
  );
}

export function Options({ posed }: { posed?: Posed }): ReactElement {
  const { decimals, floor, weighByRows = false } = useProject((state) => state.project.settings);
  const input: CorrelationInput | undefined = posed?.input;
  const counts = [...new Set([...DECIMALS, decimals ?? 1])].sort((a, b) => a - b);
  return (
    <>
      <div className="repair-options">
        <Select
          label="Decimals"
          value={String(decimals ?? '')}
          choices={[
            { value: '', label: 'all' },
            ...counts.map((count) => ({ value: String(count), label: String(count) })),
          ]}
          onChange={(value) => updateSettings({ decimals: value === '' ? undefined : Number(value) })}
        />
        <Flyout label="More options" className="repair-more" trigger={<Button>More…</Button>}>
          {input && <ByItem input={input} />}
          <WeightsField>An entry with a greater weight moves less, and one with 0 counts as missing.</WeightsField>
          <hr />
          <p className="flyout-prose">
            <b>A floor</b> on the eigenvalues keeps the result away from singular.
          </p>
          <NumberField
            label="Floor"
            value={floor}
            placeholder="0"
            faultOf={(value) => (value >= 0 && value < 1 ? undefined : 'It must be at least 0, and below 1.')}
            onChange={(value) => updateSettings({ floor: value })}
          />
        </Flyout>
      </div>
      {input?.rowCounts && (
        <Checkbox checked={weighByRows} onChange={(checked) => updateSettings({ weighByRows: checked || undefined })}>
          Weigh each entry by its rows
        </Checkbox>
      )}
      <InForce input={input} />
    </>
  );
}
