// Makes a chosen picture ready to keep and send.

import { definition } from "../common/definition.js";
import { t } from "../common/language.js";

const LONGEST_SIDE = 2048;
const PREVIEW_SIDE = 800;

/** Told by content, as on the server: JPEG, PNG, WebP or HEIC. @param {File} file */
async function isPhoto(file) {
  const head = String.fromCharCode(...new Uint8Array(await file.slice(0, 12).arrayBuffer()));
  return /^(\xff\xd8\xff|\x89PNG|RIFF.{4}WEBP|.{4}ftyp(hei|hev|mif1|msf1))/s.test(head);
}

/** @param {string} url @returns {Promise<HTMLImageElement | null>} Null where this browser cannot decode it. */
export function loadImage(url) {
  return new Promise((resolve) => {
    const image = new Image();
    Object.assign(image, { onload: () => resolve(image), onerror: () => resolve(null), src: url });
  });
}

/**
 * Draws straight onto a small canvas, since iOS turns a full-size one black. The browser applies the
 * EXIF orientation and writes none, so nothing can turn the picture twice.
 * @param {HTMLImageElement} image @param {number} longestSide @param {number} quality
 */
async function shrunk(image, longestSide, quality) {
  const scale = Math.min(1, longestSide / Math.max(image.naturalWidth, image.naturalHeight));
  const [width, height] = [image.naturalWidth, image.naturalHeight].map((side) =>
    Math.max(1, Math.round(side * scale)),
  );
  const canvas = Object.assign(document.createElement("canvas"), { width, height });
  const context = canvas.getContext("2d");
  if (!context) return undefined;
  Object.assign(context, { fillStyle: "#fff", imageSmoothingQuality: "high" });
  context.fillRect(0, 0, width, height);
  context.drawImage(image, 0, 0, width, height);
  /** @type {Blob | null} */
  const jpeg = await new Promise((resolve) => canvas.toBlob(resolve, "image/jpeg", quality));
  // Safari counts a canvas against its memory until it is emptied.
  canvas.width = canvas.height = 0;
  return jpeg?.arrayBuffer();
}

/**
 * What the device cannot shrink, such as HEIC in Chromium, is kept as it is and has no preview.
 * Throws an error that names the file.
 * @param {File} file
 */
export async function preparePhoto(file) {
  const { name } = file;
  const limit = definition.maxPhotoMb;
  if (file.size > limit * 1024 * 1024)
    throw new Error(t("{name} is larger than the limit of {limit} MB.", { name, limit }));
  if (!(await isPhoto(file))) throw new Error(t("{name} is not a JPEG, PNG, WebP or HEIC image.", { name }));
  const url = URL.createObjectURL(file);
  try {
    const image = await loadImage(url);
    const content = (image && (await shrunk(image, LONGEST_SIDE, 0.82))) ?? (await file.arrayBuffer());
    return { content, preview: image ? await shrunk(image, PREVIEW_SIDE, 0.7) : undefined };
  } finally {
    URL.revokeObjectURL(url);
  }
}
