import type { ReactElement } from 'react';
import {
  CAYLEY_MENGER_UP_TO,
  type EuclideanTests,
  type InertiaTest,
  MATRIX_TESTS_UP_TO,
} from '../../../problems/edm/euclidean-tests.ts';
import type { TriangleTest } from '../../../problems/edm/triangles.ts';
import type { ProblemInput } from '../../../solvers/method.ts';
import { useJob } from '../../../state/use-job.ts';
import { countOf, formatNumber, formatPercent } from '../../../words/numbers.ts';
import { ItemRow } from '../../panels/ItemRow.tsx';
import { Panel, Reason } from '../../panels/Panel.tsx';

function answerOf({ verdict, dimension, negativeShare }: EuclideanTests): [string, string] {
  const dimensions = countOf(dimension, 'dimension');
  const negatives = `Negative eigenvalues hold ${formatPercent(negativeShare, 2)} of the spectrum, and ${dimensions} ${dimension === 1 ? 'stands' : 'stand'} above that noise.`;
  const answers: Record<EuclideanTests['verdict'], [string, string]> = {
    exact: ['Yes.', `These are the distances of points in ${dimensions}.`],
    rounding: [
      'Yes, up to rounding.',
      `The points lie in ${dimensions}; what is negative is no more than the written digits explain.`,
    ],
    nearly: ['Nearly.', negatives],
    not: ['No.', negatives],
    incomplete: ['It cannot be told.', 'Pairs are missing, so only the known triangles can be tested.'],
  };
  return answers[verdict];
}

function TestRow({ name, outcome, passes }: { name: string; outcome: string; passes?: boolean }): ReactElement {
  return (
    <tr>
      <th scope="row">{name}</th>
      <td className="text soft">{outcome}</td>
      <td>{passes === undefined ? '' : passes ? 'passes' : 'fails'}</td>
    </tr>
  );
}

function MatrixTests({ schoenberg, householder, bordered, cayleyMenger }: EuclideanTests): ReactElement {
  const row = (name: string, test: InertiaTest | undefined, allowed: string): ReactElement => (
    <TestRow
      name={name}
      passes={test?.passes}
      outcome={
        test
          ? `${countOf(test.negative, 'negative eigenvalue')}; ${allowed} allowed`
          : `run up to ${MATRIX_TESTS_UP_TO} items`
      }
    />
  );
  const total = (of: 'count' | 'negative'): number => cayleyMenger?.reduce((sum, size) => sum + size[of], 0) ?? 0;
  return (
    <table className="data-table">
      <tbody>
        {row('Schoenberg', schoenberg, 'none')}
        {row('Householder block', householder, 'none')}
        {row('Bordered matrix', bordered, 'one')}
        <TestRow
          name="Cayley–Menger"
          passes={cayleyMenger && total('negative') === 0}
          outcome={
            cayleyMenger
              ? `${total('negative')} of ${total('count')} squared volumes negative`
              : `run up to ${CAYLEY_MENGER_UP_TO} items`
          }
        />
      </tbody>
    </table>
  );
}

function Triangles({ triangles, labels }: { triangles: TriangleTest; labels: readonly string[] }): ReactElement {
  const { worst, pairsTested, pairsViolated, isSampled } = triangles;
  const tested = countOf(pairsTested, isSampled ? 'sampled pair' : 'pair');
  if (worst.length === 0) return <p>{`The triangle inequality holds for all ${tested}.`}</p>;
  return (
    <>
      <p>{`A detour is shorter than the direct way for ${formatNumber(pairsViolated)} of ${tested}. The worst:`}</p>
      <table className="data-table">
        <thead>
          <tr>
            <th scope="col">From – via – to</th>
            <th scope="col">Direct</th>
            <th scope="col">Detour</th>
          </tr>
        </thead>
        <tbody>
          {worst.map(({ i, j, via, direct, detour }) => (
            <ItemRow key={`${i} ${j}`} items={[i, via, j]} labels={labels}>
              <td>{formatNumber(direct)}</td>
              <td>{formatNumber(detour)}</td>
            </ItemRow>
          ))}
        </tbody>
      </table>
    </>
  );
}

export function EuclideanPanel({ input }: { input: ProblemInput }): ReactElement {
  const { value: tests, failure } = useJob('euclidean', input.matrix);
  const [answer, reason] = tests ? answerOf(tests) : [];
  return (
    <Panel
      name="Is it Euclidean?"
      scrolls
      caption="Equivalent tests of the input as given. Each passes exactly when some set of points has these distances."
    >
      {tests ? (
        <>
          <p>
            <strong>{answer}</strong> {reason}
          </p>
          {tests.verdict !== 'incomplete' && <MatrixTests {...tests} />}
          <Triangles triangles={tests.triangles} labels={input.labels} />
        </>
      ) : (
        <Reason>{failure?.message ?? 'Testing…'}</Reason>
      )}
    </Panel>
  );
}
