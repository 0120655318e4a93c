import { readdirSync, readFileSync } from "node:fs";
import path from "node:path";
import { expect, test } from "vitest";
import { Schema } from "../../shared/ifc/schema/schema";
import { hasReference, referencePath } from "../testing/reference";
import { compileExpress } from "./compile";

const assets = path.resolve(__dirname, "../../assets/ifc");
const shipped = (name: string) => JSON.parse(readFileSync(path.join(assets, name), "utf8"));

test("structure is kept, and rules and remarks are dropped", () => {
  const table = compileExpress(`(* ENTITY Remark; *) SCHEMA Yard; -- ENTITY Tail;
    TYPE Code = STRING(4) FIXED; WHERE WR1 : SELF <> 'END_TYPE;'; END_TYPE;
    TYPE Either = SELECT (Code, Shed); END_TYPE;
    ENTITY Shed SUBTYPE OF (Thing); Size : ARRAY [0:2] OF REAL; Parts : OPTIONAL SET [1:?] OF Thing;
      DERIVE SELF\\Thing.Id : Code := 'shed'; Area : REAL := 1.0; END_ENTITY;
    ENTITY Thing ABSTRACT SUPERTYPE OF (ONEOF (Shed)); Id, Mark : Code;
      INVERSE PartOf : SET [0:1] OF Shed FOR Parts; UNIQUE UR1 : Id, Mark; WHERE WR1 : Id <> Mark; END_ENTITY;
    FUNCTION Two : INTEGER; RETURN (2); END_FUNCTION;
    END_SCHEMA;`);
  expect(table).toEqual({
    types: ["Code STRING(=4)", "Either SELECT(Code,Shed)"],
    entities: [
      "Thing - A Id:Code Mark:Code <PartOf,0,1,Shed,Parts =Id,Mark",
      "Shed Thing C Size:[3:3]REAL Parts?[1:?]!Thing *Id",
    ],
  });
});

test("what a table cannot hold is an error", () => {
  expect(() => compileExpress("SCHEMA a; ENTITY b SUBTYPE OF (c, d); END_ENTITY; END_SCHEMA;")).toThrow(
    "several supertypes",
  );
});

test.each(readdirSync(assets))("%s links, and its inverses fit the validator's tallies", (name) => {
  const schema = new Schema(name, shipped(name));
  const faulty = schema.entities.filter((entity) => {
    const bounded = entity.inverses.filter(({ min, max }) => min > 0 || max < Infinity);
    const leadsNowhere = bounded.some((inverse) => schema.entity(inverse.entity)!.position(inverse.attribute) < 0);
    const isTooHigh = bounded.some(({ min, max }) => min > 2 || (max > 2 && max < Infinity));
    return leadsNowhere || isTooHigh || bounded.length > 16 || entity.attributes.some(({ type }) => !type);
  });
  expect(faulty.map((entity) => entity.name)).toEqual([]);
});

test.skipIf(!hasReference)("the shipped tables are those of the schemas in ../shared", () => {
  const rows = readFileSync(referencePath("schemas/express/SOURCES.tsv"), "utf8").trim().split("\n").slice(1);
  expect(rows).toHaveLength(readdirSync(assets).length);
  for (const [file, , , , entities] of rows.map((row) => row.split("\t"))) {
    const table = compileExpress(readFileSync(referencePath("schemas/express", file), "utf8"));
    expect(table.entities).toHaveLength(Number(entities));
    expect(shipped(file.replace(/exp$/, "json"))).toEqual(table);
  }
});
