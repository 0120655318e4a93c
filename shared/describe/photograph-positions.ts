import type { DepositFile } from "../deposit";
import { distanceMetres, type Position } from "../geo";

/** Photographs of one building are taken from all round it. */
const clusterMetres = 250;
/** Wider than a cluster, so that only the neighbouring bands of latitude are searched. */
const bandDegrees = 0.0025;
const clustersOffered = 3;

interface Photograph {
  file: DepositFile;
  position: Position;
}

/** The photographs that were taken at one place, for the places with the most. The one nearest their middle is first. */
export function photographClusters(files: DepositFile[]): DepositFile[][] {
  const bands = new Map<number, Photograph[][]>();
  for (const file of files) {
    const position = file.inspection?.document?.position;
    if (!position) continue;
    const band = Math.round(position.latitude / bandDegrees);
    const near = [band, band - 1, band + 1]
      .flatMap((each) => bands.get(each) ?? [])
      .find(([first]) => distanceMetres(first.position, position) <= clusterMetres);
    if (near) near.push({ file, position });
    else bands.set(band, [...(bands.get(band) ?? []), [{ file, position }]]);
  }
  const largest = [...bands.values()].flat().sort((a, b) => b.length - a.length);
  return largest.slice(0, clustersOffered).map(middleFirst);
}

function middleFirst(cluster: Photograph[]): DepositFile[] {
  const mean = (axis: keyof Position): number =>
    cluster.reduce((sum, { position }) => sum + position[axis], 0) / cluster.length;
  const middle = { latitude: mean("latitude"), longitude: mean("longitude") };
  return cluster
    .map(({ file, position }) => ({ file, metres: distanceMetres(position, middle) }))
    .sort((a, b) => a.metres - b.metres)
    .map(({ file }) => file);
}
