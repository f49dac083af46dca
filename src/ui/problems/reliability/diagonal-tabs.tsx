import { MatrixPanel } from '../../panels/matrix/MatrixPanel.tsx';
import { SpectrumPanel } from '../../panels/spectrum/SpectrumPanel.tsx';
import type { DetailTab, Solve } from '../page.ts';

const SPECTRUM: string = 'The matrix with this step’s diagonal. The optimum presses its last eigenvalues to zero.';

/** What Methods shows of either problem that moves only the diagonal. */
export function diagonalTabs({ race, lead }: Solve): DetailTab[] {
  return [
    { id: 'spectrum', label: 'Spectrum', panel: <SpectrumPanel race={race} words={{ ofStep: SPECTRUM }} /> },
    { id: 'matrix', label: 'Matrix', panel: <MatrixPanel race={race} lead={lead} /> },
  ];
}
