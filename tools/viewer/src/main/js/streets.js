// The map behind the labels, in square tiles of shapes.

import { eastward, WORLD_WIDTH } from "../../../../../connectors/src/main/js/geometry.js";
import { colour } from "./palette.js";

/** @import { Point } from "../../../../../connectors/src/main/js/geometry.js" */

/**
 * @typedef {{ kind: string, steps: number[] }} Shape Its points as steps east and north, the first from the tile's
 *   corner.
 * @typedef {(column: number, row: number) => Promise<Shape[]>} TileSource
 */

/** As in the server's `Streets`. */
const TILES_ACROSS = 16384;
const UNITS_PER_TILE = 8192;
const TILE_METRES = WORLD_WIDTH / TILES_ACROSS;
const MOST_TILES_DRAWN = 256;
const MOST_TILES_KEPT = 2048;
const RETRY_MS = 5000;

/** In drawing order. A line has a width in map metres, and an area has none. */
const STYLES = [
  { kind: "sea", ink: "water" },
  { kind: "island", ink: "land" },
  { kind: "green", ink: "green" },
  { kind: "water", ink: "water" },
  { kind: "building", ink: "building", detail: true },
  { kind: "coast", ink: "water", metres: 2 },
  { kind: "river", ink: "water", metres: 6 },
  { kind: "path", ink: "path", metres: 2.5, detail: true },
  { kind: "tunnel", ink: "tunnel", metres: 7 },
  { kind: "street", ink: "street-edge", metres: 11, detail: true },
  { kind: "highway", ink: "highway-edge", metres: 15, detail: true },
  { kind: "street", ink: "street", metres: 9 },
  { kind: "highway", ink: "highway", metres: 13 },
  { kind: "rail", ink: "rail", metres: 1.5, detail: true },
];
/** Details are left out where a pixel is more than this. */
const DETAIL_METRES = 4;

export class Streets {
  /** @type {Map<string, Map<string, Path2D>>} */
  #tiles = new Map();
  #source;
  /** Counts the tiles that have come, so that a cached drawing can tell when it is stale. */
  version = 0;

  /** @param {TileSource} source */
  constructor(source) {
    this.#source = source;
  }

  /**
   * @param {CanvasRenderingContext2D} context in map metres from the centre, with north as +y
   * @param {Point} centre
   * @param {number} radius in map metres
   * @param {number} metresPerPixel
   */
  draw(context, centre, radius, metresPerPixel) {
    const tiles = this.#tilesWithin(centre, radius);
    const unit = TILE_METRES / UNITS_PER_TILE;
    for (const { kind, ink, metres, detail } of STYLES) {
      for (const { east, north, paths } of detail && metresPerPixel > DETAIL_METRES ? [] : tiles) {
        const path = paths.get(kind);
        if (path) {
          context.save();
          context.transform(unit, 0, 0, unit, east, north);
          context.fillStyle = context.strokeStyle = colour(ink);
          context.lineJoin = context.lineCap = "round";
          context.lineWidth = Math.max(metres ?? 0, metresPerPixel) / unit;
          if (metres) {
            context.stroke(path);
          } else {
            context.fill(path);
          }
          context.restore();
        }
      }
    }
  }

  /** @param {Point} centre @param {number} radius */
  #tilesWithin(centre, radius) {
    const [west, east, south, north] = [centre.x - radius, centre.x + radius, centre.y - radius, centre.y + radius].map(
      (metres) => Math.floor(metres / TILE_METRES),
    );
    const tiles = [];
    for (let column = west; column <= east && (east - west + 1) ** 2 <= MOST_TILES_DRAWN; column++) {
      for (let row = south; row <= north; row++) {
        const wrapped = column - TILES_ACROSS * Math.floor(column / TILES_ACROSS + 0.5);
        const paths = this.#tile(wrapped, row);
        tiles.push({ east: eastward(centre.x, column * TILE_METRES), north: row * TILE_METRES - centre.y, paths });
      }
    }
    return tiles;
  }

  /** Empty until its shapes have come. @param {number} column @param {number} row */
  #tile(column, row) {
    const key = `${column},${row}`;
    const known = this.#tiles.get(key);
    if (known) {
      return known;
    }
    if (this.#tiles.size >= MOST_TILES_KEPT) {
      this.#tiles.clear();
    }
    /** @type {Map<string, Path2D>} */
    const paths = new Map();
    this.#tiles.set(key, paths);
    this.#source(column, row).then(
      (shapes) => {
        shapes.forEach(({ kind, steps }) => {
          paths.set(kind, trace(steps, paths.get(kind) ?? new Path2D()));
        });
        this.version++;
      },
      () => setTimeout(() => this.#tiles.delete(key), RETRY_MS),
    );
    return paths;
  }
}

/** @param {number[]} steps @param {Path2D} path */
function trace(steps, path) {
  let [x, y] = steps;
  path.moveTo(x, y);
  for (let i = 2; i < steps.length; i += 2) {
    x += steps[i];
    y += steps[i + 1];
    path.lineTo(x, y);
  }
  return path;
}
