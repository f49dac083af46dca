import { readFileSync } from 'node:fs';
import { gzipSync } from 'node:zlib';
import fc from 'fast-check';
import { describe, expect, test } from 'vitest';
import { seededRandom } from '../../../src/linalg/random.ts';
import { newProject } from '../../../src/state/project.ts';
import { fromProjectText, looksLikeProject, toProjectText } from '../../../src/state/storage/codec.ts';
import { fromLinkPayload, toLinkPayload } from '../../../src/state/storage/link.ts';
import { InputError } from '../../../src/words/input-error.ts';

// Frozen: what a released version wrote must open whole in every later one.
const file = readFileSync('tests/fixtures/project-v1.conelab.json', 'utf8');
const link = readFileSync('tests/fixtures/project-v1.link.txt', 'utf8').trim();
const stored = JSON.parse(file);

describe('format version 1', () => {
  test('a project file opens whole', () => {
    expect(looksLikeProject(file)).toBe(true);
    expect(fromProjectText(file, 'It')).toMatchObject(stored.project);
  });

  test('a link opens whole', () => {
    expect(fromLinkPayload(link)).toMatchObject(stored.project);
  });

  test('a workbook is held as base64', () => {
    const text = JSON.stringify({ ...stored, project: { data: { base64: 'UEsA/w==' } } });
    expect(fromProjectText(text, 'It').data).toEqual(Uint8Array.of(0x50, 0x4b, 0, 255));
  });
});

test('any text or bytes come back the same from a file and from a link', () => {
  fc.assert(
    fc.property(fc.oneof(fc.string({ unit: 'binary' }), fc.uint8Array()), (data) => {
      const project = newProject({ ...stored.project, data });
      expect(fromProjectText(toProjectText(project), 'It')).toEqual(project);
      expect(fromLinkPayload(toLinkPayload(project))).toEqual(project);
    }),
    { seed: 1, numRuns: 40 },
  );
});

test.each([
  ['a newer version', JSON.stringify({ ...stored, version: 3 }), /newer conelab \(format 3/],
  ['a cut file', file.slice(0, 200), /damaged: it is cut short/],
  ['a wrong field', file.replace('"dimensions": 2', '"dimensions": 7'), /"view.dimensions" is not valid/],
  ['other JSON', '[1, 2]', /does not hold a conelab project/],
])('%s is refused with its cause', (_, text, message) => {
  expect(() => fromProjectText(text, 'It')).toThrow(message);
});

test('a link that is cut, or altered in one character, is never opened as something else', () => {
  for (let at = 0; at < link.length; at += 7) {
    expect(() => fromLinkPayload(link.slice(0, at))).toThrow(InputError);
    // The first characters hold gzip's time stamp and system, which mean nothing here.
    if (at < 14 || at === link.length - 1) continue;
    const altered = link.slice(0, at) + (link[at] === 'A' ? 'z' : 'A') + link.slice(at + 1);
    expect(() => fromLinkPayload(altered)).toThrow(InputError);
  }
});

test('a link that inflates past the cap is refused by name', () => {
  const bomb = gzipSync(Buffer.alloc(20_000_000, ' ')).toString('base64url');
  expect(() => fromLinkPayload(bomb)).toThrow('limit of 4 MB');
});

test('data too large for a link gives none', () => {
  const random = seededRandom(1);
  expect(toLinkPayload(newProject({ data: Array.from({ length: 5000 }, random.uniform).join(' ') }))).toBeUndefined();
});
