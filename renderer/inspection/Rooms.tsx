import Typography from "@mui/material/Typography";
import { useMemo, type ReactElement } from "react";
import type { IfcSummary } from "../../shared/ifc";
import { t } from "../i18n";
import { goTo } from "../stores/navigation";
import { EmptyState } from "../ui/EmptyState";
import { Group } from "./Group";
import { RoomGraph } from "./RoomGraph";
import { BarChart } from "./charts";
import { withUnit } from "./fact-texts";

export function Rooms({ fileId, ifc: { storeys, roomGraph } }: { fileId: string; ifc: IfcSummary }): ReactElement {
  const plans = useMemo(() => {
    const known = new Map(storeys.map(({ instance, name }) => [instance as number | null, name || `#${instance}`]));
    known.set(null, t("On no storey"));
    const all = [...known].map(([storey, name]) => ({
      storey,
      name,
      rooms: roomGraph.rooms.filter((room) => (known.has(room.storey) ? room.storey : null) === storey),
    }));
    return all.filter(({ rooms }) => rooms.length > 0);
  }, [storeys, roomGraph]);
  if (storeys.length === 0 && plans.length === 0) return <EmptyState title={t("This model has no storeys or rooms")} />;
  const bars = storeys.map(({ instance, name, areaSquareMetres }) => ({
    label: name || `#${instance}`,
    value: areaSquareMetres,
    text: withUnit(areaSquareMetres, "m²") ?? t("not stated"),
  }));
  return (
    <>
      {bars.length > 0 && (
        <Group title={t("Area of each storey")}>
          <BarChart bars={bars.reverse()} />
        </Group>
      )}
      {plans.map(({ storey, name, rooms }, i) => (
        <Group key={storey} title={name} folded={i > 1}>
          <RoomGraph
            rooms={rooms}
            connections={roomGraph.connections}
            onPick={({ instance }) => goTo("inspect", { fileId, target: { element: instance } })}
          />
        </Group>
      ))}
      <Typography variant="caption" component="p" color="textSecondary" sx={{ p: 1.5 }}>
        {plans.length > 0
          ? t(
              "A line is a door between two rooms. An ochre room has a door that leads outside, or to a room that is not modelled.",
            )
          : t("This model has no rooms.")}
      </Typography>
    </>
  );
}
