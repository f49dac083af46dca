import { lazy, type ReactElement, type ReactNode, Suspense, useMemo } from 'react';
import type { Matrix } from '../../../linalg/matrix.ts';
import { LEADING_AXES } from '../../../solvers/method.ts';
import { usePlayhead } from '../../../state/playhead.ts';
import { updateView, useView } from '../../../state/project-store.ts';
import type { Race, RunRecord } from '../../../state/session.ts';
import { Segmented } from '../../controls/choices.tsx';
import { Plot } from '../../plot/Plot.tsx';
import { Panel, Reason } from '../Panel.tsx';
import { ColourMenu } from './ColourMenu.tsx';
import { FlatEmbedding } from './FlatEmbedding.tsx';
import { ItemSearch } from './ItemSearch.tsx';
import type { DrawnMap } from './picture.ts';
import type { Colouring } from './use-colouring.tsx';
import { axisShares, usePicture } from './use-picture.tsx';
import { ViewOptions } from './ViewOptions.tsx';

const SolidEmbedding = lazy(() => import('./SolidEmbedding.tsx'));

const DIMENSIONS: readonly { value: '2' | '3'; label: string }[] = [
  { value: '2', label: '2-D' },
  { value: '3', label: '3-D' },
];

interface EmbeddingProps {
  race: Race;
  lead: RunRecord;
  /** The lead's answer on its principal axes, once there is one. */
  coordinates?: Matrix;
  map: DrawnMap;
  colouring: Colouring;
  caption: ReactNode;
  /** For a problem whose own dimension follows the picture's. */
  onDimensions?(dimensions: 2 | 3): void;
}

export function EmbeddingPanel(props: EmbeddingProps): ReactElement {
  const {
    race,
    lead,
    coordinates,
    map,
    colouring,
    caption,
    onDimensions = (dimensions) => updateView({ dimensions }),
  } = props;
  const view = useView();
  const shares = useMemo(() => axisShares(lead, coordinates), [lead, coordinates]);
  const picture = usePicture(race, map, coordinates, shares, colouring);
  // Result has no timeline to show that these are not yet the points that its figures describe.
  const isReplayed = usePlayhead((state) => state.isPlaying) && view.mode === 'result';
  const isOnTheWay = (isReplayed || !lead.result) && !map.still;
  const progress = lead.frames.length === 0 && race.roughMap ? 'A rough first map.' : 'On the way to the answer.';
  const tools = (
    <>
      <Segmented
        label="Dimensions"
        value={view.dimensions === 3 ? '3' : '2'}
        choices={DIMENSIONS}
        onChange={(value) => onDimensions(value === '3' ? 3 : 2)}
      />
      <ViewOptions axisCount={map.still ? undefined : Math.min(shares.length, LEADING_AXES)} />
      <ColourMenu colouring={colouring} />
      <ItemSearch labels={race.input.labels} />
    </>
  );
  return (
    <Panel name="Embedding" area="main" tools={tools} caption={isOnTheWay ? progress : caption}>
      {picture ? (
        <Suspense fallback={<Reason>Loading the 3-D view…</Reason>}>
          <Plot>
            {(room) =>
              view.dimensions === 3 ? (
                <SolidEmbedding {...{ picture, room }} isFlipped={view.flipped} />
              ) : (
                <FlatEmbedding {...{ picture, view, room }} />
              )
            }
          </Plot>
        </Suspense>
      ) : (
        <Reason>{map.fault ?? 'Computing this map…'}</Reason>
      )}
    </Panel>
  );
}
