import { guid, stepFile } from "./ifc";

export interface BuildingOptions {
  roomsPerStorey: number;
  /** Faces of each room's piece of furniture, which is what makes real files large. */
  facets: number;
  /** Asked before each storey, with the bytes and the storeys written so far. */
  hasMore(bytes: number, storeys: number): boolean;
}

/** Writes numbered instances. Names rise with gaps, as exporters write them. */
class Writer {
  lines: string[] = [];
  #name = 0;

  add(entity: string, ...parameters: (string | number)[]): string {
    const name = `#${(this.#name += 1 + (this.#name % 3))}`;
    this.lines.push(`${name}= ${entity}(${parameters.join(",")});\r\n`);
    return name;
  }

  rooted(entity: string, name: string, ...parameters: (string | number)[]): string {
    return this.add(entity, guid(this.#name + 1), "$", name, "$", ...parameters);
  }

  point(...coordinates: number[]): string {
    return this.add("IFCCARTESIANPOINT", `(${coordinates.map(real).join(",")})`);
  }

  axes(x: number, y: number, z: number, direction = "$"): string {
    return this.add(
      "IFCAXIS2PLACEMENT3D",
      this.point(x, y, z),
      direction === "$" ? "$" : this.direction(0, 0, 1),
      direction,
    );
  }

  direction(...ratios: number[]): string {
    return this.add("IFCDIRECTION", `(${ratios.map(real).join(",")})`);
  }

  take(): string {
    return this.lines.splice(0).join("");
  }
}

const real = (value: number): string => (Number.isInteger(value) ? `${value}.` : value.toFixed(11));
const list = (members: string[]): string => `(${members.join(",")})`;

/**
 * A valid IFC4 model, in pieces. Each storey is a row of rooms of 4 by 5 m with a door in the wall after each. Its mix
 * of points, faces, properties and relationships is near that of an architect's export.
 */
export function* buildingModel(options: BuildingOptions): Generator<string> {
  const [head, tail] = stepFile("@").split("@");
  const out = new Writer();
  const units = [".LENGTHUNIT.,$,.METRE.", ".AREAUNIT.,$,.SQUARE_METRE.", ".VOLUMEUNIT.,$,.CUBIC_METRE."].map((unit) =>
    out.add("IFCSIUNIT", "*", unit),
  );
  const context = out.add("IFCGEOMETRICREPRESENTATIONCONTEXT", "$,'Model',3,1.E-05", out.axes(0, 0, 0), "$");
  const project = out.rooted(
    "IFCPROJECT",
    "'Old Mill'",
    "$,$,$",
    list([context]),
    out.add("IFCUNITASSIGNMENT", list(units)),
  );
  const site = out.rooted("IFCSITE", "'Weir Meadow'", "$,$,$,$,.ELEMENT.,(52,30,9),(-1,-15,-9),$,$,$");
  const building = out.rooted("IFCBUILDING", "'M\\X2\\00FC\\X0\\hle'", "$,$,$,$,.ELEMENT.,$,$,$");
  out.rooted("IFCRELAGGREGATES", "$", project, list([site]));
  out.rooted("IFCRELAGGREGATES", "$", site, list([building]));
  yield head + out.take();
  for (let bytes = 0, level = 0; options.hasMore(bytes, level); level++) {
    out.rooted("IFCRELAGGREGATES", "$", building, list([writeStorey(out, context, level, options)]));
    const text = out.take();
    bytes += text.length;
    yield text;
  }
  yield tail;
}

/** Two storeys of three rooms, in about 20 kB. */
export function smallBuilding(): string {
  return [...buildingModel({ roomsPerStorey: 3, facets: 1, hasMore: (_, storeys) => storeys < 2 })].join("");
}

function writeStorey(out: Writer, context: string, level: number, { roomsPerStorey, facets }: BuildingOptions): string {
  const floor = out.add("IFCLOCALPLACEMENT", "$", out.axes(0, 0, 3 * level));
  const storey = out.rooted("IFCBUILDINGSTOREY", `'Level ${level}'`, "$", floor, "$,$,.ELEMENT.", real(3 * level));
  const placed = (x: number, y: number, direction?: string): string =>
    out.add("IFCLOCALPLACEMENT", floor, out.axes(x, y, 0, direction));
  const shaped = (kind: string, item: string): string =>
    out.add(
      "IFCPRODUCTDEFINITIONSHAPE",
      "$,$",
      list([out.add("IFCSHAPEREPRESENTATION", context, `'Body','${kind}'`, list([item]))]),
    );
  const box = (width: number, depth: number): string => {
    const corners = [out.point(0, 0), out.point(width, 0), out.point(width, depth), out.point(0, depth)];
    const profile = out.add(
      "IFCARBITRARYCLOSEDPROFILEDEF",
      ".AREA.,$",
      out.add("IFCPOLYLINE", list([...corners, corners[0]])),
    );
    return shaped(
      "SweptSolid",
      out.add("IFCEXTRUDEDAREASOLID", profile, out.axes(0, 0, 0), out.direction(0, 0, 1), "2.75"),
    );
  };
  const [spaces, elements]: string[][] = [[], []];
  for (let room = 0; room < roomsPerStorey; room++) {
    const x = 4.25 * room;
    spaces.push(
      out.rooted("IFCSPACE", `'${level}.${room}'`, "$", placed(x, 0), box(4, 5), "'Store',.ELEMENT.,.INTERNAL.,$"),
    );
    const added = [
      out.rooted("IFCWALL", "'Wall'", "$", placed(x + 4, 0), box(0.25, 5), "$,.STANDARD."),
      out.rooted(
        "IFCDOOR",
        "'Door'",
        "$",
        placed(x + 4, 2, out.direction(0, 1, 0)),
        box(1, 0.05),
        "$,2.,1.,.DOOR.,$,$",
      ),
      out.rooted("IFCFURNITURE", "'Sack hoist'", "$", placed(x + 1, 1), shaped("Brep", writeBrep(out, facets)), "$,$"),
    ];
    for (const element of added) writeProperties(out, element, Math.ceil(facets / 40));
    elements.push(...added);
  }
  out.rooted("IFCRELAGGREGATES", "$", storey, list(spaces));
  out.rooted("IFCRELCONTAINEDINSPATIALSTRUCTURE", "$", list(elements), storey);
  return storey;
}

function writeBrep(out: Writer, facets: number): string {
  const points = Array.from({ length: facets + 2 }, (_, i) => out.point(Math.cos(i) / 3, Math.sin(i) / 3, i / 997));
  const faces = points.slice(2).map((_, i) => {
    const loop = out.add("IFCPOLYLOOP", list([points[i + 2], points[i], points[i + 1]]));
    return out.add("IFCFACE", list([out.add("IFCFACEOUTERBOUND", loop, ".T.")]));
  });
  return out.add("IFCFACETEDBREP", out.add("IFCCLOSEDSHELL", list(faces)));
}

function writeProperties(out: Writer, element: string, sets: number): void {
  const values = ["IFCLABEL('Eiche, ge\\X\\F6lt')", "IFCLENGTHMEASURE(0.365)", "IFCBOOLEAN(.F.)", "IFCINTEGER(12)"];
  for (let set = 0; set < sets; set++) {
    const properties = values.map((value, i) => out.add("IFCPROPERTYSINGLEVALUE", `'Property ${i}',$`, value, "$"));
    out.rooted(
      "IFCRELDEFINESBYPROPERTIES",
      "$",
      list([element]),
      out.rooted("IFCPROPERTYSET", `'Survey ${set}'`, list(properties)),
    );
  }
}
