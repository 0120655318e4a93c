// A project's folder as an office hands it over, assembled from the public files in ../shared.
import { readFileSync, utimesSync } from "node:fs";
import path from "node:path";
import { gunzipSync } from "node:zlib";
import { referencePath } from "./reference";
import { writeTree } from "./tree";

export const projectFolderName = "2015-014 Schependomlaan Nijmegen";

/** When every file of the folder was last changed. */
export const projectFolderModified = "2015-06-01T12:00:00.000Z";

/** The files that are in the folder for what is wrong with them. */
export const projectFolderFaults = {
  /** A pointer of Git LFS in place of the native model. */
  stub: "01 Modellen/Architect/design.pla",
  /** Its address is in Nijmegen, and its site in Amersfoort. */
  misplaced: "01 Modellen/Architect/tuinhuis.ifc",
  /** Each is a copy and its original. */
  duplicates: [
    ["04 Foto's/facade - copy.jpg", "04 Foto's/facade.jpg"],
    ["01 Modellen/_oud/GEELEN-Breedplaat V1.ifc", "01 Modellen/Leveranciers/GEELEN-Breedplaat V1.ifc"],
  ],
  lockFiles: ["02 Tekeningen/plan.dwl", "05 Documenten/~$inutes.docx"],
  backups: ["02 Tekeningen/plan.bak"],
} as const;

const models = "corpus/elements/schependomlaan";
const companions = "faults/window/inputs/companions";

/** By each file's place in the folder, its path in ../shared. */
const sources: Record<string, string> = {
  "01 Modellen/Architect/design.pla": `${companions}/design.pla`,
  "01 Modellen/Architect/tuinhuis.ifc": "faults/window/inputs/nijmegen-at-amersfoort.ifc",
  "01 Modellen/Constructie/BERNTS-Staalconstructie.ifc": `${models}/BERNTS-Staalconstructie.ifc.gz`,
  "01 Modellen/Constructie/V_L_Constructief.ifc": `${models}/V_L_Constructief.ifc.gz`,
  "01 Modellen/Leveranciers/FEK - Balkonhekken.IFC": `${models}/FEK_-_Balkonhekken_en_borstweringsleuningen.IFC.gz`,
  "01 Modellen/Leveranciers/GEELEN-Breedplaat V1.ifc": `${models}/GEELEN-Breedplaat_V1.ifc.gz`,
  "01 Modellen/Leveranciers/MULTICOM-balkons.ifc": `${models}/MULTICOM-balkons.ifc.gz`,
  "01 Modellen/Leveranciers/MULTICOM-trappen+bordessen.ifc": `${models}/MULTICOM-trappen+bordessen.ifc.gz`,
  "01 Modellen/Leveranciers/WILLEMSEN-Laagbouw.ifc": `${models}/WILLEMSEN-Laagbouw.ifc.gz`,
  "01 Modellen/Leveranciers/XELLA-1e verdieping.ifc": `${models}/XELLA-1e_verdieping.ifc.gz`,
  "01 Modellen/_oud/GEELEN-Breedplaat V1.ifc": `${models}/GEELEN-Breedplaat_V1.ifc.gz`,
  "01 Modellen/Studies/massa.skp": "corpus/identify/ft.skp",
  "01 Modellen/Studies/luifel.3dm": "corpus/identify/mesh.3dm",
  "02 Tekeningen/plan.dwg": "corpus/identify/ft-line-weights.dwg",
  "02 Tekeningen/plan.dwl": `${companions}/plan.dwl`,
  "02 Tekeningen/situatie.dxf": "corpus/identify/own.dxf",
  "02 Tekeningen/gevels.pdf": "corpus/identify/ft-adobe-illustrator.pdf",
  "02 Tekeningen/details.tif": "corpus/identify/ft-little-endian.tif",
  "03 Scans/binnen.e57": "corpus/real-scans/room-two-stations.e57",
  "03 Scans/terrein.e57": "corpus/real-scans/outdoors-two-stations.e57",
  "03 Scans/binnen-1.ply": "corpus/real-scans/room_scan1.ply",
  "04 Foto's/facade.jpg": `${companions}/facade.jpg`,
  "04 Foto's/facade - copy.jpg": `${companions}/facade - copy.jpg`,
  "04 Foto's/bouwplaats.jpg": "corpus/identify/ft.jpg",
  "04 Foto's/impressie.png": "corpus/identify/ft.png",
  "04 Foto's/oplevering.heic": "corpus/identify/ft-mif1.heic",
  "05 Documenten/minutes.docx": `${companions}/minutes.docx`,
  "05 Documenten/~$inutes.docx": `${companions}/~$inutes.docx`,
  "05 Documenten/schedule.csv": `${companions}/schedule.csv`,
  "05 Documenten/bestek.pdf": "corpus/identify/fc-lorem-ipsum.oo3.2.export-pdfa.pdf",
  "05 Documenten/bestek.odt": "corpus/identify/fc-lorem-ipsum.oo3.2.odt",
  "05 Documenten/brochure.pdf": "corpus/identify/fc-Neddy_Flyer.pdf",
  "05 Documenten/rapport.doc": "corpus/identify/report.doc",
  "05 Documenten/begroting.xlsx": "corpus/identify/ft-office365.xlsx",
  "05 Documenten/presentatie.pptx": "corpus/identify/ft-office365.pptx",
  "05 Documenten/opdracht.eml": "corpus/identify/own.eml",
  "lees mij.txt": "corpus/identify/fc-lorem-ipsum.txt",
};

function bytesOf(source: string): Uint8Array {
  const bytes = readFileSync(referencePath(source));
  return source.endsWith(".gz") ? gunzipSync(bytes) : bytes;
}

/** Writes the folder into `parent`, and returns its path. It reads ../shared. */
export function writeProjectFolder(parent: string): string {
  const tree = Object.fromEntries(Object.entries(sources).map(([name, source]) => [name, bytesOf(source)]));
  // A backup is an earlier state of its drawing, and so no duplicate of it.
  tree["02 Tekeningen/plan.bak"] = tree["02 Tekeningen/plan.dwg"].subarray(0, -32);
  const folder = writeTree(path.join(parent, projectFolderName), tree);
  const modified = new Date(projectFolderModified);
  for (const name of Object.keys(tree)) utimesSync(path.join(folder, name), modified, modified);
  return folder;
}
