import type { Pose, Vec3 } from "./frames";
import { eigenpairs, solve, zeroMatrix, type Matrix } from "./matrix";
import { chain, translationBy, turnAbout } from "./pose";
import { medianPoint } from "./statistics";
import { add, cross, dot, scale, subtract } from "./vector";

/** A point that would lie on a surface if it moved by `gap` along the surface's unit normal. */
export interface Contact {
  point: Vec3;
  normal: Vec3;
  gap: number;
}

export interface FittedMotion {
  motion: Pose;
  /** The root mean square of how far it moves the points. */
  travelMetres: number;
}

const rounds = 10;
/** It keeps the weights finite. */
const leastScatterMetres = 0.0005;

/**
 * The small rigid motion that closes the gaps best. It minimises their sum, not the sum of their squares, so the
 * majority of the contacts that face one way decides the motion that way, however many others face elsewhere.
 * Nothing moves in a direction that fewer than `fewestContacts` hold, such as along a corridor.
 * Gaps within `scatterMetres` are fitted by their squares, which is steadier where no rigid motion can close them.
 */
export function fitMotion(contacts: Contact[], fewestContacts: number, scatterMetres = 0): FittedMotion {
  const scatter = Math.max(leastScatterMetres, scatterMetres);
  const pivot = medianPoint(contacts.map(({ point }) => point));
  const arms = contacts.map(({ point }) => subtract(point, pivot));
  // In units of this arm, a turn moves the points about as far as a shift of the same size.
  const reach = rootMeanSquare(arms) || 1;
  const normals = contacts.map(({ normal }) => normal);
  const gaps = contacts.map(({ gap }) => gap);
  // A shift comes first, so that it explains whatever a turn could explain as well.
  const firstShift = fitHeld(normals, gaps, fewestContacts, scatter) as Vec3;
  const rows = normals.map((normal, i) => [...normal, ...scale(cross(arms[i], normal), 1 / reach)]);
  const gapsLeft = gaps.map((gap, i) => gap - dot(normals[i], firstShift));
  const step = fitHeld(rows, gapsLeft, fewestContacts, scatter);
  const shift = add(firstShift, step.slice(0, 3) as Vec3);
  const turn = scale(step.slice(3) as Vec3, 1 / reach);
  return {
    motion: chain(translationBy(scale(pivot, -1)), turnAbout(turn, shift), translationBy(pivot)),
    travelMetres: rootMeanSquare(arms.map((arm) => add(shift, cross(turn, arm)))),
  };
}

function rootMeanSquare(vectors: Vec3[]): number {
  return Math.sqrt(vectors.reduce((sum, vector) => sum + dot(vector, vector), 0) / vectors.length);
}

/** Solves `rows x = gaps` within the directions that enough rows hold. */
function fitHeld(rows: number[][], gaps: number[], fewestRows: number, scatter: number): number[] {
  const held = eigenpairs(normalMatrix(rows, rows[0].length)).filter(({ value }) => value >= fewestRows);
  const reduced = rows.map((row) => held.map(({ vector }) => product(row, vector)));
  const amounts = leastDeviations(reduced, gaps, held.length, scatter);
  return rows[0].map((_, i) => held.reduce((sum, { vector }, k) => sum + vector[i] * amounts[k], 0));
}

function product(a: number[], b: number[]): number {
  let sum = 0;
  for (let i = 0; i < a.length; i++) sum += a[i] * b[i];
  return sum;
}

function normalMatrix(rows: number[][], size: number, weights?: Float64Array): Matrix {
  const matrix = zeroMatrix(size);
  for (let i = 0; i < size; i++) {
    for (let j = i; j < size; j++) {
      let sum = 0;
      for (let n = 0; n < rows.length; n++) sum += rows[n][i] * rows[n][j] * (weights ? weights[n] : 1);
      matrix[i][j] = matrix[j][i] = sum;
    }
  }
  return matrix;
}

/** Least absolute deviations, by least squares that are weighted anew in each round. */
function leastDeviations(rows: number[][], gaps: number[], size: number, scatter: number): number[] {
  const weights = new Float64Array(rows.length).fill(1);
  let amounts: number[] = [];
  for (let round = 0; round < rounds; round++) {
    const pull = new Array<number>(size).fill(0);
    for (let n = 0; n < rows.length; n++) {
      if (round > 0) weights[n] = 1 / Math.max(scatter, Math.abs(gaps[n] - product(rows[n], amounts)));
      for (let i = 0; i < size; i++) pull[i] += weights[n] * rows[n][i] * gaps[n];
    }
    amounts = solve(normalMatrix(rows, size, weights), pull);
  }
  return amounts;
}
