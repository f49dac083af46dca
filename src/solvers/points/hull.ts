import { addScaled, dot, norm, scaled } from '../../linalg/vector.ts';

/** A point whose offset leaves the hull by less than this share of its length lies in it. */
const FLAT: number = 1e-4;

/** The line, plane or space through some points. */
export class Hull {
  private origin: Float64Array | undefined;
  private readonly basis: Float64Array[] = [];

  /** −1 while it is empty. */
  get dimension(): number {
    return this.origin ? this.basis.length : -1;
  }

  /** The unit vector from the hull to a point, or nothing if the point lies in it. */
  private wayTo(point: Float64Array, origin: Float64Array): Float64Array | undefined {
    if (this.basis.length === point.length) return undefined;
    const way = point.map((x, k) => x - origin[k]);
    const length = norm(way);
    for (const unit of this.basis) addScaled(way, -dot(way, unit), unit);
    // The points are scaled to about 1, so the second term is for points that coincide.
    return norm(way) > FLAT * length + FLAT ** 2 ? scaled(way, 1 / norm(way), way) : undefined;
  }

  holds(point: Float64Array): boolean {
    return this.origin !== undefined && !this.wayTo(point, this.origin);
  }

  add(point: Float64Array): void {
    this.origin ??= point;
    const way = this.wayTo(point, this.origin);
    if (way) this.basis.push(way);
  }
}
