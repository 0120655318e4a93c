import {
  scanReasons,
  scansToLookAt,
  whyWithheld,
  type Figure,
  type LengthSpread,
  type Quality,
  type SurfaceShares,
} from "../../shared/cloud";
import type { DocumentSummary } from "../../shared/documents";
import type { E57Summary } from "../../shared/e57";
import { cloudOf, formatName, gist, type Inspection } from "../../shared/formats";
import { english, englishTranslator } from "../../shared/i18n";
import { idsOutcome, idsTitle, type IfcSummary } from "../../shared/ifc";
import { excerpt } from "../../shared/io";
import type { Finding } from "../../shared/inspection";

type Line = [label: string, value: string | null | undefined | false];

const { format: quantity } = englishTranslator;
const scansListed = 12;

/** An inspection for a person to read. Programs use the JSON. */
export function inspectionText(inspection: Inspection): string {
  const { path, status, format, bytes, sha256, e57, ifc, policy, findings } = inspection;
  const quality = cloudOf(inspection)?.quality;
  const lines: Line[] = [
    ["format", `${formatName(format)}${format.puid ? ` (${format.puid})` : ""}, ${quantity.bytes(bytes)}`],
    ["sha256", sha256],
    ["contents", gist(inspection).map(englishTranslator.tm).join(", ")],
    ...(inspection.document ? documentLines(inspection.document) : []),
    ...(e57 ? scanLines(e57) : []),
    ...(quality ? qualityLines(quality) : []),
    ...(ifc ? modelLines(ifc) : []),
    ...(ifc?.ids ?? []).map((result): Line => ["ids", `${english(idsTitle(result))}: ${english(idsOutcome(result))}`]),
    ["policy", policy && (policy.passed ? "passed" : "not passed")],
  ];
  const facts = lines.filter(([, value]) => value).map(([label, value]) => `  ${label.padEnd(13)}${value}`);
  return `${[`${path}: ${status}`, ...facts, ...findings.flatMap(findingLines)].join("\n").replaceAll("\u00a0", " ")}\n`;
}

function documentLines({ dates, authors, position }: DocumentSummary): Line[] {
  const listed = (values: DocumentSummary["dates"]): string =>
    values.map(({ text, doubt }) => excerpt(text, 200) + (doubt ? " (doubtful)" : "")).join("; ");
  return [
    ["created", listed(dates)],
    ["author", listed(authors)],
    ["taken at", position && `${position.latitude.toFixed(6)}, ${position.longitude.toFixed(6)}`],
  ];
}

function scanLines({ created, libraryVersion, scans }: E57Summary): Line[] {
  const listed = scans.slice(0, scansListed).map(({ name, points, bounds, damaged }, i): Line => {
    const extent =
      bounds && `${bounds.max.map((max, axis) => quantity.number(max - bounds.min[axis], 2)).join(" × ")} m`;
    return [
      `scan ${i + 1}`,
      [name, `${quantity.number(points)} points`, extent, damaged && "damaged"].filter(Boolean).join(", "),
    ];
  });
  return [
    ["created", created],
    ["written by", libraryVersion],
    ...listed,
    ["", scans.length > scansListed && `and ${scans.length - scansListed} more scans`],
  ];
}

function qualityLines(quality: Quality): Line[] {
  const { sampledPoints, spacing, noise, overlap, surfaces, exteriorShare } = quality;
  const withheld = (figure: Figure): string => `withheld. ${english(whyWithheld(quality, figure))}`;
  return [
    ["quality", `estimated from ${quantity.number(sampledPoints)} points`],
    ["spacing", spacing ? spreadText(spacing) : withheld("spacing")],
    ["noise", noise ? spreadText(noise) : withheld("noise")],
    ...registrationLines(quality),
    ["overlap", overlap && overlap.groups > 1 && `${overlap.groups} separate groups of scans`],
    ["surfaces", surfaces ? sharesText(surfaces) : withheld("surfaces")],
    [
      "exterior",
      exteriorShare === null ? withheld("exteriorShare") : `${quantity.percent(exteriorShare)} of the scans`,
    ],
  ];
}

function spreadText({ medianMetres, p10Metres, p90Metres }: LengthSpread): string {
  const [median, low, high] = [medianMetres, p10Metres, p90Metres].map(quantity.length);
  return `about ${median} (middle 80 %: ${low} to ${high})`;
}

function sharesText({ floorShare, wallShare, ceilingShare, clutterShare }: SurfaceShares): string {
  const [floors, walls, ceilings, clutter] = [floorShare, wallShare, ceilingShare, clutterShare].map(quantity.percent);
  return `floors ${floors}, walls ${walls}, ceilings ${ceilings}, clutter ${clutter}`;
}

function registrationLines(quality: Quality): Line[] {
  const { registered, registration } = quality;
  const why = english(whyWithheld(quality, "registration"));
  if (!registered) return [["registration", `withheld. ${why}`]];
  if (registered.verdict === "yes" && !registration) return [["registration", why]];
  const verdicts = { yes: "yes, all scans hang together", no: "no", "cannot-tell": "cannot tell" };
  const figure = registration
    ? `about ${quantity.length(registration.medianMetres)}, at worst ${quantity.length(registration.worstMetres)}`
    : `withheld. ${why}`;
  const scans = scansToLookAt(registered);
  return [
    ["registered", verdicts[registered.verdict]],
    ...scans.slice(0, scansListed).map(({ scan, verdict, reason }): Line => {
      return ["", `scan ${scan + 1}: ${verdicts[verdict]}. ${english(scanReasons[reason])}`];
    }),
    ["", scans.length > scansListed && `and ${scans.length - scansListed} more scans`],
    ["registration", figure],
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
      `${quantity.number(instances)} of ${entityTypes} types${partial ? " (partial: the file was not read to its end)" : ""}`,
    ],
    ["written by", header.originatingSystem],
    ...sites.map(({ latitude, longitude }): Line => [
      "site",
      latitude !== null && longitude !== null && `${quantity.number(latitude, 6)}, ${quantity.number(longitude, 6)}`,
    ]),
  ];
}

function findingLines({ severity, layer, code, count, message, where, advice }: Finding): string[] {
  const indent = " ".repeat(15);
  return [
    `  ${severity.padEnd(13)}${message} [${layer}: ${code}${count > 1 ? `, ${quantity.number(count)} times` : ""}]`,
    ...(where.length > 0 ? [`${indent}at ${where.join("; ")}`] : []),
    ...(severity === "info" ? [] : [indent + advice]),
  ];
}
