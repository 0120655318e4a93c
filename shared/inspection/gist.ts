import { msg, type Message } from "../i18n/message";
import type { Quantities } from "../i18n/quantities";
import type { FormatIdentification, Inspection } from "./inspection";

export function formatName({ name, version }: FormatIdentification): string {
  return version && !name.includes(version) ? `${name} ${version}` : name;
}

/** What is in a scan or model, in a few words. */
export function gist({ e57, ifc, status }: Inspection, { number }: Quantities): Message[] {
  const counted = (count: number, one: string, many: string): Message => ({
    text: count === 1 ? one : many,
    values: { count: number(count) },
  });
  // Without its table of contents, what a file holds is unknown, not nothing.
  if (e57?.scans.length === 0 && status === "damaged") return [];
  if (e57) {
    return [
      counted(e57.scans.length, msg("{count} scan"), msg("{count} scans")),
      counted(e57.points, msg("{count} point"), msg("{count} points")),
      ...(e57.images.length > 0 ? [counted(e57.images.length, msg("{count} image"), msg("{count} images"))] : []),
    ];
  }
  if (!ifc) return [];
  return [
    counted(ifc.counts.storeys, msg("{count} storey"), msg("{count} storeys")),
    counted(ifc.counts.spaces, msg("{count} room"), msg("{count} rooms")),
    counted(ifc.counts.products, msg("{count} component"), msg("{count} components")),
  ];
}
