export type Matrix = number[][];

export function zeroMatrix(size: number): Matrix {
  return Array.from({ length: size }, () => new Array<number>(size).fill(0));
}

/** The eigenvalues and unit eigenvectors of a small symmetric matrix, largest first, by Jacobi's rotations. */
export function eigenpairs(symmetric: Matrix): { value: number; vector: number[] }[] {
  const a = symmetric.map((row) => [...row]);
  const vectors = a.map((row, i) => row.map((_, j) => (i === j ? 1 : 0)));
  const negligible = 1e-15 * Math.max(...a.map((row) => Math.max(...row.map(Math.abs))));
  for (let sweep = 0, turned = true; turned && sweep < 50; sweep++) {
    turned = false;
    for (let p = 0; p < a.length; p++) {
      for (let q = p + 1; q < a.length; q++) {
        if (!(Math.abs(a[p][q]) > negligible)) continue;
        rotate(a, vectors, p, q);
        turned = true;
      }
    }
  }
  return vectors.map((vector, i) => ({ value: a[i][i], vector })).sort((x, y) => y.value - x.value);
}

/** Turns the axes p and q so that a[p][q] becomes 0. */
function rotate(a: Matrix, vectors: Matrix, p: number, q: number): void {
  const angle = Math.atan((2 * a[p][q]) / (a[q][q] - a[p][p])) / 2;
  const cos = Math.cos(angle);
  const sin = Math.sin(angle);
  for (const rows of [a, vectors]) {
    for (let k = 0; k < a.length; k++) {
      const held = rows[p][k];
      rows[p][k] = cos * held - sin * rows[q][k];
      rows[q][k] = sin * held + cos * rows[q][k];
    }
  }
  for (const row of a) {
    const held = row[p];
    row[p] = cos * held - sin * row[q];
    row[q] = sin * held + cos * row[q];
  }
}

/** Solves `a x = b` for a positive definite matrix, of which only the upper triangle is read. It spoils both. */
export function solve(a: Matrix, b: number[]): number[] {
  for (let i = 0; i < b.length; i++) {
    for (let j = i + 1; j < b.length; j++) {
      const factor = a[i][j] / a[i][i];
      for (let k = j; k < b.length; k++) a[j][k] -= factor * a[i][k];
      b[j] -= factor * b[i];
    }
  }
  for (let i = b.length - 1; i >= 0; i--) {
    for (let k = i + 1; k < b.length; k++) b[i] -= a[i][k] * b[k];
    b[i] /= a[i][i];
  }
  return b;
}
