import { resolveColour } from '../theme/theme.ts';
import { gifEncoder, videoEncoder } from './encoders.ts';
import { pictureOf } from './picture.ts';
import { paint } from './png.ts';
import { canvasContext } from './svg-nodes.ts';

export type AnimationFormat = 'video' | 'gif';

export interface Animation {
  readonly figure: Element;
  readonly format: AnimationFormat;
  readonly frames: number;
  /** Makes the page show this frame, counted from 0; in React, through `flushSync`. */
  show(frame: number): void | Promise<void>;
  /** What is happening in a frame. It is written under the figure. */
  caption(frame: number): string;
  /** Aborting it rejects the recording. */
  readonly signal?: AbortSignal;
}

/** A GIF counts time in hundredths of a second. */
export const FRAME_RATES: Readonly<Record<AnimationFormat, number>> = { video: 25, gif: 12.5 };
const LONGER_SIDES: Readonly<Record<AnimationFormat, number>> = { video: 1440, gif: 800 };
const LAST_FRAME_SECONDS: number = 1.6;
/** The height of the caption's strip, as a share of the width. */
const CAPTION_SHARE: number = 0.05;

function writeCaption(context: CanvasRenderingContext2D, text: string, strip: number): void {
  const { width, height } = context.canvas;
  context.fillStyle = resolveColour('var(--paper)');
  context.fillRect(0, height - strip, width, strip);
  context.fillStyle = resolveColour('var(--ink)');
  context.font = `${strip / 2}px ${getComputedStyle(document.body).fontFamily}`;
  context.fillText(text, strip / 2, height - strip / 3);
}

/** Renders frame by frame, so the result is smooth however slow the machine. The last frame is held. */
export async function recordAnimation(animation: Animation): Promise<{ blob: Blob; extension: string }> {
  const { figure, format, frames, show, caption, signal } = animation;
  const { width, height } = figure.getBoundingClientRect();
  // Video codecs need even sides.
  const pixels = (side: number): number => 2 * Math.round((LONGER_SIDES[format] * side) / Math.max(width, height) / 2);
  const strip = 2 * Math.round((CAPTION_SHARE * pixels(width)) / 2);
  const context = canvasContext(pixels(width), pixels(height) + strip);
  const encoder = await (format === 'gif' ? gifEncoder : videoEncoder)(context);
  try {
    for (let frame = 0; frame < frames; frame++) {
      signal?.throwIfAborted();
      await show(frame);
      await paint(pictureOf(figure), context, pixels(height));
      writeCaption(context, caption(frame), strip);
      // Some players end a video as its last frame begins, so the pause comes before a final copy.
      if (frame === frames - 1) await encoder.add(LAST_FRAME_SECONDS);
      await encoder.add(1 / FRAME_RATES[format]);
    }
  } catch (error) {
    await encoder.discard();
    throw error;
  }
  return { blob: await encoder.finish(), extension: encoder.extension };
}
