import { checkPosition, type Address, type PositionCheck } from "./check-position";
import type { Gazetteer } from "./gazetteer";
import { isOnEarth, type Position } from "./position";
import { metresOffshore, type Coasts } from "./sea";

/** The coasts are rough: they lack piers, new land and small islands. So what is this near a town or a coast is ashore. */
const ashoreMetres = { ofTown: 20_000, ofCoast: 8_000 };

/** What Datestone knows of the world without a network. */
export class Atlas {
  constructor(
    readonly gazetteer: Gazetteer,
    private readonly loadCoasts: () => Promise<Coasts>,
  ) {}

  /** Holds a position against the address, the sea and where people live. Countries are named in `language`. */
  async check(position: Position, address: Address, language: string): Promise<PositionCheck> {
    const nearest = isOnEarth(position) ? this.gazetteer.nearest(position) : null;
    const isAtSea =
      nearest !== null &&
      nearest.metres > ashoreMetres.ofTown &&
      metresOffshore(await this.loadCoasts(), position) > ashoreMetres.ofCoast;
    return checkPosition(this.gazetteer, { position, nearest, isAtSea }, address, language);
  }
}
