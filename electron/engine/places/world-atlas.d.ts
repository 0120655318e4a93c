// Spares the compiler from working out the type of three megabytes of numbers.
declare module "world-atlas/land-10m.json" {
  const coasts: import("../../../shared/geo").Coasts;
  export default coasts;
}
