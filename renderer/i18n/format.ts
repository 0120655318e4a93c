import { quantities, type Quantities } from "../../shared/i18n/quantities";
import { locale } from "./index";

const byLocale = new Map<string, Quantities>();

/** Numbers, sizes, lengths and dates in the user's spelling: `format().bytes(n)`. */
export function format(): Quantities {
  const name = locale();
  const found = byLocale.get(name) ?? quantities(name);
  byLocale.set(name, found);
  return found;
}
