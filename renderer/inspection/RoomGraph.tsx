import { useTheme } from "@mui/material/styles";
import { useMemo, type ReactElement } from "react";
import type { IfcRoom, IfcRoomConnection } from "../../shared/ifc";
import { t, tn } from "../i18n";
import { joined } from "../i18n/texts";
import { layOutRooms } from "./room-layout";
import { withUnit } from "./fact-texts";

interface RoomGraphProps {
  rooms: IfcRoom[];
  connections: IfcRoomConnection[];
  onPick(room: IfcRoom): void;
}

/** The rooms of one storey as dots, joined where a door leads from one to the other. */
export function RoomGraph({ rooms, connections, onPick }: RoomGraphProps): ReactElement {
  const { primary, secondary, text, background } = useTheme().palette;
  const roomy = rooms.length <= 14;
  const [width, height] = [330, roomy ? Math.min(230, 50 + 40 * rooms.length) : 330];
  const places = useMemo(
    () => layOutRooms(rooms, width, height, Math.min(roomy ? 52 : 20, 240 / Math.sqrt(rooms.length))),
    [rooms, width, height, roomy],
  );
  const placeOf = new Map(rooms.map(({ instance }, i) => [instance, places[i]]));
  const leadsOut = new Set(connections.filter(({ to }) => to === null).map(({ from }) => from));
  return (
    <svg
      role="group"
      aria-label={t("Rooms joined by doors")}
      viewBox={`0 0 ${width} ${height}`}
      style={{ display: "block" }}
    >
      {connections.map(({ from, to }, i) => {
        const start = placeOf.get(from);
        const end = to === null ? undefined : placeOf.get(to);
        if (!start || !end) return null;
        const [[x1, y1], [x2, y2]] = [start, end];
        return <line key={i} x1={x1} y1={y1} x2={x2} y2={y2} stroke={text.secondary} strokeWidth={1.5} />;
      })}
      {rooms.map((room, i) => {
        const name = room.longName || room.name || `#${room.instance}`;
        const doors = connections.filter(({ from, to }) => from === room.instance || to === room.instance).length;
        const label = joined(
          ", ",
          name,
          withUnit(room.areaSquareMetres, "m²"),
          tn(doors, "{count} door", "{count} doors"),
        );
        return (
          <g
            key={room.instance}
            role="button"
            tabIndex={0}
            aria-label={label}
            transform={`translate(${places[i].join(" ")})`}
            cursor="pointer"
            onClick={() => onPick(room)}
            onKeyDown={({ key }) => (key === "Enter" || key === " ") && onPick(room)}
          >
            <title>{label}</title>
            <circle
              r={roomy ? 9 : 5}
              fill={leadsOut.has(room.instance) ? secondary.main : primary.main}
              stroke={background.paper}
              strokeWidth={2}
            />
            {roomy && (
              <text
                y={22}
                textAnchor="middle"
                fontSize={11}
                fill={text.primary}
                stroke={background.paper}
                strokeWidth={3}
                paintOrder="stroke"
              >
                {name.length > 16 ? `${name.slice(0, 15)}…` : name}
              </text>
            )}
          </g>
        );
      })}
    </svg>
  );
}
