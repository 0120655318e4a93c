import type { Quality } from "../../shared/cloud/quality/quality";
import type { E57Summary } from "../../shared/e57/summary";
import { quantities } from "../../shared/i18n/quantities";
import { english } from "../../shared/i18n/translator";
import type { IfcSummary } from "../../shared/ifc/summary";
import type { Finding } from "../../shared/inspection/finding";
import { formatName, gist } from "../../shared/inspection/gist";
import type { Inspection } from "../../shared/inspection/inspection";

type Line = [label: string, value: string | null | undefined | false];

const spell = quantities(null);
const scansListed = 12;

/** An inspection for a person to read. Programs use the JSON. */
export function inspectionText(inspection: Inspection): string {
  const { path, status, format, bytes, sha256, e57, ifc, policy, findings } = inspection;
  const lines: Line[] = [
    ["format", `${formatName(format)}${format.puid ? ` (${format.puid})` : ""}, ${spell.bytes(bytes)}`],
    ["sha256", sha256],
    [
      "contents",
      gist(inspection, spell)
        .map(({ text, values }) => english({ text, values }))
        .join(", "),
    ],
    ...(e57 ? scanLines(e57) : []),
    ...(e57?.quality ? qualityLines(e57.quality) : []),
    ...(ifc ? modelLines(ifc) : []),
    ["policy", policy && (policy.passed ? "passed" : "not passed")],
  ];
  const facts = lines.filter(([, value]) => value).map(([label, value]) => `  ${label.padEnd(13)}${value}`);
  return `${[`${path}: ${status}`, ...facts, ...findings.flatMap(findingLines)].join("\n").replaceAll("\u00a0", " ")}\n`;
}

function scanLines({ created, libraryVersion, scans }: E57Summary): Line[] {
  const listed = scans.slice(0, scansListed).map(({ name, points, bounds, damaged }, i): Line => {
    const extent = bounds && `${bounds.max.map((max, axis) => spell.number(max - bounds.min[axis], 2)).join(" × ")} m`;
    return [
      `scan ${i + 1}`,
      [name, `${spell.number(points)} points`, extent, damaged && "damaged"].filter(Boolean).join(", "),
    ];
  });
  return [
    ["created", created],
    ["written by", libraryVersion],
    ...listed,
    ["", scans.length > scansListed && `and ${scans.length - scansListed} more scans`],
  ];
}

function qualityLines({
  sampledPoints,
  spacing,
  noise,
  registration,
  overlap,
  surfaces,
  exteriorShare,
}: Quality): Line[] {
  const { length, percent } = spell;
  const spread = (of: Quality["noise"]): string | null =>
    of && `about ${length(of.medianMetres)} (middle 80 %: ${length(of.p10Metres)} to ${length(of.p90Metres)})`;
  return [
    ["quality", `estimated from ${spell.number(sampledPoints)} points`],
    ["spacing", spread(spacing)],
    ["noise", spread(noise)],
    [
      "registration",
      registration && `about ${length(registration.medianMetres)}, at worst ${length(registration.worstMetres)}`,
    ],
    [
      "overlap",
      overlap && (overlap.groups === 1 ? "all scans hang together" : `${overlap.groups} separate groups of scans`),
    ],
    [
      "surfaces",
      surfaces &&
        `floors ${percent(surfaces.floorShare)}, walls ${percent(surfaces.wallShare)}, ceilings ${percent(surfaces.ceilingShare)}, clutter ${percent(surfaces.clutterShare)}`,
    ],
    ["exterior", exteriorShare !== null && `${percent(exteriorShare)} of the scans`],
  ];
}

function modelLines({
  projectName,
  schema,
  schemaUsed,
  instances,
  entityTypes,
  partial,
  sites,
  header,
}: IfcSummary): Line[] {
  return [
    ["project", projectName],
    [
      "schema",
      `${schema ?? "none"}, ${schemaUsed ? `validated against ${schemaUsed} (WHERE rules not checked)` : "not validated"}`,
    ],
    [
      "instances",
      `${spell.number(instances)} of ${entityTypes} types${partial ? " (partial: the file was not read to its end)" : ""}`,
    ],
    ["written by", header.originatingSystem],
    ...sites.map(({ latitude, longitude }): Line => [
      "site",
      latitude !== null && longitude !== null && `${spell.number(latitude, 6)}, ${spell.number(longitude, 6)}`,
    ]),
  ];
}

function findingLines({ severity, layer, code, count, message, where, advice }: Finding): string[] {
  const indent = " ".repeat(15);
  return [
    `  ${severity.padEnd(13)}${message} [${layer}: ${code}${count > 1 ? `, ${spell.number(count)} times` : ""}]`,
    ...(where.length > 0 ? [`${indent}at ${where.join("; ")}`] : []),
    ...(severity === "info" ? [] : [indent + advice]),
  ];
}
