import { sum } from 'd3-array';
import { lazy, type ReactElement, Suspense, useMemo } from 'react';
import type { MapId } from '../../../problems/edm/jobs.ts';
import { LEADING_AXES } from '../../../solvers/method.ts';
import { updateView, useView } from '../../../state/project-store.ts';
import type { Race, RunRecord } from '../../../state/session.ts';
import { countOf, formatPercent } from '../../../words/numbers.ts';
import { Segmented } from '../../controls/choices.tsx';
import { Plot } from '../../plot/Plot.tsx';
import { Panel, Reason } from '../Panel.tsx';
import { ColourMenu } from './ColourMenu.tsx';
import { FlatEmbedding } from './FlatEmbedding.tsx';
import { ItemSearch } from './ItemSearch.tsx';
import { useColouring } from './use-colouring.tsx';
import type { Maps } from './use-maps.ts';
import { axisShares, usePicture } from './use-picture.tsx';
import { ViewOptions } from './ViewOptions.tsx';

const SolidEmbedding = lazy(() => import('./SolidEmbedding.tsx'));

const DIMENSIONS: readonly { value: '2' | '3'; label: string }[] = [
  { value: '2', label: '2-D' },
  { value: '3', label: '3-D' },
];

function MapChoice({ maps, isFixed }: { maps: Maps; isFixed: boolean }): ReactElement {
  const names: Record<MapId, string> = {
    nearest: isFixed ? 'This solve' : 'Nearest matrix',
    'best-fit': `Best fit in ${maps.axes.length}-D`,
    classical: 'Classical',
  };
  return (
    <fieldset className="segmented map-choice" aria-label="Map">
      {maps.offered.map((id) => {
        const fit = maps.known.get(id)?.fit;
        return (
          <button
            key={id}
            type="button"
            aria-pressed={id === maps.shown}
            title="The misfit is ∥F − D∥ / ∥F∥ for the points as drawn"
            onClick={() => updateView({ map: id })}
          >
            {names[id]}{' '}
            {fit && <small>{`misfit ${formatPercent(fit.relativeMisfit < 1e-10 ? 0 : fit.relativeMisfit)}`}</small>}
          </button>
        );
      })}
    </fieldset>
  );
}

function captionOf({ shown, axes }: Maps, shares: readonly number[]): string {
  if (shown === 'best-fit')
    return `The points in ${axes.length} dimensions whose squared distances fit best: a local minimum.`;
  if (shown === 'classical') return 'Classical scaling: the leading eigenvectors of the data as it is.';
  if (shares.length === 0) return 'All the points coincide.';
  return `These axes hold ${formatPercent(sum(axes, (axis) => shares[axis]))} of the spectrum, of ${countOf(shares.length, 'axis', 'axes')} in all.${shares.length > axes.length ? ' Each misfit is of the axes drawn.' : ''}`;
}

export function EmbeddingPanel({ race, lead, maps }: { race: Race; lead: RunRecord; maps: Maps }): ReactElement {
  const view = useView();
  const shares = useMemo(() => axisShares(lead), [lead]);
  const colouring = useColouring(race.input.labels);
  const picture = usePicture(race, maps, shares, colouring);
  const tools = (
    <>
      <Segmented
        label="Dimensions"
        value={view.dimensions === 3 ? '3' : '2'}
        choices={DIMENSIONS}
        onChange={(value) => updateView({ dimensions: value === '3' ? 3 : 2 })}
      />
      <ViewOptions axisCount={Math.min(shares.length, LEADING_AXES)} />
      <ColourMenu colouring={colouring} />
      <ItemSearch labels={race.input.labels} />
    </>
  );
  const caption = (
    <>
      <MapChoice maps={maps} isFixed={race.hasMissing || lead.options.dimension !== undefined} />
      <p>{captionOf(maps, shares)}</p>
    </>
  );
  return (
    <Panel name="Embedding" area="main" {...{ tools, caption }}>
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
        <Reason>{maps.fault ?? 'Computing this map…'}</Reason>
      )}
    </Panel>
  );
}
