// Where the tablet is.

import { t } from "../common/language.js";

/** @typedef {{latitude: number, longitude: number, accuracy: number}} Position */

const METRES_PER_DEGREE = 111_195;

/** @type {Position | null} */
export let lastPosition = null;

/** @param {number} maximumAge In milliseconds. @returns {Promise<Position>} Rejects with a message for the user. */
export function locate(maximumAge) {
  return new Promise((resolve, reject) => {
    navigator.geolocation.getCurrentPosition(
      ({ coords: { latitude, longitude, accuracy } }) =>
        resolve((lastPosition = { latitude, longitude, accuracy })),
      (error) => {
        const denied = isSecureContext
          ? t("This site may not use the location. Allow it in the browser's settings.")
          : t("GPS needs HTTPS.");
        reject(
          new Error(
            error.code === error.PERMISSION_DENIED
              ? denied
              : t("No position was found. Try again under open sky."),
          ),
        );
      },
      { enableHighAccuracy: true, timeout: 45_000, maximumAge },
    );
  });
}

/** @typedef {{latitude?: number, longitude?: number}} Place */

/** Infinite where either position is unknown. @param {Place} one @param {Place} other */
export function metresBetween(one, other) {
  if (one.latitude == null || one.longitude == null || other.latitude == null || other.longitude == null)
    return Infinity;
  const east = (one.longitude - other.longitude) * Math.cos((one.latitude * Math.PI) / 180);
  return Math.hypot(one.latitude - other.latitude, east) * METRES_PER_DEGREE;
}

/** @param {Place} place */
export const metresTo = (place) => metresBetween(place, lastPosition ?? {});

/** @param {{latitude: number, longitude: number, accuracy?: number}} position */
export function asAnswers({ latitude, longitude, accuracy }) {
  return {
    latitude: Number(latitude.toFixed(6)),
    longitude: Number(longitude.toFixed(6)),
    location_accuracy_m: accuracy == null ? null : Math.min(Math.ceil(accuracy), 1e6),
  };
}
