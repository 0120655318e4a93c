// The right answers for the real models in ../shared. They are model-labelled: read from each file's own header, names,
// addresses, storeys and what stands on them, and not from what Datestone makes of these.
import type { Description } from "../../shared/deposit/deposit";
import { distanceMetres } from "../../shared/geo/position";

/** What is left out is not known from the file, so that any value for it is wrong. */
export interface RightAnswers {
  /** Any of these will do. */
  name?: string[];
  creator?: string[];
  position?: [latitude: number, longitude: number];
  /** In m². A file may give a gross and a net area. */
  area?: number[];
  floors?: number;
  rooms?: number;
}

const sampleHouse = { floors: 1, rooms: 3, area: [76.1] };
const schependomlaan = { floors: 4, name: ["Schependomlaan Nijmegen"] };

/** By path in the corpus. Copies of a model in another container are left out. */
export const realBuildings: Record<string, RightAnswers> = {
  "elements/SampleHouse.ifc.gz": sampleHouse,
  // Only the ground floors of these two have rooms. The top level of the second holds only the roof.
  "elements/bim-whale/LargeBuilding.ifc.gz": { floors: 2 },
  "elements/bim-whale/TallBuilding.ifc.gz": { floors: 4 },
  "elements/schependomlaan/BERNTS-Staalconstructie.ifc.gz": schependomlaan,
  "elements/schependomlaan/FEK_-_Balkonhekken_en_borstweringsleuningen.IFC.gz": { floors: 4 },
  "elements/schependomlaan/GEELEN-Breedplaat_V1.ifc.gz": { floors: 4 },
  "elements/schependomlaan/MULTICOM-balkons.ifc.gz": schependomlaan,
  "elements/schependomlaan/MULTICOM-trappen+bordessen.ifc.gz": schependomlaan,
  "elements/schependomlaan/V_L_Constructief.ifc.gz": {
    floors: 4,
    name: ["10 appartementen Schependomlaan te Nijmegen"],
  },
  "elements/schependomlaan/WILLEMSEN-Laagbouw.ifc.gz": { floors: 4 },
  "elements/schependomlaan/XELLA-1e_verdieping.ifc.gz": { floors: 4, creator: ["Xella", "Dennis v/d Bruggen"] },
  "ifc/IfcOpenShell/geolocation-mapconversion.ifc": { floors: 1 },
  "ifc/IfcSampleFiles/Ifc4_BasinFacetedBrep.ifc": {},
  "ifc/Open-Infra-Platform/SimpleLinearPlacement.ifc": {
    creator: ["Sebastian Esser", "Technical University of Munich"],
  },
  // Its site is "No real site", at 49° 9′, 8° 43′: the institute's 49.09, 8.43 mistaken for minutes.
  "ifc/TestFiles/AC11-Institute-Var-2-IFC.ifc": {
    name: ["Buerogebaeude"],
    creator: ["Karl-Heinz Haefele"],
    floors: 5,
    rooms: 82,
    area: [2266.7],
  },
  "ifc/TestFiles/ADT-FZK-Haus-2005-2006.ifc": { name: ["FZK-Haus"], floors: 2, rooms: 7, area: [208.5] },
  "ifc/TestFiles/Allplan-Smiley-West.ifc": { name: ["Smiley-West"], floors: 4, rooms: 70, area: [907.7] },
  "ifc/TestFiles/TST.ifc": { position: [35.5274, 24.0686], floors: 1, rooms: 1, area: [13.3] },
  "ifc/TestFiles/Vogel_Gesamt.ifc": { name: ["Vogel_Einzelhaus"], floors: 4 },
  "ifc/TestFiles/ac16_sjis.ifc": { floors: 2 },
  // Its building is called "for Japanese".
  "ifc/TestFiles/ac16_unicode.ifc": { floors: 2 },
  "ifc/TestFiles/ifc4.ifc": { creator: ["Peter Bonsma", "RDF"], floors: 1, rooms: 1, area: [15.75] },
  "ifc/TestFiles/revit2013_unicode.ifc": { floors: 2 },
  "ifc/TestFiles/vectorworks_sjis.ifc": { floors: 2 },
  "ifc/TestFiles/vectorworks_unicode.ifc": { floors: 2 },
  "ifc/XbimEssentials/4walls1floorSite.ifc": { creator: ["Tomas Funtik"], floors: 1 },
  "ifc/XbimEssentials/House.ifc": { floors: 2, rooms: 13, area: [210.7] },
  "ifc/XbimEssentials/IkeaKitchenCabinets.ifcXML": { creator: ["Tim Chipman", "Constructivity"] },
  "ifc/XbimEssentials/Roof-01_BCAD.ifc": { name: ["D-80336 Munich, Matthias-Pschorr-Strasse"] },
  "ifc/XbimEssentials/SampleHouse4.ifc": sampleHouse,
  "ifc/XbimEssentials/construction-scheduling-task.ifc": { floors: 1 },
  "ifc/XbimEssentials/fileWithAbstractClass.ifc": { creator: ["abi"] },
  // Its project, "Notch", is named after the shape of a beam.
  "ifc/XbimEssentials/geographic-referencing-utm.ifc": { position: [49.0955, 8.4337], floors: 1 },
  "ifc/XbimEssentials/ifc2x3_final_wall.ifc": { floors: 1 },
  "ifc/XbimEssentials/wall_door_columnt_rgb4x3.ifc": { floors: 1 },
  "ifc/XbimGeometry/test_rebro.ifc": {},
  "ifc/duraark-digitalpreservation/derivativeDigitalObject1.1.ifc": { floors: 2 },
  "ifc/engine_web-ifc/AC20-FZK-Haus.ifc": {
    name: ["FZK-Haus"],
    position: [49.1004, 8.4365],
    floors: 2,
    rooms: 7,
    area: [241.5, 173.3],
  },
  "ifc/engine_web-ifc/IfcOpenHouse_IFC4.ifc": { name: ["IfcOpenHouse"], floors: 1 },
  "ifc/engine_web-ifc/KIT-Simple-Road-Test-Web-IFC4x3_RC2.ifc": {},
  "ifc/engine_web-ifc/Office_A_20110811.ifc": { floors: 2, rooms: 99, area: [3582] },
  "ifc/engine_web-ifc/duplex.ifc": {
    name: ["Duplex Apartment"],
    position: [41.8744, -87.6394],
    floors: 2,
    rooms: 20,
    area: [276.3],
  },
  "ifc/engine_web-ifc/tested_sample_project.ifc": { floors: 1 },
  // An anonymiser scrambled all but one name. It holds each of the gym's 16 rooms three times.
  "ifc/ifc-gherkin-rules/fail-grf005-ifc4_blank_map_conversion.ifc": {
    name: ["Hambakendreef 2a - Gymzaal Hambakendreef"],
    position: [51.7128, 5.3118],
    floors: 1,
    rooms: 16,
    area: [467.3],
  },
  // On an islet of Funafuti.
  "ifc/ifc-lite/building-architecture.ifc": {
    name: ["Single-family house"],
    creator: ["Jan B.", "buildingSMART International"],
    position: [-8.4622, 179.0801],
    floors: 1,
    rooms: 2,
    area: [24.6],
  },
  "ifc/ifc-lite/hello-wall.ifc": { floors: 1, rooms: 1, area: [50] },
};

export interface Judged {
  field: keyof RightAnswers;
  text: string;
  isRight: boolean;
}

/** Each value of a building's and its file's description that the table can judge. */
export function judged(right: RightAnswers, asset: Description, object: Description): Judged[] {
  const each = (
    field: Judged["field"],
    values: Description[string] = [],
    isRight: (text: string) => unknown,
  ): Judged[] => values.map(({ text }) => ({ field, text, isRight: Boolean(isRight(text)) }));
  const [latitude, longitude] = right.position ?? [NaN, NaN];
  const east = Number(asset.longitude?.[0].text);
  return [
    ...each("name", asset.name, (text) => right.name?.some((name) => name.toLowerCase() === text.toLowerCase())),
    ...each("creator", object.creator, (text) => right.creator?.includes(text)),
    ...each(
      "position",
      asset.latitude,
      (north) => distanceMetres({ latitude: Number(north), longitude: east }, { latitude, longitude }) < 250,
    ),
    ...each("area", asset.buildingArea, (text) =>
      right.area?.some((area) => Math.abs(parseFloat(text) / area - 1) < 0.01),
    ),
    ...each("floors", asset.floorCount, (text) => Number(text) === right.floors),
    ...each("rooms", asset.numberOfRooms, (text) => Number(text) === right.rooms),
  ];
}
