import { readdirSync, readFileSync } from "node:fs";
import { gunzipSync } from "node:zlib";
import { referencePath } from "./reference";
import { writeTree, type Tree } from "./tree";

/** Names that real folders hold and that archive systems stumble over, around the bytes of a scan and a model. */
export function messyProject(scan: Uint8Array, model: string | Uint8Array): Tree {
  return {
    "house.ifc": model,
    "house.ifc~": model,
    "Räume 1+2/Große Halle.e57": scan,
    "Räume 1+2/e\u0301tage.txt": "Decomposed accent\n",
    ".project": "Hidden\n",
    ".settings/view.ini": "In a hidden folder\n",
    "old~/kept.txt": "In a folder that looks like a backup\n",
    "photos/Icon": "",
    "100% done.txt": "Percent\n",
    "notes\u00a0": "Ends in a no-break space\n",
    "empty.txt": "",
    "library/METS.xml": '<mets xmlns="http://www.loc.gov/METS/"/>\n',
    'points, "final".csv': "1,2,3\n",
    "access/ramp.txt": "Step-free\n",
  };
}

/** Fills a folder with the models of Schependomlaan, real scans and some documents. It reads ../shared. */
export function writeRealProject(folder: string): string {
  const tree: Tree = { "read me.txt": "Models by the suppliers, and two scans.\n", ".project": "Hidden\n" };
  const [models, scans] = [referencePath("corpus/elements/schependomlaan"), referencePath("corpus/real-scans")];
  for (const name of readdirSync(models).filter((each) => each.endsWith(".gz"))) {
    tree[`models/${name.slice(0, -".gz".length)}`] = gunzipSync(readFileSync(`${models}/${name}`));
  }
  for (const name of readdirSync(scans)) tree[`scans/${name}`] = readFileSync(`${scans}/${name}`);
  return writeTree(folder, tree);
}
