import { phrase } from "../../../shared/i18n";
import { isSystemFile } from "../../../shared/paths";
import { containerFault, recogniseProfile, type PackageFiles } from "../../../shared/sip";

/** By custom a ZIP or a tar holds the package in one top folder, but some hold it directly. */
export function insideTopFolder(files: PackageFiles): PackageFiles {
  const direct = { ...files, topFolder: null };
  const places = [...files.sizes.keys()].filter((place) => !isSystemFile(place.split("/")[0]));
  // A top folder may itself be called "objects" or "representations".
  if (recogniseProfile(files) && new Set(places.map((place) => place.split("/")[0])).size > 1) return direct;
  const tops = [...files.folders].filter((folder) => !folder.includes("/") && !isSystemFile(folder));
  const packages = tops.slice(0, 20).filter((top) => recogniseProfile(below(files, top)));
  if (packages.length !== 1) return direct;
  const [top] = packages;
  const beside = places
    .filter((path) => !path.startsWith(`${top}/`))
    .map((path) => {
      const wording = phrase("{path} is extra. It lies in the archive beside the package's folder.", { path });
      return containerFault("package-file-extra", path, wording);
    });
  return { ...below(files, top), faults: [...files.faults, ...beside] };
}

function below(files: PackageFiles, top: string): PackageFiles {
  const within = (place: string): string[] => (place.startsWith(`${top}/`) ? [place.slice(top.length + 1)] : []);
  return {
    sizes: new Map([...files.sizes].flatMap(([place, size]) => within(place).map((inner) => [inner, size] as const))),
    folders: new Set([...files.folders].flatMap(within)),
    faults: [],
    topFolder: top,
    appleDoubles: new Set([...(files.appleDoubles ?? [])].flatMap(within)),
    chunks: (place) => files.chunks(`${top}/${place}`, place),
  };
}
