import type { Deposit, DepositFile, DescribedValue, Description, FileRelation, Origin } from "../../deposit";
import { phrase, plural, type Message } from "../../i18n";
import { excerpt } from "../../io";
import {
  buildmElements,
  uuidIdentifier,
  uuidIn,
  xsdText,
  type BuildmElement,
  type PlainValue,
  type Scope,
} from "../../metadata";
import { setAssetValues, setFileValues } from "../edit";
import { generatedIdentifier } from "../fill";
import { Chains, relationKey } from "../relations";
import type { ImportedMetadata, ImportedObject, PlainDescription, Remark, Remarks } from "./imported";
import { fileMatcher, folderMatcher, type Folder } from "./match-files";

export interface Change {
  /** Null for the building. */
  fileId: string | null;
  element: BuildmElement;
  before: DescribedValue[];
  after: PlainValue[];
}

/** What an import would do to a deposit. Whatever it leaves empty or gives unchanged stays as it is. */
export interface ImportPlan {
  changes: Change[];
  relations: FileRelation[];
  problems: Remark[];
  notes: Remark[];
}

export function planImport(deposit: Deposit, imported: ImportedMetadata): ImportPlan {
  const remarks = { problems: [...imported.problems], notes: [...imported.notes] };
  const { matches, folders, general } = matchObjects(deposit.files, imported, remarks);
  const described = inheritedFrom(folders);
  for (const [fileId, { description }] of matches) described.set(fileId, { ...described.get(fileId), ...description });
  const parts = takeRelations(deposit.files, described);
  const changes = [
    ...changesTo("asset", null, deposit.asset, imported.asset),
    ...deposit.files.flatMap((file) =>
      changesTo("object", file.id, file.description, {
        ...forOneOf(deposit.files, file, general),
        ...described.get(file.id),
      }),
    ),
  ];

  const fileIds = new Map([...matches].map(([fileId, object]) => [object.id, fileId]));
  const stated = imported.relations.map(({ kind, from, to }) => ({
    kind,
    from: fileIds.get(from) ?? "",
    to: fileIds.get(to) ?? "",
  }));
  const known = new Set(deposit.relations.map(relationKey));
  const isNew = (relation: FileRelation): boolean => {
    const key = relationKey(relation);
    if (known.has(key)) return false;
    known.add(key);
    return true;
  };
  const offered = [...stated, ...parts].filter(({ from, to }) => from && to && from !== to).filter(isNew);
  return { changes, relations: withoutCircles(deposit, offered, remarks.problems), ...remarks };
}

function withoutCircles({ files, relations }: Deposit, offered: FileRelation[], problems: Remark[]): FileRelation[] {
  const paths = new Map(files.map(({ id, path }) => [id, path]));
  const chains = new Chains(relations);
  return offered.filter((relation) => {
    if (chains.add(relation)) return true;
    const values = { from: paths.get(relation.from) ?? "", to: paths.get(relation.to) ?? "" };
    const message = phrase("The relation of {from} to {to} would lead in a circle back to the same file.", values);
    problems.push({ place: null, message });
    return false;
  });
}

function matchObjects(
  files: DepositFile[],
  { objects, allObjects }: ImportedMetadata,
  { problems, notes }: Remarks,
): { matches: Map<string, ImportedObject>; folders: Map<Folder, ImportedObject>; general: PlainDescription } {
  const matches = new Map<string, ImportedObject>();
  const folders = new Map<Folder, ImportedObject>();
  const [only] = objects;
  if (objects.length === 1 && only.path === null && !only.description.name && !only.description.Identifier) {
    return { matches, folders, general: only.description };
  }
  const match = fileMatcher(files);
  let matchFolder: ReturnType<typeof folderMatcher> | undefined;
  for (const object of objects) {
    const { path, place, mustMatch } = object;
    const found = match(object);
    const named = found.length === 0 && mustMatch && path ? (matchFolder ??= folderMatcher(files))(path) : [];
    const [folder] = named;
    const fault = folder
      ? matchFault(object, named, folders.has(folder))
      : matchFault(object, found, matches.has(found[0]?.id));
    if (fault) (mustMatch ? problems : notes).push({ place, message: fault });
    else if (!folder) matches.set(found[0].id, object);
    else {
      folders.set(folder, object);
      const message = plural(
        folder.files.length,
        "{path} is a folder, so these values go to the file in it.",
        "{path} is a folder, so these values go to the {count} files in it.",
        { path: folder.path },
      );
      notes.push({ place, message });
    }
  }
  return { matches, folders, general: allObjects };
}

/** What the rows of folders say of each file. The nearest folder has the last word. */
function inheritedFrom(folders: Map<Folder, ImportedObject>): Map<string, PlainDescription> {
  const inherited = new Map<string, PlainDescription>();
  for (const [{ files }, { description }] of [...folders].sort(([a], [b]) => a.path.length - b.path.length)) {
    for (const file of files)
      inherited.set(file.id, { ...inherited.get(file.id), ...forOneOf(files, file, description) });
  }
  return inherited;
}

function matchFault(
  { path, description }: ImportedObject,
  found: { path: string }[],
  isTaken: boolean,
): Message | null {
  const name = excerpt(path ?? description.name?.[0].text ?? description.Identifier?.[0].text ?? "");
  if (found.length === 0) return phrase("The deposit has no file “{name}”, so these values go nowhere.", { name });
  if (found.length > 1) {
    return phrase("“{name}” could mean {first} or {second}. Write one of these.", {
      name,
      first: found[0].path,
      second: found[1].path,
    });
  }
  return isTaken ? phrase("{path} is described twice, under different names.", { path: found[0].path }) : null;
}

/** An identifier that is given to all files tells none apart, so each keeps one of its own in front. */
function forOneOf(files: DepositFile[], file: DepositFile, general: PlainDescription): PlainDescription {
  if (!general.Identifier || files.length === 1) return general;
  const own = file.description.Identifier?.[0] ?? generatedIdentifier(file.id);
  return {
    ...general,
    Identifier: [{ text: own.text }, ...general.Identifier.filter(({ text }) => text !== own.text)],
  };
}

/** Takes out the values of isPartOf and hasPart that name a file of the deposit, and gives them as relations. */
function takeRelations(files: DepositFile[], described: Map<string, PlainDescription>): FileRelation[] {
  const owners = new Map<string, string | null>();
  for (const { id, path, description } of files) {
    const identifiers = described.get(id)?.Identifier ?? description.Identifier ?? [];
    for (const name of [path, ...identifiers.map(({ text }) => text)])
      owners.set(name, owners.has(name) && owners.get(name) !== id ? null : id);
  }
  const relations: FileRelation[] = [];
  for (const [id, description] of described) {
    const rest = { ...description };
    for (const name of ["isPartOf", "hasPart"].filter((name) => description[name])) {
      rest[name] = description[name].filter(({ text }) => {
        const other = owners.get(text);
        if (!other || other === id) return true;
        relations.push({
          kind: "part-of",
          ...(name === "isPartOf" ? { from: id, to: other } : { from: other, to: id }),
        });
        return false;
      });
    }
    described.set(id, rest);
  }
  return relations;
}

function changesTo(scope: Scope, fileId: string | null, now: Description, given: PlainDescription): Change[] {
  return buildmElements[scope].flatMap((element) => {
    const after = given[element.name] ?? [];
    const before = replaceable(element, now[element.name] ?? [], after);
    const same = (a: PlainValue, b: PlainValue): boolean =>
      [a.text, xsdText(element, a.text)].includes(b.text) && a.edtf === b.edtf && (!b.uri || a.uri === b.uri);
    const unchanged = before.length === after.length && before.every((value, at) => same(value, after[at]));
    if (after.length === 0 || element.measured || unchanged) return [];
    return [{ fileId, element, before, after: withLinksOf(before, after) }];
  });
}

/** The building's UUID stays beside imported identifiers, unless they bring one of their own. */
function replaceable({ key }: BuildmElement, before: DescribedValue[], after: PlainValue[]): DescribedValue[] {
  if (key !== "asset.Identifier" || after.some(({ text }) => uuidIn(text))) return before;
  const uuid = uuidIdentifier(before);
  return before.filter((value) => value !== uuid);
}

/** A value that stays keeps its link, unless the import gives it another. */
function withLinksOf(before: PlainValue[], after: PlainValue[]): PlainValue[] {
  const links = new Map(before.map(({ text, uri }) => [text, uri]));
  return after.map((value) => {
    const uri = value.uri ?? links.get(value.text);
    return uri ? { ...value, uri } : value;
  });
}

export function applyImport(deposit: Deposit, { changes, relations }: ImportPlan, origin: Origin): Deposit {
  const files = new Map(deposit.files.map((file) => [file.id, file]));
  let changed = deposit;
  for (const { fileId, element, after } of changes) {
    const values = after.map((value) => ({ ...value, origin }));
    const file = fileId === null ? undefined : files.get(fileId);
    if (file) files.set(file.id, setFileValues(file, element, values));
    else if (fileId === null) changed = setAssetValues(changed, element, values);
  }
  return { ...changed, files: [...files.values()], relations: [...deposit.relations, ...relations] };
}
