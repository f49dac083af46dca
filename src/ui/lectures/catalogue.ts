import type { Lecture } from './lecture.ts';

export interface LectureEntry {
  readonly id: string;
  readonly title: string;
  /** One plain sentence. */
  readonly line: string;
  /** What a student must know from elsewhere, and the ids of the figures that it builds on. */
  readonly assumes?: string;
  readonly follows: readonly string[];
  /** The default export is made by `defineLecture`. */
  load(): Promise<{ default: Lecture<unknown, unknown> }>;
}

/** The gallery imports this file, so it must import nothing heavy. */
export const COURSE: readonly { readonly title: string; readonly lectures: readonly LectureEntry[] }[] = [
  {
    title: 'Projections in the plane',
    lectures: [
      {
        id: 'two-sets',
        title: 'Dykstra against von Neumann',
        line: 'Both project onto each set in turn, but only one of them finds the nearest point.',
        assumes: 'convex sets and distance',
        follows: [],
        load: () => import('./two-sets/lecture.ts'),
      },
      {
        id: 'subspaces',
        title: 'The angle sets the pace',
        line: 'Between two lines the methods coincide, and each cycle shrinks the error by cos²θ.',
        assumes: 'the cosine',
        follows: ['two-sets'],
        load: () => import('./subspaces/lecture.tsx'),
      },
    ],
  },
  {
    title: 'Cones of matrices',
    lectures: [
      {
        id: 'psd-cone',
        title: 'The semidefinite cone',
        line: 'Drag a 2×2 matrix and see its eigenvalues clipped, then cut the cone and run both methods.',
        assumes: 'eigenvalues',
        follows: ['two-sets'],
        load: () => import('./psd-cone/lecture.tsx'),
      },
      {
        id: 'distance-cone',
        title: 'The cone of triangles',
        line: 'Each point is a triangle, which goes flat at the boundary and breaks beyond it.',
        assumes: 'the triangle inequality',
        follows: ['psd-cone'],
        load: () => import('./distance-cone/lecture.tsx'),
      },
      {
        id: 'elliptope',
        title: 'The shape of correlation',
        line: 'The 3×3 correlation matrices, and two ways back from an impossible one.',
        assumes: 'correlation',
        follows: ['psd-cone'],
        load: () => import('./elliptope/lecture.tsx'),
      },
      {
        id: 'matrix-steps',
        title: 'Entry by entry',
        line: 'Both methods repair a small matrix side by side: clip, reset, and keep the correction or not.',
        follows: ['distance-cone', 'elliptope'],
        load: () => import('./matrix-steps/lecture.ts'),
      },
    ],
  },
  {
    title: 'Proofs, and what comes after Dykstra',
    lectures: [
      {
        id: 'dual-ascent',
        title: 'Where the proof comes from',
        line: 'Dykstra’s method climbs a dual function, and the gap between two values proves the answer.',
        assumes: 'partial derivatives',
        follows: ['two-sets'],
        load: () => import('./dual-ascent/lecture.tsx'),
      },
      {
        id: 'missing-correction',
        title: 'The missing correction',
        line: 'Forget what the bounds cut off, and the method settles calmly on the wrong point.',
        follows: ['psd-cone', 'dual-ascent'],
        load: () => import('./missing-correction/lecture.tsx'),
      },
      {
        id: 'reflections',
        title: 'Reflect instead',
        line: 'Douglas–Rachford spirals where projections zigzag, and a circle can trap them both.',
        follows: ['two-sets', 'subspaces'],
        load: () => import('./reflections/lecture.ts'),
      },
    ],
  },
  {
    title: 'Faster methods',
    lectures: [
      {
        id: 'moving-hyperplane',
        title: 'The moving hyperplane',
        line: 'Glunt minimises a linear function by projecting to and from a level line below the set.',
        assumes: 'linear objectives',
        follows: ['two-sets'],
        load: () => import('./moving-hyperplane/lecture.tsx'),
      },
      {
        id: 'diagonal-body',
        title: 'The feasible diagonals',
        line: 'A sphere and a plane touch a body at its corner, and three methods find their way there.',
        assumes: 'Newton’s method',
        follows: ['psd-cone', 'moving-hyperplane'],
        load: () => import('./diagonal-body/lecture.tsx'),
      },
      {
        id: 'gauge',
        title: 'Variables that do not matter',
        line: 'Slide and turn the points until coordinates vanish, and see why a flat start stays flat.',
        assumes: 'least squares',
        follows: ['distance-cone'],
        load: () => import('./gauge/lecture.tsx'),
      },
      {
        id: 'hybrid',
        title: 'Why a hybrid wins',
        line: 'Projection finds the rank and then crawls; BFGS is fast only once it knows the rank.',
        assumes: 'BFGS',
        follows: ['diagonal-body', 'gauge'],
        load: () => import('./hybrid/lecture.tsx'),
      },
    ],
  },
];

export const LECTURES: readonly LectureEntry[] = COURSE.flatMap(({ lectures }) => lectures);

export function findLecture(id: string): LectureEntry | undefined {
  return LECTURES.find((entry) => entry.id === id);
}

export function lectureAfter(entry: LectureEntry): LectureEntry | undefined {
  return LECTURES[LECTURES.indexOf(entry) + 1];
}
