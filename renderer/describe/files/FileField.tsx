import { memo, type ReactElement } from "react";
import { isStandIn, type DepositFile, type DescribedValue } from "../../../shared/deposit";
import { setObjectValues } from "../../../shared/describe";
import type { BuildmElement } from "../../../shared/metadata";
import { useDeposit } from "../../stores/deposit";
import { changeDescriptions } from "../change";
import { changeAndFocus, FieldFrame } from "../fields/FieldFrame";
import { Offers } from "../fields/Offers";
import { ValueRows } from "../fields/ValueRows";
import { MixedValues } from "./MixedValues";
import { fileOffers } from "./file-offers";

const none: DescribedValue[] = [];

/** Up to this many files take each keystroke without delay. */
const liveFiles = 200;

interface FileFieldProps {
  element: BuildmElement;
  required: boolean;
  files: DepositFile[];
}

/** Typing in one field must not redraw all the others. */
function looksTheSame(before: FileFieldProps, { element: { name }, required, files }: FileFieldProps): boolean {
  const same = (a: DepositFile, b: DepositFile): boolean =>
    a === b || (a.id === b.id && a.inspection === b.inspection && a.description[name] === b.description[name]);
  return (
    before.required === required &&
    before.files.length === files.length &&
    files.every((file, at) => same(file, before.files[at]))
  );
}

/** One element of one file, or of many at once. */
export const FileField = memo(function FileField({ element, required, files }: FileFieldProps): ReactElement | null {
  const submitter = useDeposit((deposit) => deposit.submitter);
  const { name } = element;
  // No two files share an identifier, and a size is not edited.
  if (files.length > 1 && (element.measured || name === "Identifier")) return null;

  const valuesOf = (file: DepositFile): DescribedValue[] => file.description[name] ?? none;
  const first = valuesOf(files[0]);
  const isLikeFirst = (values: DescribedValue[]): boolean =>
    values.length === first.length &&
    values.every(({ text, uri }, at) => text === first[at].text && uri === first[at].uri);
  const empty = files.filter((file) => valuesOf(file).length === 0);

  function set(
    targets: DepositFile[],
    values: (file: DepositFile) => DescribedValue[] | undefined,
    mergeKey?: string,
  ): void {
    const ids = new Set(targets.map(({ id }) => id));
    changeDescriptions(
      (deposit) => setObjectValues(deposit, element, (file) => (ids.has(file.id) ? values(file) : undefined)),
      mergeKey,
    );
  }
  /** A value that stays keeps the origin that it has in each file. */
  const inFile = (file: DepositFile, value: DescribedValue): DescribedValue => {
    const own = valuesOf(file).find(({ text }) => text === value.text);
    const isAnothers = "fileId" in value.origin && value.origin.fileId !== file.id;
    return { ...value, origin: own?.origin ?? (isAnothers ? { kind: "typed" } : value.origin) };
  };
  const offers = fileOffers(element, files, empty, submitter).map(({ targets, valuesFor, ...offer }) => ({
    ...offer,
    onUse: () => changeAndFocus(element.key, () => set(targets, valuesFor)),
  }));

  return (
    <FieldFrame element={element} missing={required && empty.length > 0}>
      {files.every((file) => isLikeFirst(valuesOf(file))) ? (
        <ValueRows
          {...{ element, required }}
          values={first}
          live={files.length <= liveFiles}
          onChange={(values, mergeKey) => set(files, (file) => values.map((value) => inFile(file, value)), mergeKey)}
        />
      ) : (
        <MixedValues
          {...{ element, files }}
          empty={files.filter((file) => valuesOf(file).every(isStandIn))}
          onSet={(targets, value) => set(targets, () => [value])}
          onAdd={(value) =>
            set(files, (file) =>
              valuesOf(file).some(({ text }) => text === value.text) ? undefined : [...valuesOf(file), value],
            )
          }
        />
      )}
      <Offers offers={offers} folded={empty.length === 0} />
    </FieldFrame>
  );
}, looksTheSame);
