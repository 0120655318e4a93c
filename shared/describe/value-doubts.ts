import type { Deposit, DepositFile, DescribedValue, Description } from "../deposit";
import { phrase, type Message } from "../i18n";
import { excerpt } from "../io";
import { buildmElements, type BuildmElement, type Scope } from "../metadata";
import { candidatesOf } from "./candidates";
import type { Doubt } from "./doubts";

type Doubted = { element: BuildmElement; wording: Message };

/** This runs after every edit, and most edits touch few files. */
const known = new WeakMap<DepositFile, Doubted[]>();

/**
 * Values that were taken from a file as beyond doubt, and that a better reader now doubts. Most of them leave by
 * themselves, but not from a field that a person has added to or decided on.
 */
export function valueDoubts({ asset, files }: Deposit): Doubt[] {
  const ofBuilding = doubtedIn(asset, "asset", (id) => files.find((file) => file.id === id));
  const doubts = new Map<BuildmElement, Doubt>();
  const add = ({ element, wording }: Doubted): Doubt => {
    const doubt = doubts.get(element) ?? { code: "description-value", element, wording, fileIds: [] };
    doubts.set(element, doubt);
    return doubt;
  };
  ofBuilding.filter(({ element }) => element.input !== "longitude").forEach(add);
  for (const file of files) {
    const doubted =
      known.get(file) ?? doubtedIn(file.description, "object", (id) => (id === file.id ? file : undefined));
    known.set(file, doubted);
    for (const each of doubted) add(each).fileIds.push(file.id);
  }
  return [...doubts.values()];
}

function doubtedIn(description: Description, scope: Scope, fileOf: (id: string) => DepositFile | undefined): Doubted[] {
  const doubtAbout = (element: BuildmElement, { text, origin }: DescribedValue): Doubted[] => {
    const file = origin.kind === "extracted" && !origin.doubted && fileOf(origin.fileId);
    if (!file) return [];
    const same = candidatesOf(file).filter((said) => said.element === element && said.value.text === text);
    const doubt = same.every(({ doubt }) => doubt) && same[0]?.doubt;
    if (!doubt) return [];
    const values = { value: excerpt(text), file: file.path, doubt: { text: doubt } };
    return [{ element, wording: phrase("“{value}” was taken from {file}. {doubt}", values) }];
  };
  return buildmElements[scope].flatMap((element) =>
    (description[element.name] ?? []).flatMap((value) => doubtAbout(element, value)).slice(0, 1),
  );
}
