import { msg, phrase, type MessageValue } from "../../i18n";

/** The names that records use for what is not called by a name of IFC's or of the model's own. */
const ownNames = new Set([
  msg("class"),
  msg("placement"),
  msg("shape"),
  msg("colours"),
  msg("material's colours"),
  msg("face colours"),
  msg("textures"),
  msg("layers"),
  msg("whole"),
  msg("storey or space"),
  msg("type"),
  msg("material"),
  msg("classification"),
  msg("documents"),
  msg("groups"),
  msg("space boundaries"),
  msg("metres per unit of length"),
  msg("name"),
  msg("site position"),
  msg("site elevation"),
  msg("true north"),
  msg("world origin"),
  msg("world axes"),
  msg("map origin"),
  msg("map rotation"),
  msg("map scale"),
  msg("map unit"),
  msg("reference system"),
  msg("geodetic datum"),
  msg("vertical datum"),
]);

export function nameWording(name: string): MessageValue {
  const ofType = /^type's (.*)/.exec(name)?.[1];
  const wording = (own: string): MessageValue => (ownNames.has(own) ? { text: own } : own);
  return ofType ? phrase("type's {name}", { name: wording(ofType) }) : wording(name);
}
