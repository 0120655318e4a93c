import { useState, type ReactElement } from "react";
import type { DescribedValue } from "../../../shared/deposit";
import type { BuildmElement } from "../../../shared/metadata";
import { changeAndFocus, fieldId } from "./FieldFrame";
import { ValueRow, type Editing } from "./ValueRow";

interface ValueRowsProps extends Editing {
  element: BuildmElement;
  values: DescribedValue[];
  required: boolean;
  /** Changes with the same `mergeKey` are undone together. */
  onChange(values: DescribedValue[], mergeKey?: string): void;
}

/** A box for each value of an element, and at least one. */
export function ValueRows({ element, values, onChange, ...editing }: ValueRowsProps): ReactElement {
  const [addingAfter, setAddingAfter] = useState<DescribedValue[] | null>(null);
  const count = Math.max(1, values.length + Number(addingAfter === values));

  function change(index: number, value: DescribedValue | null, session?: number): void {
    const changed = [...values.slice(0, index), ...(value ? [value] : []), ...values.slice(index + 1)];
    setAddingAfter(null);
    if (value || index < values.length) onChange(changed, session === undefined ? undefined : `typing ${session}`);
  }

  return (
    <>
      {Array.from({ length: count }, (_, index) => (
        <ValueRow
          key={index}
          {...editing}
          element={element}
          id={fieldId(element.key) + (index || "")}
          index={index}
          value={values[index]}
          onChange={(value, session) => change(index, value, session)}
          onAdd={element.repeatable && index === count - 1 ? () => setAddingAfter(values) : undefined}
          onRemove={count > 1 ? () => changeAndFocus(element.key, () => change(index, null)) : undefined}
        />
      ))}
    </>
  );
}
