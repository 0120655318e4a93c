import { phrase, type Message, type MessageValue } from "../../../i18n";
import { TypeKind, type ExpressType } from "../../schema/express-type";
import { quoted } from "../../wording";
import { equals, type Constraint, type IdsValue } from "../constraint";
import { someOf } from "./entities";
import { respelling, withRemedy } from "./spelling";

const isTruthValue = ({ values }: ExpressType): boolean => values !== null && values.size <= 3 && values.has("T");
const isNumeric = ({ kind }: ExpressType): boolean =>
  kind === TypeKind.Integer || kind === TypeKind.Real || kind === TypeKind.Number;

/** The values of a type that a text may stand for. */
function readings(text: string, type: ExpressType): IdsValue[] {
  if (type.kind === TypeKind.String) return [text];
  if (isTruthValue(type)) return [true, false];
  if (type.values) return [...type.values];
  if (!isNumeric(type)) return [];
  return [type.kind === TypeKind.Integer ? { integer: Number(text) } : { real: Number(text) }];
}

function canMatch(value: Constraint, type: ExpressType): boolean {
  if (value.literals) return value.literals.some((text) => readings(text, type).some(value.matches));
  if (type.values) return readings("", type).some(value.matches);
  return type.kind === TypeKind.String ? value.takes.text : isNumeric(type) && value.takes.number;
}

/** Why a value, or one of those that it lists, can match nothing of these types. `holder` is what has them. */
export function valueFault(value: Constraint, types: ExpressType[], holder: MessageValue): Message | null {
  // Editors list all three values of a logical.
  const stray = value.literals?.find(
    (text) =>
      !types.some((type) => readings(text, type).some((reading) => equals(reading, text))) &&
      !(/^unknown$/i.test(text) && types.some(isTruthValue)),
  );
  if (stray === undefined && types.some((type) => canMatch(value, type))) return null;
  const fault = phrase("{holder} can have no value that is {value}.", {
    holder,
    value: stray === undefined ? value.description : quoted(stray),
  });
  return withRemedy(fault, remedyFor(types[0], stray ?? ""));
}

function remedyFor(type: ExpressType, text: string): Message {
  if (isTruthValue(type)) return phrase("Write true or false, in lower case.");
  const listed = [...(type.values ?? [])];
  if (type.values) return respelling(text, listed, phrase("Write {name}.", { name: someOf(listed) }));
  if (type.kind === TypeKind.Integer) return phrase("Write a whole number such as 42, or bounds.");
  if (isNumeric(type)) return phrase("Write a number such as 42.5, without a unit, or bounds.");
  if (type.kind === TypeKind.String) return phrase("It is a text: write a text or a pattern.");
  return phrase("It is a list, an object or a select: remove <value>.");
}
