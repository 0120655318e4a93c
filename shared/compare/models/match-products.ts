import { pairUp, withinTolerance, type Equality, type Pairing } from "../metrics";
import type { ComparedProduct } from "../properties";
import { grouped } from "./appearance";
import { productKey, statement } from "./statements";

export interface ProductPairing extends Pairing<ComparedProduct> {
  /** Those of the pairs whose GlobalIds differ. */
  renewed: [ComparedProduct, ComparedProduct][];
}

/** How many namesakes with the same x are tried, which keeps a heap of them from taking quadratic time. */
const neighboursTried = 2000;

const links = /@(\w+)/g;

export function isPlacedAlike(
  { placement: a }: ComparedProduct,
  { placement: b }: ComparedProduct,
  near: Equality,
): boolean {
  return near(a.slice(0, 3), b.slice(0, 3)) && withinTolerance(1e-6)(a.slice(3), b.slice(3));
}

const kindOf = ({ type, name }: ComparedProduct): string => `${type} ${name}`;
const placeOf = (product: ComparedProduct): string => `${kindOf(product)} ${product.placement.join()}`;
const shapeOf = ({ statements = "" }: ComparedProduct): string => /^(\S+) shape$/m.exec(statements)?.[1] ?? "";

/** A product's statements, with its links to others under new keys. */
export function relinked({ statements = "" }: ComparedProduct, newKey: (key: string) => string): string {
  return statements.replace(/^\S*@\S*/gm, (all) => {
    const renamed = all.replace(links, (_, key: string) => `@${newKey(key)}`);
    return [...new Set(renamed.split(","))].sort().join();
  });
}

/** All that a product is, apart from GlobalIds. */
export function likenessOf(product: ComparedProduct): string {
  return statement(
    placeOf(product),
    relinked(product, () => ""),
  );
}

/** By GlobalId. With `byPlace`, those that are left over by type, name and place, the most alike first. */
export function matchProducts(
  a: ComparedProduct[],
  b: ComparedProduct[],
  near: Equality,
  byPlace: boolean,
): ProductPairing {
  // Faulty files give one GlobalId to several products, so those that are wholly the same are paired first.
  const known = pairUp(a, b, [(p) => `${p.globalId} ${p.type} ${p.placement.join()} ${p.aspects}`, (p) => p.globalId]);
  if (!byPlace || known.removed.length === 0 || known.added.length === 0) return { ...known, renewed: [] };
  const surroundings = new Map([...surroundingsIn(a), ...surroundingsIn(b)]);
  const exact = pairUp(known.removed, known.added, [
    (p) => surroundings.get(p),
    likenessOf,
    (p) => `${placeOf(p)} ${shapeOf(p)}`,
  ]);
  const shaped = pairNearby(exact, near, (p) => `${kindOf(p)} ${shapeOf(p)}`);
  const { pairs: renewed, removed, added } = pairNearby(shaped, near, kindOf);
  return { pairs: [...known.pairs, ...renewed], removed, added, renewed };
}

/** Many exporters put all products at the origin, and give many one name. What they belong to tells them apart. */
function surroundingsIn(products: ComparedProduct[]): Map<ComparedProduct, string> {
  const likenesses = new Map(products.map((product) => [productKey(product.globalId), likenessOf(product)]));
  const around = (product: ComparedProduct): string => relinked(product, (key) => likenesses.get(key) ?? "");
  return new Map(products.map((product) => [product, statement(placeOf(product), around(product))]));
}

function pairNearby(
  { pairs, removed, added }: Pairing<ComparedProduct>,
  near: Equality,
  key: (product: ComparedProduct) => string,
): Pairing<ComparedProduct> {
  const x = ({ placement }: ComparedProduct): number => placement.at(0) ?? 0;
  // Both from the highest x down, with the waiting ones taken from the end.
  const waiting = grouped([...added].sort((p, q) => x(p) - x(q)).map((p): [string, ComparedProduct] => [key(p), p]));
  const found = new Map<ComparedProduct, ComparedProduct>();
  for (const product of [...removed].sort((p, q) => x(q) - x(p))) {
    const namesakes = waiting.get(key(product)) ?? [];
    const isPassed = (other?: ComparedProduct): boolean =>
      !!other && x(other) > x(product) && !near(x(other), x(product));
    while (isPassed(namesakes.at(-1))) namesakes.pop();
    const last = Math.max(0, namesakes.length - neighboursTried);
    for (let at = namesakes.length - 1; at >= last && near(x(product), x(namesakes[at])); at--) {
      if (!isPlacedAlike(product, namesakes[at], near)) continue;
      found.set(product, namesakes.splice(at, 1)[0]);
      break;
    }
  }
  const taken = new Set(found.values());
  return {
    pairs: [...pairs, ...found],
    removed: removed.filter((product) => !found.has(product)),
    added: added.filter((product) => !taken.has(product)),
  };
}
