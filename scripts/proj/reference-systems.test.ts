import { expect, test } from "vitest";
import table from "../../assets/geo/reference-systems.json";
import { findReferenceSystem } from "../../shared/geo/reference-system";
import { listedSystem } from "../../shared/geo/reference-system-table";
import { agreementMetres, askCs2cs, askProj, worstMetres } from "./ask-proj";

/** Starting cs2cs for each system would take minutes. It checks one in this many, and each that seems to differ. */
const spotCheckEvery = 150;

test("every projected and compound system agrees with cs2cs within 10 m, or is among the few approximate ones", async () => {
  const samples = askProj("sample-quickly");
  expect(samples.length).toBeGreaterThan(7500);
  const [approximate, wrong]: string[][] = [[], []];
  for (const [index, sample] of samples.entries()) {
    const system = await findReferenceSystem(sample.code);
    if (listedSystem(table, sample.code)?.isApproximate) {
      approximate.push(sample.id);
      const positions = sample.points.flatMap(({ east, north }) => system?.toWgs84(east, north) ?? []);
      if (positions.some((position) => !position.approximate)) wrong.push(`${sample.id} does not say so`);
    } else if (index % spotCheckEvery === 0 || worstMetres(system, sample) > agreementMetres) {
      const metres = worstMetres(system, askCs2cs(sample));
      if (!(metres <= agreementMetres)) wrong.push(`${sample.id} misses by ${metres} m`);
    }
    if (wrong.length > 20) break;
  }
  expect(wrong).toEqual([]);
  expect(approximate.length).toBeLessThanOrEqual(samples.length / 20);
});
