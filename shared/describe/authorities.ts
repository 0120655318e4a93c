import { msg } from "../i18n";
import { isIri } from "../metadata";
import { refuse, type Reading } from "./spelling/reading";

interface Authority {
  name: string;
  /** Matches the address of a record's web page, or its name and number, and captures the number. */
  pattern: RegExp;
  base: string;
  suffix?: string;
}

const authorities: Authority[] = [
  { name: "ORCID", pattern: /^(?:orcid\.org\/|orcid[: ]*)?((?:\d{4}-){3}\d{3}[\dx])\/?$/i, base: "https://orcid.org/" },
  {
    name: "GND",
    pattern: /^(?:d-nb\.info\/gnd\/|gnd[: ]*|\(DE-588\))(\d[\d-]*x?)\/?$/i,
    base: "https://d-nb.info/gnd/",
  },
  { name: "VIAF", pattern: /^(?:viaf\.org\/(?:\w\w\/)?viaf\/|viaf[: ]*)(\d+)\/?$/i, base: "http://viaf.org/viaf/" },
  {
    name: "Getty AAT",
    pattern: /^(?:vocab\.getty\.edu\/(?:page\/)?aat\/|aat[: ]*)(3\d{8})$/i,
    base: "http://vocab.getty.edu/aat/",
  },
  {
    name: "Wikidata",
    pattern: /^(?:wikidata\.org\/(?:wiki|entity)\/|wikidata[: ]*|wd:)?(q\d+)$/i,
    base: "http://www.wikidata.org/entity/",
  },
  {
    name: "GeoNames",
    pattern: /^(?:(?:sws\.)?geonames\.org\/|geonames[: ]*)(\d+)(?:\/.*)?$/i,
    base: "https://sws.geonames.org/",
    suffix: "/",
  },
];

function recognise(text: string): { authority: Authority; id: string } | null {
  const bare = text.replace(/^(https?:\/\/)?(www\.)?/i, "");
  for (const authority of authorities) {
    const id = authority.pattern.exec(bare)?.[1].toUpperCase();
    if (id) return { authority, id };
  }
  return null;
}

/** ISO 7064, MOD 11-2. */
function passesOrcidCheck(id: string): boolean {
  const digits = [...id.replace(/-/g, "")].map((digit) => (digit === "X" ? 10 : Number(digit)));
  return digits.reduce((sum, digit) => (sum * 2 + digit) % 11, 0) === 1;
}

/** Turns the address of a record's page, or a number such as `Q42`, into the record's URI. Other URIs pass as they are. */
export function readAuthority(written: string): Reading {
  const text = written.trim();
  const known = recognise(text);
  if (known?.authority.name === "ORCID" && !passesOrcidCheck(known.id)) {
    return refuse(msg("“{value}” is not a valid ORCID: one of its digits is wrong."), text);
  }
  if (known) return { text: known.authority.base + known.id + (known.authority.suffix ?? "") };
  if (isIri(text)) return { text };
  return refuse(
    msg(
      "“{value}” is not the address of an authority record. Paste its link from ORCID, GND, VIAF, Getty AAT or Wikidata.",
    ),
    text,
  );
}

/** Such as `Wikidata Q42`; for an unknown authority, the URI without its scheme. */
export function authorityLabel(uri: string): string {
  const known = recognise(uri);
  return known ? `${known.authority.name} ${known.id}` : uri.replace(/^https?:\/\/(www\.)?/, "");
}
