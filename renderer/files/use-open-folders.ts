import { useCallback, useState } from "react";
import type { Folder } from "../../shared/deposit";
import { foldersAbove } from "../../shared/paths";
import { currentDeposit } from "../stores/deposit";
import { useNavigation } from "../stores/navigation";

/** A deposit of more files begins with its folders closed. */
const filesShownAtFirst = 100;

interface Choices {
  depositId: string;
  /** What holds for a folder that was not opened or closed by itself. */
  all?: boolean;
  byPath: ReadonlyMap<string, boolean>;
}

export interface OpenFolders {
  isOpen(folder: Folder): boolean;
  setOpen(folder: Folder, open: boolean): void;
  setAllOpen(open: boolean): void;
}

/** Kept, so that a look at a file leads back to the tree as it was. */
let last: Choices | undefined;

/** The file that another step was showing must be in view. */
function firstChoices(): Choices {
  const { id, files } = currentDeposit();
  const before: Choices = last?.depositId === id ? last : { depositId: id, byPath: new Map() };
  const { fileId } = useNavigation.getState();
  const above = foldersAbove(files.filter((file) => file.id === fileId).map(({ path }) => path));
  return { ...before, byPath: new Map([...before.byPath, ...above.map((path) => [path, true] as const)]) };
}

export function useOpenFolders(fileCount: number): OpenFolders {
  const [choices, setChoices] = useState(firstChoices);
  const [isSmall] = useState(fileCount <= filesShownAtFirst);
  const choose = (change: Partial<Choices>): void => setChoices((last = { ...choices, ...change }));
  return {
    isOpen: useCallback(({ path }) => choices.byPath.get(path) ?? choices.all ?? isSmall, [choices, isSmall]),
    setOpen: ({ path }, open) => choose({ byPath: new Map(choices.byPath).set(path, open) }),
    setAllOpen: (all) => choose({ all, byPath: new Map() }),
  };
}
