import { type ComponentType, type ReactElement, useMemo } from 'react';
import type { ProblemId } from '../../problems/problem.ts';
import { leadFirst, type Race, type RunRecord } from '../../state/session.ts';
import { useJob } from '../../state/use-job.ts';
import { DiagonalPanel } from '../panels/DiagonalPanel.tsx';
import { EmbeddingPanel } from '../panels/embedding/EmbeddingPanel.tsx';
import type { Maps } from '../panels/embedding/use-maps.ts';
import { MatrixPanel } from '../panels/matrix/MatrixPanel.tsx';
import { ChangesPanel } from '../problems/correlation/ChangesPanel.tsx';
import { EuclideanPanel } from '../problems/edm/EuclideanPanel.tsx';
import { FitPanel } from '../problems/edm/FitPanel.tsx';
import { BootstrapPanel } from '../problems/reliability/BootstrapPanel.tsx';
import { ItemsPanel } from '../problems/reliability/ItemsPanel.tsx';
import { Infeasible } from '../problems/reliability/Remedies.tsx';
import { useBootstrap } from '../problems/reliability/use-bootstrap.ts';
import { Board } from './Board.tsx';

interface BoardProps {
  race: Race;
  lead: RunRecord;
  maps: Maps;
}

const OUTLINED_CHANGES: number = 3;

function DistanceBoard({ race, lead, maps }: BoardProps): ReactElement {
  const after = [
    { id: 'fit', label: 'Fit', panel: <FitPanel maps={maps} labels={race.input.labels} /> },
    { id: 'euclidean', label: 'Is it Euclidean?', panel: <EuclideanPanel input={race.input} /> },
  ];
  return <Board race={race} main={<EmbeddingPanel {...{ race, lead, maps }} />} after={after} />;
}

function CorrelationBoard({ race, lead }: BoardProps): ReactElement {
  const { matrix: input, labels } = race.input;
  const answer = lead.result?.answer;
  const request = useMemo(
    () => (answer?.problem === 'correlation' ? { input, result: answer.matrix } : undefined),
    [input, answer],
  );
  const { value: changes } = useJob('changes', request);
  const outlined = changes?.slice(0, OUTLINED_CHANGES).map(({ i, j }) => [i, j] as const);
  const before = [{ id: 'changes', label: 'Changes', panel: <ChangesPanel changes={changes} labels={labels} /> }];
  return (
    <Board
      race={race}
      main={<MatrixPanel area="main" {...{ race, lead, outlined }} />}
      before={before}
      hasMatrixTab={false}
    />
  );
}

function ReliabilityBoard({ race, lead }: BoardProps): ReactElement {
  const control = useBootstrap(race);
  const before = [
    { id: 'items', label: 'Items', panel: <ItemsPanel race={race} /> },
    { id: 'bootstrap', label: 'Bootstrap', panel: <BootstrapPanel {...{ race, lead, control }} /> },
  ];
  return (
    <Board race={race} main={<DiagonalPanel race={race} runs={leadFirst(race, lead.method.id)} />} before={before} />
  );
}

function LeastDistanceBoard({ race, lead }: BoardProps): ReactElement {
  const after = [{ id: 'items', label: 'Items', panel: <ItemsPanel race={race} /> }];
  return (
    <Board race={race} main={<DiagonalPanel race={race} runs={leadFirst(race, lead.method.id)} />} after={after} />
  );
}

const BOARDS: Readonly<Record<ProblemId, ComponentType<BoardProps>>> = {
  edm: DistanceBoard,
  correlation: CorrelationBoard,
  reliability: ReliabilityBoard,
  'least-distance': LeastDistanceBoard,
};

/** Each problem's main picture and its own tabs. */
export function ProblemBoard(props: BoardProps): ReactElement {
  const { race, lead } = props;
  const Shown = BOARDS[race.problem];
  return lead.result?.status === 'infeasible' ? (
    <Infeasible race={race} notes={lead.result.notes} />
  ) : (
    <Shown {...props} />
  );
}
