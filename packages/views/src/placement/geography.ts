// Rooms that have a latitude and a longitude are drawn as on a map: north is up, and a metre is as long across as down.
import type { Site, SiteRoom } from "@atsg/warehouse";

/** The metres in a degree of latitude. */
const DEGREE = 111_195;

const isOnEarth = (room: SiteRoom): room is SiteRoom & { latitude: number; longitude: number } =>
  room.latitude !== undefined && room.longitude !== undefined;

/**
 * The site with each room's position in metres east and south of its first room, or nothing if fewer than two rooms
 * have coordinates. A room that has none is left to be placed beside its neighbours. If every room on the map has a
 * position already, someone has moved rooms by hand, and the site is returned as it is.
 */
export function placedOnMap(site: Site): Site | undefined {
  const mapped = site.rooms.filter(isOnEarth);
  if (mapped.length < 2) return undefined;
  if (mapped.every(({ position }) => position)) return site;
  const [origin] = mapped;
  const middle = mapped.reduce((sum, { latitude }) => sum + latitude, 0) / mapped.length;
  const across = DEGREE * Math.cos((middle * Math.PI) / 180);
  const positionOf = (room: SiteRoom): SiteRoom["position"] => {
    if (!isOnEarth(room)) return undefined;
    // The short way round, for a site that lies on the 180th meridian.
    const east = ((room.longitude - origin.longitude + 540) % 360) - 180;
    const [x, y] = [east * across, (origin.latitude - room.latitude) * DEGREE].map(
      (metres) => Math.round(10 * metres) / 10,
    );
    return { x, y };
  };
  return { ...site, rooms: site.rooms.map((room) => ({ ...room, position: positionOf(room) })) };
}
