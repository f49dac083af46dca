import {
  BufferAttribute,
  BufferGeometry,
  GreaterDepth,
  Matrix3,
  OrthographicCamera,
  Scene,
  type Texture,
  Vector3,
  Vector4,
  WebGLRenderer,
} from 'three';
import type { Camera } from '../geometry/camera.ts';
import { times } from '../geometry/space.ts';
import type { Surface } from '../geometry/surface.ts';
import type { SurfaceMark } from '../marks.ts';
import type { Flat } from './flatten.ts';
import type { Palette } from './palette.ts';
import { layer, Quads, TO_CLIP } from './quads.ts';
import { SPOT_ATTRIBUTES, SPOT_SHADERS, spotValues, symbolTexture } from './spots.ts';
import { STROKE_ATTRIBUTES, STROKE_SHADERS, strokeValues } from './strokes.ts';

type Layer = ReturnType<typeof layer>;

/** A wash of colour that deepens away from the light and towards the silhouette, as tinted glass does. */
const SURFACE_SHADERS: { vertexShader: string; fragmentShader: string } = {
  vertexShader: `${TO_CLIP}
    uniform mat3 turn;
    uniform vec4 focus;
    varying vec3 facing;
    void main() {
      facing = turn * normal;
      gl_Position = toClip(vec3(screen.xy / 2.0, 0.0) + focus.w * (turn * (position - focus.xyz)));
    }`,
  fragmentShader: `
    uniform vec4 paint;
    varying vec3 facing;
    void main() {
      vec3 seen = normalize(facing.z < 0.0 ? -facing : facing);
      float lit = facing.z < 0.0 ? 0.6 : max(0.0, dot(seen, vec3(-0.55, -0.35, 0.76)));
      float grazing = 1.0 - seen.z;
      gl_FragColor = vec4(paint.rgb, paint.a * (1.3 - lit + 0.6 * grazing * grazing));
    }`,
};

/** Never moved: the shaders project. */
const EYE: OrthographicCamera = new OrthographicCamera();

function geometryOf({ points, normals, triangles }: Surface): BufferGeometry {
  return new BufferGeometry()
    .setAttribute('position', new BufferAttribute(new Float32Array(points.flat()), 3))
    .setAttribute('normal', new BufferAttribute(new Float32Array(normals.flat()), 3))
    .setIndex([...triangles]);
}

/** Owns all that lives on the GPU. It paints the surfaces, then the lines behind and before them, then the dots. */
export class Painter {
  private readonly renderer: WebGLRenderer;
  private readonly scene: Scene = new Scene();
  private readonly screen: Vector3 = new Vector3();
  private readonly turn: Matrix3 = new Matrix3();
  private readonly focus: Vector4 = new Vector4();
  private readonly strokes: Quads = new Quads(STROKE_ATTRIBUTES);
  private readonly spots: Quads = new Quads(SPOT_ATTRIBUTES);
  private readonly symbols: Texture = symbolTexture();
  private readonly strokeLayers: readonly Layer[];
  private readonly spotLayer: Layer;
  private readonly surfaceLayers: { wash: Layer; depth: Layer }[] = [];
  private readonly geometries: Map<Surface, BufferGeometry> = new Map();

  constructor(canvas: HTMLCanvasElement, context: WebGL2RenderingContext) {
    this.renderer = new WebGLRenderer({ canvas, context });
    this.renderer.setClearColor(0, 0);
    const screen = { value: this.screen };
    this.strokeLayers = [
      layer(2, { ...STROKE_SHADERS, uniforms: { screen, isBehind: { value: true } }, depthFunc: GreaterDepth }),
      layer(3, { ...STROKE_SHADERS, uniforms: { screen, isBehind: { value: false } } }),
    ];
    this.spotLayer = layer(4, {
      ...SPOT_SHADERS,
      uniforms: { screen, symbols: { value: this.symbols } },
      depthTest: false,
    });
    this.scene.add(...this.strokeLayers, this.spotLayer);
  }

  paint(surfaces: readonly SurfaceMark[], flat: Flat, camera: Camera, palette: Palette, pixelRatio: number): void {
    const { width, height } = camera;
    if (!this.screen.equals(new Vector3(width, height, pixelRatio))) {
      this.screen.set(width, height, pixelRatio);
      this.renderer.setDrawingBufferSize(width, height, pixelRatio);
    }
    this.turn.set(...camera.right, ...times(camera.up, -1), ...camera.towardsEye);
    this.focus.set(...camera.centre, camera.scale);
    this.placeSurfaces(surfaces, palette);
    this.strokes.fill(strokeValues(flat.strokes, palette));
    this.spots.fill(spotValues(flat.spots, palette));
    for (const mesh of this.strokeLayers) mesh.geometry = this.strokes.geometry;
    this.strokeLayers[0].visible = surfaces.some(({ solid }) => solid);
    this.spotLayer.geometry = this.spots.geometry;
    this.renderer.render(this.scene, EYE);
  }

  dispose(): void {
    const surfaceLayers = this.surfaceLayers.flatMap(({ wash, depth }) => [wash, depth]);
    for (const mesh of [...surfaceLayers, ...this.strokeLayers, this.spotLayer]) mesh.material.dispose();
    for (const geometry of [...this.geometries.values(), this.strokes.geometry, this.spots.geometry])
      geometry.dispose();
    this.symbols.dispose();
    this.renderer.dispose();
    // Browsers allow few contexts at once, and would keep this one until it is collected.
    if (!this.renderer.getContext().isContextLost()) this.renderer.forceContextLoss();
  }

  private placeSurfaces(marks: readonly SurfaceMark[], palette: Palette): void {
    for (const [surface, geometry] of this.geometries) {
      if (marks.some((mark) => mark.surface === surface)) continue;
      geometry.dispose();
      this.geometries.delete(surface);
    }
    while (this.surfaceLayers.length < marks.length) this.addSurfaceLayers();
    for (const [i, { wash, depth }] of this.surfaceLayers.entries()) {
      const mark = marks.at(i);
      wash.visible = mark !== undefined;
      depth.visible = mark?.solid ?? false;
      if (!mark) continue;
      wash.geometry = this.geometries.get(mark.surface) ?? geometryOf(mark.surface);
      depth.geometry = wash.geometry;
      this.geometries.set(mark.surface, wash.geometry);
      wash.material.uniforms.paint.value.set(...palette.rgb(mark.colour), mark.opacity ?? 1);
    }
  }

  private addSurfaceLayers(): void {
    const shared = { screen: { value: this.screen }, turn: { value: this.turn }, focus: { value: this.focus } };
    const parameters = { ...SURFACE_SHADERS, uniforms: { ...shared, paint: { value: new Vector4() } } };
    const wash = layer(0, { ...parameters, depthTest: false });
    const pushedBack = { polygonOffset: true, polygonOffsetFactor: 3 };
    const depth = layer(1, { ...parameters, ...pushedBack, depthWrite: true, colorWrite: false });
    this.surfaceLayers.push({ wash, depth });
    this.scene.add(wash, depth);
  }
}
