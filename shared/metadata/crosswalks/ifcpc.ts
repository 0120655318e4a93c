import type { Alignment, Deposit, Deviation } from "../../deposit";
import { rotationMatrix, type Pose } from "../../geometry";
import { fileIri, idIri, partIri } from "../iris";
import { about, link, typed, type Quad, type RdfValue } from "../rdf";
import { fixedKindOf, standingAlignments } from "./alignments";

const double = (value: number): RdfValue => (Number.isFinite(value) ? typed(String(value), "double") : null);

/** The link between a scan and a model that D3.3.1 calls ifcPC. That report gives it no vocabulary, so this is ours. */
export function ifcpc(deposit: Deposit): Quad[] {
  const file = (a: "ifcpc:PointCloud" | "ifcpc:Model", { fileId, sha256 }: Alignment["scan"]): Quad[] => {
    const path = deposit.files.find(({ id }) => id === fileId)?.path;
    return about(fileIri({ id: fileId }), { a, "rdfs:label": path, "ifcpc:sha256": sha256 });
  };
  return standingAlignments(deposit).flatMap((alignment) => {
    const { id, scan, model, transform, deviation } = alignment;
    const isModel = fixedKindOf(alignment, deposit) === "model";
    const fixed = link(fileIri({ id: model.fileId }));
    const [transformIri, deviationIri] = [partIri(idIri(id), "transform"), partIri(idIri(id), "deviation")];
    return [
      ...about(idIri(id), {
        a: "ifcpc:Link",
        "dcterms:created": typed(alignment.time, "dateTime"),
        "ifcpc:pointCloud": link(fileIri({ id: scan.fileId })),
        "ifcpc:model": isModel ? fixed : null,
        "ifcpc:fixedPointCloud": isModel ? null : fixed,
        "ifcpc:method": alignment.method,
        "ifcpc:refinedByIcp": alignment.refinedByIcp,
        "ifcpc:transform": link(transformIri),
        "ifcpc:deviation": deviation && link(deviationIri),
      }),
      ...file("ifcpc:PointCloud", scan),
      ...file(isModel ? "ifcpc:Model" : "ifcpc:PointCloud", model),
      ...transformQuads(transformIri, transform, isModel ? "model" : "fixed scan file"),
      ...(deviation ? deviationQuads(deviationIri, deviation) : []),
    ];
  });
}

function transformQuads(iri: string, { rotation, translation }: Pose, fixed: string): Quad[] {
  const r = rotationMatrix(rotation);
  const rows = translation.flatMap((shift, row) => [...r.slice(3 * row, 3 * row + 3), shift]);
  return about(iri, {
    a: "ifcpc:Transform",
    "rdfs:comment": `From the scan file's frame to the ${fixed}'s, in metres with z up. The matrix is 4 by 4, row by row.`,
    "ifcpc:matrix": [...rows, 0, 0, 0, 1].join(" "),
    "ifcpc:rotationW": double(rotation.w),
    "ifcpc:rotationX": double(rotation.x),
    "ifcpc:rotationY": double(rotation.y),
    "ifcpc:rotationZ": double(rotation.z),
    "ifcpc:translationX": double(translation[0]),
    "ifcpc:translationY": double(translation[1]),
    "ifcpc:translationZ": double(translation[2]),
  });
}

function deviationQuads(iri: string, deviation: Deviation): Quad[] {
  return about(iri, {
    a: "ifcpc:Deviation",
    "rdfs:comment": "Distances from sampled points to the model. The histogram's last bin holds all beyond it too.",
    "ifcpc:points": deviation.points,
    "ifcpc:toleranceMetres": double(deviation.toleranceMetres),
    "ifcpc:shareWithinTolerance": double(deviation.shareWithinTolerance),
    "ifcpc:medianMetres": double(deviation.medianMetres),
    "ifcpc:rmsMetres": double(deviation.rmsMetres),
    "ifcpc:histogramBinMetres": double(deviation.histogram.binMetres),
    "ifcpc:histogramCounts": deviation.histogram.counts.join(" "),
  });
}
