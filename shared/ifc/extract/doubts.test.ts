import { expect, test } from "vitest";
import { nameDoubt, organizationDoubt, personDoubt } from "./doubts";

const listed = (texts: string): string[] => texts.split(/\s*[|\n]\s*/);

test.each([
  [
    "names",
    nameDoubt,
    String.raw`Unspecified | NOT USED | X | Nome | vul hier de projectomschrijving in | D:\temp\export.ifc | plan.rvt | [Name]
    // BUILDING/NAME // | %project% | Projektbezeichnung | Neues Projekt | Default Building 2 | Building #1 | N/A | Enter project name
    Hier Projektname eingeben | Наименование проекта | プロジェクト名 | Revit Model | 2024-17 | CMP_366 | 5rdxBvjJ | Test Building`,
    `Old Granary | City Library | New Street Station | Building 12 | Haus B | The Shard | Post Office | Neustadt | 30 St Mary Axe | Villa Savoye
    Town Hall | Casa da Música | Wall Street Tower | 東京駅 | Большой театр | Hääyö | McDonald's Rotterdam | Kita Nord, 2. BA | Type Museum`,
  ],
  [
    "people",
    personDoubt,
    String.raw`Given name Family name | First Last | Vorname Nachname | // AUTHOR // | Johan-PC\Johan | jd | Jon Jon | Undefined Smith | a@example.org | user 1`,
    "Le Corbusier | Mies van der Rohe | Oscar Niemeyer | Gropius, Walter | 丹下健三 | I. M. Pei | Lina Bo Bardi",
  ],
  [
    "organisations",
    organizationDoubt,
    String.raw`Structural Designer | Your Company | Building Designer Office | Autodesk, Inc. | OFFICE/name | Unknown | Firmenname | ---`,
    "Mill Trust | Survey office | Example Architects Ltd | OMA | 3XN | Bauhaus A/S | Herzog & de Meuron",
  ],
])("%s that a template wrote are told from true ones", (_, doubtOf, templates, real) => {
  expect(listed(templates).filter((text) => !doubtOf(text))).toEqual([]);
  expect(listed(real).filter((text) => doubtOf(text))).toEqual([]);
});
