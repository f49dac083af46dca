import { CanvasTexture } from 'three';
import { SYMBOL_COUNT, symbolPath } from '../../plot/symbols.ts';
import { between } from '../geometry/space.ts';
import type { Spot } from './flatten.ts';
import type { Palette } from './palette.ts';
import { TO_CLIP } from './quads.ts';

export const SPOT_ATTRIBUTES: readonly string[] = ['centre', 'paint', 'paper'];

const SHAPES: readonly Spot['shape'][] = ['disc', 'ring', 'diamond', 'head', 'halo'];
const is = (shape: Spot['shape']): string => `form.y == ${SHAPES.indexOf(shape)}.0`;

/** The side of a symbol's square in the texture. It is four times the symbol's radius. */
const TILE: number = 64;

/** The legend's own symbols, side by side: red is a symbol, and green the symbol with its rim. */
export function symbolTexture(): CanvasTexture<OffscreenCanvas> {
  const canvas = new OffscreenCanvas(SYMBOL_COUNT * TILE, TILE);
  const context = canvas.getContext('2d');
  if (context) {
    context.fillRect(0, 0, canvas.width, TILE);
    Object.assign(context, { fillStyle: '#ff0', strokeStyle: '#0f0', lineWidth: TILE / 10, lineJoin: 'round' });
    for (let symbol = 0; symbol < SYMBOL_COUNT; symbol++) {
      const path = new Path2D(symbolPath(symbol, TILE / 4));
      context.setTransform(1, 0, 0, 1, (symbol + 0.5) * TILE, TILE / 2);
      context.stroke(path);
      context.fill(path);
    }
  }
  return new CanvasTexture(canvas);
}

/** Dots have a thin rim in the colour of the page, which sets them off from lines and from each other. */
export const SPOT_SHADERS: { vertexShader: string; fragmentShader: string } = {
  vertexShader: `${TO_CLIP}
    attribute vec4 centre, paint, paper;
    varying vec2 place;
    flat varying vec3 form, page;
    flat varying vec4 ink;
    void main() {
      place = position.xy * (paper.w < 0.0 ? 2.0 * centre.z : 1.3 * centre.z + 2.0);
      vec2 along = vec2(cos(centre.w), sin(centre.w));
      gl_Position = toClip(vec3(centre.xy + place.x * along + place.y * vec2(-along.y, along.x), 0.0));
      form = vec3(centre.z, paper.w, screen.z);
      page = paper.rgb;
      ink = paint;
    }`,
  fragmentShader: `
    varying vec2 place;
    flat varying vec3 form, page;
    flat varying vec4 ink;
    uniform sampler2D symbols;
    float inside(float beyond) { return clamp(0.5 - beyond * form.z, 0.0, 1.0); }
    void main() {
      float radius = form.x;
      vec2 size = abs(place);
      float beyond = ${is('diamond')} ? 0.707 * (size.x + size.y) - 0.9 * radius : length(place) - radius;
      vec2 tile = vec2(-form.y - 0.5, 0.5) + vec2(place.x, -place.y) / (4.0 * radius);
      vec4 symbol = texture2D(symbols, tile / vec2(${SYMBOL_COUNT}.0, 1.0), -0.6);
      if (form.y < 0.0) {
        gl_FragColor = vec4(mix(page, ink.rgb, symbol.r), ink.a * symbol.g);
      } else if (${is('head')}) {
        beyond = max(0.33 * place.x + 0.944 * size.y, -place.x - 0.8 * radius - 0.55 * size.y);
        gl_FragColor = vec4(ink.rgb, ink.a * inside(beyond));
      } else if (${is('halo')}) {
        gl_FragColor = vec4(ink.rgb, inside(beyond) * mix(0.55, 0.14, inside(beyond + 0.09 * radius)));
      } else {
        float filled = inside(beyond) - (${is('ring')} ? inside(beyond + max(1.2, 0.36 * radius)) : 0.0);
        gl_FragColor = vec4(mix(page, ink.rgb, filled), ink.a * inside(beyond - min(1.2, 0.25 * radius)));
      }
    }`,
};

export function spotValues(spots: readonly Spot[], palette: Palette): number[] {
  const paper = palette.rgb(palette.background);
  const values: number[] = [];
  for (const { at, radius, angle = 0, colour, opacity, shape, symbol, haze = 0 } of spots) {
    const ink = between(palette.rgb(colour), paper, haze);
    // Symbols are numbered down from −1. The first is the disc, which is sharper without the texture.
    const form = symbol ? -1 - (symbol % SYMBOL_COUNT) : SHAPES.indexOf(shape);
    values.push(at[0], at[1], radius, angle, ...ink, opacity, ...paper, form);
  }
  return values;
}
