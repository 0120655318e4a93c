import { phrase, verbatim } from "../../i18n";
import { excerpt } from "../../io";
import { elementsCalled, unknownElement } from "./element-names";
import { addValue, nothingImported, type ImportedMetadata } from "./imported";

/** Reads `--set` or `--default` options, each `asset.ELEMENT=VALUE` or `object.ELEMENT=VALUE`. Repeating one gives several values. */
export function readSettings(settings: string[], flag = "--set"): ImportedMetadata {
  const imported = nothingImported(flag);
  for (const setting of settings) {
    const [, name = setting, text] = /^([^=]*)=(.*)$/s.exec(setting) ?? [];
    const place = verbatim(`${flag} ${excerpt(name)}`);
    const [element, other] = elementsCalled(name);
    if (!element || other) imported.problems.push({ place, message: unknownElement(name) });
    else if (!text?.trim()) imported.problems.push({ place, message: phrase("It has no value. Write NAME=VALUE.") });
    else if (element.measured)
      imported.notes.push({ place, message: phrase("Passed over: this is measured from each file.") });
    else addValue(element.scope === "asset" ? imported.asset : imported.allObjects, element, { text, place }, imported);
  }
  return imported;
}
