export function CatalogueScreen(): null {
  return null;
}
