import { expect, test } from "vitest";
import table from "../../assets/geo/reference-systems.json";
import { findReferenceSystem } from "../../shared/geo/reference-system";
import { listedSystem } from "../../shared/geo/reference-system-table";
import { agreementMetres, askCs2cs, askProj, worstMisses } from "./ask-proj";

/** Starting cs2cs for each system would take minutes. It checks one in this many, and each that seems to be wrong. */
const spotCheckEvery = 400;

test("every projected and compound system agrees with cs2cs within 10 m, or is among the few approximate ones", async () => {
  const samples = askProj("sample-quickly");
  expect(samples.length).toBeGreaterThan(7500);
  const [approximate, wrong]: string[][] = [[], []];
  for (const [index, sample] of samples.entries()) {
    const system = await findReferenceSystem(sample.code);
    const isMarked = listedSystem(table, sample.code)?.isApproximate;
    let misses = worstMisses(system, sample);
    if (index % spotCheckEvery === 0 || misses.trustedMetres > agreementMetres)
      misses = worstMisses(system, askCs2cs(sample));
    if (isMarked || misses.allMetres > agreementMetres) approximate.push(sample.id);
    if (!(misses.trustedMetres <= agreementMetres)) wrong.push(`${sample.id} misses by ${misses.trustedMetres} m`);
    if (!isMarked && misses.allMetres === Infinity) wrong.push(`${sample.id} gives no position`);
    if (wrong.length > 20) break;
  }
  expect(wrong).toEqual([]);
  expect(approximate.length).toBeLessThanOrEqual(samples.length / 20);
});
