import { comparisonLatex, comparisonTable } from '../../examples/tables/export.ts';
import type { ComputedRow, TableRow, ThesisTable } from '../../examples/tables/table.ts';
import { WRITERS, writeTable } from '../../formats/write/write.ts';
import { newProject } from '../../state/project.ts';
import { toProjectText } from '../../state/storage/codec.ts';
import { saveBlob } from '../export/save.ts';
import { openData } from '../workbench/open-data.ts';

/** The workbench runs a method once, so of two trials of one method the first is opened. */
export function openRow({ id, problem }: ThesisTable, { label, data, reading, trials }: TableRow): void {
  const project = newProject({
    name: `Table ${id} of the thesis, row ${label}`,
    data: data(),
    reading: { ...reading },
    problem,
    methods: trials.map(({ method }) => method),
    parameters: Object.fromEntries(trials.toReversed().map(({ method, parameters = {} }) => [method, parameters])),
    settings: { dimension: trials[0].dimension },
    view: { mode: 'methods', tab: 'race' },
  });
  void openData(toProjectText(project));
}

export function saveComparison(table: ThesisTable, computed: readonly ComputedRow[], format: 'csv' | 'latex'): void {
  const text =
    format === 'csv' ? writeTable(comparisonTable(table, computed), format) : comparisonLatex(table, computed);
  const { mediaType, extension } = WRITERS[format];
  saveBlob(new Blob([text], { type: mediaType }), `conelab-table-${table.id}.${extension}`);
}
