import './matrix-steps.css';
import type { ReactElement } from 'react';
import { countOf, formatFixed } from '../../../words/numbers.ts';
import { MathText } from '../../controls/MathText.tsx';
import { methodStyle } from '../../theme/method-style.ts';
import type { FigureProps } from '../lecture.ts';
import { Exhibit } from '../spatial/Exhibit.tsx';
import { MatrixView } from '../spatial/MatrixView.tsx';
import { Titled } from '../Titled.tsx';
import { METHOD_NAMES, type MethodId } from '../two-sets/model.ts';
import type { Model } from './model.ts';
import { momentOf } from './moment.ts';
import { decimalsFor, Eigenvalues, type PaneProps, Points } from './panes.tsx';
import { POSINGS, type State } from './state.ts';

export const METHODS: readonly MethodId[] = ['dykstra', 'von-neumann'];

function Column(props: PaneProps & { other: Float64Array }): ReactElement {
  const { model, kind, method, moment, other } = props;
  const { data } = model;
  const decimals = decimalsFor(data.data);
  const toneOf = (row: number, column: number): 'wrong' | 'marked' | undefined => {
    const at = row * data.cols + column;
    const wanted = row === column ? POSINGS[kind].diagonal : other[at];
    if (formatFixed(moment.entries[at], decimals) === formatFixed(wanted, decimals)) return undefined;
    return row === column ? 'wrong' : 'marked';
  };
  const { rank } = moment.cycle;
  const things = kind === 'distances' ? 'Points' : 'Unit vectors';
  const extent = rank > 2 ? `: 2 of their ${rank} dimensions` : `, in ${countOf(rank, 'dimension')}`;
  return (
    <section aria-label={METHOD_NAMES[method]}>
      <h3 style={{ color: methodStyle(method).colour }}>{METHOD_NAMES[method]}</h3>
      <div className="matrix-pair">
        <Exhibit caption={<MathText text={kind === 'distances' ? 'squared distances $X$' : 'correlations $X$'} />}>
          <MatrixView name="Matrix" matrix={{ ...data, data: moment.entries }} {...{ decimals, toneOf }} />
        </Exhibit>
        {method === 'dykstra' ? (
          <Exhibit caption={<MathText text="correction $Y$" />}>
            <MatrixView name="Correction" matrix={{ ...data, data: moment.correction }} decimals={decimals} />
          </Exhibit>
        ) : (
          <p className="soft">keeps no correction</p>
        )}
      </div>
      <Titled title="Eigenvalues; dotted, what was clipped">
        <Eigenvalues {...props} />
      </Titled>
      <Titled title={moment.trails.length > 0 ? things + extent : things}>
        <Points {...props} />
      </Titled>
    </section>
  );
}

export function Figure({ state: { kind }, model, time }: FigureProps<State, Model>): ReactElement {
  const moments = METHODS.map((method) => momentOf(model, method, time));
  return (
    <div className="matrix-steps" data-tall>
      {METHODS.map((method, k) => (
        <Column key={method} {...{ model, kind, method }} moment={moments[k]} other={moments[1 - k].entries} />
      ))}
    </div>
  );
}
