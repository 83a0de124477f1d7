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

/** Infinite where either position is unknown. @param {{latitude?: number, longitude?: number}} place */
export function metresTo({ latitude, longitude }) {
  if (!lastPosition || latitude == null || longitude == null) return Infinity;
  const east = (longitude - lastPosition.longitude) * Math.cos((latitude * Math.PI) / 180);
  return Math.hypot(latitude - lastPosition.latitude, east) * METRES_PER_DEGREE;
}
