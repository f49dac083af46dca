import { max, range } from 'd3-array';
import { type ReactElement, useRef } from 'react';
import { rowOf } from '../../../linalg/matrix.ts';
import { hover, toggleSelected, useLitItems } from '../../../state/selection.ts';
import { layLegend } from '../../plot/Legend.tsx';
import type { Room } from '../../plot/Plot.tsx';
import { retitled, titleMark } from '../../plot/print.ts';
import PointCloud, { type PointCloudHandle } from '../../scenes/PointCloud.tsx';
import { useDrawing } from '../use-playhead.ts';
import { orientedPoints } from './orientation.ts';
import type { EmbeddingPicture } from './picture.ts';

const asItems = (item: number | undefined): number[] => (item === undefined ? [] : [item]);

export default function SolidEmbedding({
  picture,
  isFlipped,
  room,
}: {
  picture: EmbeddingPicture;
  isFlipped: boolean;
  room: Room;
}): ReactElement {
  const { labels, namesAll, framing, axisNames, links, styles, groups, summary } = picture;
  const { print } = room;
  const cloud = useRef<PointCloudHandle>(null);
  useDrawing((iteration) =>
    cloud.current?.draw(
      picture
        .layersAt(iteration)
        .slice(0, print?.showsWorking === false ? 1 : undefined)
        .map(({ method, points }) => ({
          method,
          positions: orientedPoints(points, { flipped: isFlipped, rotation: 0 }).data,
        })),
    ),
  );
  const { legend, height } = layLegend(picture.legend, room);
  return (
    <>
      <svg width={room.width} height={height} aria-hidden="true">
        {legend}
        {axisNames.map((name, k) => (
          <g key={name} {...titleMark(name, `Axis ${k + 1}`)} />
        ))}
      </svg>
      <div style={{ position: 'absolute', inset: `${height}px 0 0` }}>
        <PointCloud
          ref={cloud}
          {...{ labels, namesAll, links, styles, groups, summary }}
          count={labels.length}
          naming={print?.naming}
          radius={max(range(framing.rows), (i) => Math.hypot(...rowOf(framing, i))) || 1}
          axisNames={axisNames.map((name) => retitled(name, print))}
          highlighted={useLitItems().filter((item) => item < labels.length)}
          onHover={(item) => hover(asItems(item))}
          onSelect={(item) => toggleSelected(asItems(item))}
        />
      </div>
    </>
  );
}
