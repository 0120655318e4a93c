import { msg } from "../i18n/message";

/** What is counted in a model, subtypes included. These entities mean the same in every release. */
export const countedEntities: { name: string; label: string; entity: string }[] = [
  { name: "storeys", label: msg("Storeys"), entity: "IfcBuildingStorey" },
  { name: "spaces", label: msg("Spaces"), entity: "IfcSpace" },
  { name: "walls", label: msg("Walls"), entity: "IfcWall" },
  { name: "windows", label: msg("Windows"), entity: "IfcWindow" },
  { name: "doors", label: msg("Doors"), entity: "IfcDoor" },
  { name: "columns", label: msg("Columns"), entity: "IfcColumn" },
  { name: "types", label: msg("Element types"), entity: "IfcTypeObject" },
  { name: "groups", label: msg("Groups, zones and systems"), entity: "IfcGroup" },
  { name: "processes", label: msg("Tasks and events"), entity: "IfcProcess" },
  { name: "controls", label: msg("Schedules, costs and permits"), entity: "IfcControl" },
  { name: "resources", label: msg("Resources"), entity: "IfcResource" },
  { name: "actors", label: msg("Actors"), entity: "IfcActor" },
];
