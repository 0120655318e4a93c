import type { ReactElement } from "react";
import { idsOutcome, idsTitle, type IfcSummary } from "../../shared/ifc";
import { format, t, tm } from "../i18n";
import { joined } from "../i18n/texts";
import { Facts, type Fact } from "../ui/Facts";
import { Group, Paged } from "./Group";
import { position, withUnit } from "./fact-texts";

export function IfcFacts({ ifc }: { ifc: IfcSummary }): ReactElement {
  const { number } = format();
  const groups: [title: string, facts: Fact[], shortValues?: boolean][] = [
    [t("Model"), modelFacts(ifc)],
    [t("IDS specifications"), (ifc.ids ?? []).map((result) => [tm(idsTitle(result)), tm(idsOutcome(result))])],
    [ifc.partial ? t("Contents (at least)") : t("Contents"), contentFacts(ifc)],
    [t("Place"), placeFacts(ifc)],
    [t("Origin of the file"), headerFacts(ifc)],
    [t("Kinds of geometry"), ifc.geometry.map(({ kind, count }) => [kind, number(count)]), true],
    [t("Units"), ifc.units.filter((unit) => unit.assigned).map(({ type, name }) => [type ?? "", name])],
    [
      t("Classifications"),
      ifc.classifications.map(({ name, source, edition }) => [name ?? "", joined(", ", source, edition) || "–"]),
    ],
    [
      t("Component libraries"),
      ifc.libraries.map(({ name, publisher, version }) => [name ?? "", joined(", ", publisher, version) || "–"]),
    ],
    [t("Links to the web"), ifc.webLinks.map(({ entity, url, count }) => [`${entity} × ${number(count)}`, url])],
    [t("Instances by type"), Object.entries(ifc.entityCounts).map(([entity, count]) => [entity, number(count)]), true],
  ];
  return (
    <>
      {groups.map(
        ([title, facts, shortValues], i) =>
          facts.some(([, value]) => value) && (
            <Group key={title} title={title} folded={i > 3}>
              <Paged items={facts}>{(shown) => <Facts facts={shown} shortValues={shortValues} />}</Paged>
            </Group>
          ),
      )}
    </>
  );
}

function modelFacts({ projectName, schema, schemaUsed, container, header }: IfcSummary): Fact[] {
  return [
    [t("Project"), projectName],
    [t("Schema"), schema],
    [
      t("Validated against"),
      schemaUsed ? t("{schema}, without its WHERE rules", { schema: schemaUsed }) : t("Not validated"),
    ],
    [t("View definition"), header.viewDefinitions.join(", ")],
    [t("Inside the ZIP"), container?.entry],
  ];
}

function contentFacts({ counts, instances, entityTypes, optionalAttributes, density }: IfcSummary): Fact[] {
  const totals: [string, number][] = [
    [t("Storeys"), counts.storeys],
    [t("Rooms"), counts.spaces],
    [t("Walls"), counts.walls],
    [t("Windows"), counts.windows],
    [t("Doors"), counts.doors],
    [t("Columns"), counts.columns],
    [t("Pipes"), counts.pipes],
    [t("Components"), counts.products],
    [t("Relationships"), counts.relationships],
    [t("Instances"), instances],
    [t("Entity types"), entityTypes],
  ];
  return [
    ...totals.map(([label, count]): Fact => [label, format().number(count)]),
    [t("Optional attributes set"), withUnit(optionalAttributes?.percentage, "%")],
    [t("Components per volume"), withUnit(density?.productsPerCubicMetre, "/ m³", 2)],
  ];
}

function placeFacts({ sites, mapConversion: map }: IfcSummary): Fact[] {
  return [
    ...sites.map((site): Fact => [site.name || t("Site"), position(site)]),
    [t("Reference system"), map?.crs?.name],
    [t("Easting"), withUnit(map?.eastings, map?.crs?.mapUnit?.toLowerCase() ?? "", 3)],
    [t("Northing"), withUnit(map?.northings, map?.crs?.mapUnit?.toLowerCase() ?? "", 3)],
    [t("Latitude / longitude"), map?.position && position(map.position)],
  ];
}

function headerFacts({ header, applications }: IfcSummary): Fact[] {
  return [
    [t("Name"), header.name],
    [t("Exported"), header.timeStamp],
    [t("Authors"), header.authors.join("\n")],
    [t("Organisations"), header.organizations.join("\n")],
    [t("Software"), applications.map(({ name, version }) => joined(" ", name, version)).join("\n")],
    [t("Originating system"), header.originatingSystem],
    [t("Preprocessor"), header.preprocessor],
    [t("Authorisation"), header.authorization],
    [t("Implementation level"), header.implementationLevel],
  ];
}
