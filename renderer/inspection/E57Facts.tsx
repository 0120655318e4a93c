import type { ReactElement } from "react";
import type { E57Summary, ImageSummary, ScanSummary } from "../../shared/e57";
import { format, scanName, t } from "../i18n";
import { joined } from "../i18n/texts";
import { Facts, type Fact } from "../ui/Facts";
import { Group, Paged } from "./Group";
import { extent, moment, position, withUnit } from "./fact-texts";

export function E57Facts({ e57 }: { e57: E57Summary }): ReactElement {
  const { number } = format();
  const facts: Fact[] = [
    [t("Scans"), number(e57.scans.length)],
    [t("Points"), number(e57.points)],
    [t("Valid points"), e57.validPoints !== e57.points && number(e57.validPoints)],
    [t("Images"), number(e57.images.length)],
    [t("Extent"), extent(e57.posedBounds)],
    // Well-known text opens with the system's name.
    [t("Reference system"), /^\s*\w+\[\s*"([^"]+)"/.exec(e57.coordinateMetadata ?? "")?.[1] ?? e57.coordinateMetadata],
    [t("Latitude / longitude"), e57.position && position(e57.position)],
    [t("Exported"), moment(e57.created)],
    [t("Written by"), e57.libraryVersion],
    [t("Extensions"), Object.keys(e57.extensions).join(", ")],
    ["GUID", e57.guid],
  ];
  return (
    <>
      <Group title={t("Survey")}>
        <Facts facts={facts} />
      </Group>
      <Paged items={e57.scans}>
        {(shown) =>
          shown.map((scan, i) => (
            <Group key={i} title={scanName(e57.scans, i)} folded={e57.scans.length > 1}>
              <Facts facts={scanFacts(scan)} />
            </Group>
          ))
        }
      </Paged>
      <Paged items={e57.images}>
        {(shown) =>
          shown.map((image, i) => (
            <Group key={i} title={image.name || t("Image {number}", { number: i + 1 })} folded>
              <Facts facts={imageFacts(image, e57.scans)} />
            </Group>
          ))
        }
      </Paged>
    </>
  );
}

function scanFacts(scan: ScanSummary): Fact[] {
  const { number } = format();
  const { vendor, model, serialNumber, softwareVersion, firmwareVersion } = scan.sensor;
  return [
    [t("Description"), scan.description],
    [t("Points"), number(scan.points)],
    [t("Readable points"), scan.damaged && number(scan.pointsRead)],
    [t("Valid points"), scan.validPoints !== scan.points && number(scan.validPoints)],
    [t("Extent"), extent(scan.bounds)],
    [
      t("Station"),
      scan.pose?.translation.map((metres, axis) => `${"xyz"[axis]} ${withUnit(metres, "m", 3)}`).join("\n"),
    ],
    [t("Started"), moment(scan.acquisitionStart)],
    [t("Finished"), moment(scan.acquisitionEnd)],
    [t("Scanner"), joined(" ", vendor, model)],
    [t("Serial number"), serialNumber],
    [t("Software"), softwareVersion],
    [t("Firmware"), firmwareVersion],
    [t("Temperature"), withUnit(scan.temperature, "°C")],
    [t("Humidity"), withUnit(scan.relativeHumidity, "%")],
    [t("Air pressure"), withUnit(scan.atmosphericPressure && scan.atmosphericPressure / 100, "hPa")],
    [t("Fields"), scan.fields.map(({ name, bits }) => joined(", ", name, withUnit(bits, "bit"))).join("\n")],
    ["GUID", scan.guid],
  ];
}

function imageFacts(image: ImageSummary, scans: ScanSummary[]): Fact[] {
  const kinds = {
    visualReference: t("Reference picture"),
    pinhole: t("Photograph"),
    spherical: t("Spherical panorama"),
    cylindrical: t("Cylindrical panorama"),
  };
  return [
    [t("Description"), image.description],
    ...image.representations.map(({ kind, format: type, width, height, bytes }): Fact => [
      kinds[kind],
      joined(
        ", ",
        type?.toUpperCase(),
        width !== null && `${width} × ${height} px`,
        bytes !== null && format().bytes(bytes),
      ),
    ]),
    [t("Taken"), moment(image.acquired)],
    [t("Scan"), image.scan !== null && scanName(scans, image.scan)],
    [t("Camera"), joined(" ", image.sensor.vendor, image.sensor.model)],
    ["GUID", image.guid],
  ];
}
