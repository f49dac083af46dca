import { drawOnCapture } from '../../export/capture.ts';
import { svgNode } from '../../export/svg-nodes.ts';
import { drawLabels } from '../../plot/Labels.tsx';
import { useTheme } from '../../theme/theme.ts';
import { type Camera, cameraFor, moveFor, type View, validView } from '../geometry/camera.ts';
import { minus, ORIGIN } from '../geometry/space.ts';
import type { Mark, Scene } from '../marks.ts';
import { flatten } from './flatten.ts';
import { handleLayer } from './handles.ts';
import { placeSceneLabels } from './labels.ts';
import { listenForOrbit } from './orbit.ts';
import { Painter } from './painter.ts';
import { type Palette, readPalette } from './palette.ts';
import { paintVectors } from './vector-painter.ts';

export interface StageEvents {
  /** The view that a double click goes back to. */
  readonly home: View;
  onTurn?(view: View): void;
  onHover?(pixel: readonly [number, number] | undefined, camera: Camera): void;
  onTap?(pixel: readonly [number, number], camera: Camera): void;
  /** Why nothing can be drawn, or nothing once drawing works again. */
  onTrouble(cause: string | undefined): void;
}

const NO_WEBGL: string =
  'This 3-D picture needs WebGL 2, which this browser lacks or has switched off. Turning on graphics acceleration in its settings usually brings it back.';
const CONTEXT_LOST: string =
  'The browser has taken the graphics card from this 3-D picture. It comes back by itself, or on reloading the page.';
const SHARPEST: number = 2;
const STAGES: WeakMap<Element, Stage> = new WeakMap();

function ofKind<Kind extends Mark['kind']>(marks: readonly Mark[], kind: Kind): Extract<Mark, { kind: Kind }>[] {
  return marks.filter((mark): mark is Extract<Mark, { kind: Kind }> => mark.kind === kind);
}

/** Draws a scene into an element, once for each change, with its labels and handles above it. */
export class Stage {
  private readonly host: HTMLElement;
  private readonly events: () => StageEvents;
  private readonly canvas: HTMLCanvasElement = document.createElement('canvas');
  private readonly overlay: SVGElement = svgNode('svg');
  private readonly closing: AbortController = new AbortController();
  private readonly showHandles: ReturnType<typeof handleLayer>;
  private readonly painter: Painter | undefined;
  private readonly sides: Map<number, number> = new Map();
  private readonly vectors: SVGElement | undefined;
  private palette: Palette | undefined;
  private scene: Scene | undefined;
  private camera: Camera | undefined;
  private view: View;
  private request: number | undefined;

  /** A stage for paper is painted in SVG, from the view that the stage inside `original` has. */
  constructor(host: HTMLElement, events: () => StageEvents, original?: Element | null) {
    this.host = host;
    this.events = events;
    this.view = events().home;
    this.showHandles = handleLayer(host);
    STAGES.set(host, this);
    if (original) {
      const shown = original.querySelector('.stage-layers');
      this.view = (shown && STAGES.get(shown)?.view) ?? this.view;
      this.vectors = svgNode('svg');
      host.append(this.vectors, this.overlay);
      this.followPage();
      return;
    }
    // The shaders smooth their own edges, which costs far less than multisampling.
    const context = this.canvas.getContext('webgl2', { antialias: false, preserveDrawingBuffer: true });
    if (!context) {
      events().onTrouble(NO_WEBGL);
      return;
    }
    this.painter = new Painter(this.canvas, context);
    this.canvas.tabIndex = 0;
    this.canvas.role = 'application';
    this.canvas.ariaLabel = '3-D view. Arrow keys turn it, with Shift they slide it, plus and minus zoom, 0 resets it.';
    this.overlay.ariaHidden = 'true';
    host.append(this.canvas, this.overlay);
    this.followPage();
    this.listen();
  }

  show(scene: Scene): void {
    this.scene = scene;
    this.redraw();
  }

  setView(view: View): void {
    this.view = validView(view);
    this.redraw();
  }

  dispose(): void {
    this.closing.abort();
    if (this.request !== undefined) cancelAnimationFrame(this.request);
    this.painter?.dispose();
    this.host.replaceChildren();
  }

  /** Draws again when the size, the theme or the fonts change. */
  private followPage(): void {
    const { signal } = this.closing;
    const restyle = (): void => {
      this.palette = undefined;
      this.redraw();
    };
    const observer = new ResizeObserver(restyle);
    observer.observe(this.host);
    signal.addEventListener('abort', () => observer.disconnect());
    signal.addEventListener('abort', useTheme.subscribe(restyle));
    document.fonts.addEventListener('loadingdone', restyle, { signal });
  }

  private listen(): void {
    const { canvas, events } = this;
    const { signal } = this.closing;
    const turnTo = (view: View): void => {
      this.setView(view);
      events().onTurn?.(this.view);
    };
    const onRestored = (): void => {
      events().onTrouble(undefined);
      this.redraw();
    };
    signal.addEventListener(
      'abort',
      drawOnCapture(canvas, () => this.render(SHARPEST)),
    );
    canvas.addEventListener('webglcontextlost', () => events().onTrouble(CONTEXT_LOST), { signal });
    canvas.addEventListener('webglcontextrestored', onRestored, { signal });
    listenForOrbit(
      canvas,
      {
        view: () => this.view,
        turnTo,
        slide: (across, down) => {
          const move = this.camera ? moveFor(this.camera, [across, down, 0]) : ORIGIN;
          turnTo({ ...this.view, pan: minus(this.view.pan, move) });
        },
        reset: () => turnTo(events().home),
        hover: (pixel) => this.camera && events().onHover?.(pixel, this.camera),
        tap: (pixel) => this.camera && events().onTap?.(pixel, this.camera),
      },
      signal,
    );
  }

  private redraw(): void {
    this.request ??= requestAnimationFrame(() => {
      this.request = undefined;
      this.render(Math.min(SHARPEST, devicePixelRatio));
    });
  }

  private render(pixelRatio: number): void {
    const { host, scene, painter, vectors } = this;
    if (!scene || !(painter || vectors) || host.clientWidth === 0 || host.clientHeight === 0) return;
    this.palette ??= readPalette(host);
    this.camera = cameraFor(scene, this.view, host.clientWidth, host.clientHeight);
    const { camera, palette } = this;
    const flat = flatten(scene.marks, camera, palette.weight);
    const surfaces = ofKind(scene.marks, 'surface');
    painter?.paint(surfaces, flat, camera, palette, pixelRatio);
    if (vectors) paintVectors(vectors, surfaces, flat, camera, palette);
    this.overlay.style.setProperty('--surface', palette.background);
    drawLabels(this.overlay, placeSceneLabels(scene, flat, camera, palette, this.sides), palette.text.size);
    this.showHandles(ofKind(scene.marks, 'handle'), camera);
  }
}
