// The connection to this user's IndexedDB. Each user of a tablet has a database of their own.

import { openDB } from "/static/vendor/idb.js";
import { cookie } from "../../common/language.js";

/** @import { IDBPDatabase, IDBPTransaction } from "/static/vendor/idb.js" */
/** @typedef {IDBPTransaction<unknown, string[], "readwrite">} Transaction */

export const signedInUser = () => cookie("larzeh_user");
export const userId = signedInUser();

const STORES = ["screenings", "attachments", "files", "facts"];
const [OPENING_MS, WORKING_MS] = [5000, 30_000];

/**
 * One step for each version. Add steps, and never change one: a tablet may be several releases behind.
 * A step may add stores and properties but not remove any, since an older tab may still be open.
 * @type {((database: IDBPDatabase, transaction: IDBPTransaction<unknown, string[], "versionchange">) => void)[]}
 */
const MIGRATIONS = [
  (database) => {
    database.createObjectStore("screenings", { keyPath: "id" });
    database.createObjectStore("attachments", { keyPath: "id" }).createIndex("screeningId", "screeningId");
    database.createObjectStore("files");
    database.createObjectStore("facts");
  },
];

/** @type {Promise<IDBPDatabase> | null} */
let connection = null;

function disconnect() {
  connection?.then(
    (database) => database.close(),
    () => {},
  );
  connection = null;
}

/** @param {number} [version] */
function open(version) {
  return openDB(`larzeh-${userId}`, version, {
    upgrade(database, oldVersion, _newVersion, transaction) {
      for (const step of MIGRATIONS.slice(oldVersion)) step(database, transaction);
    },
    blocking: disconnect,
    terminated: disconnect,
  });
}

function connect() {
  connection ??= open(MIGRATIONS.length).catch((error) => {
    // A tab with a newer release has already upgraded it.
    if (error.name === "VersionError") return open();
    throw error;
  });
  return connection;
}

/** Safari can leave a request unanswered for good. @template T @param {Promise<T>} promise @param {number} limit @returns {Promise<T>} */
function inTime(promise, limit) {
  return new Promise((resolve, reject) => {
    const timer = setTimeout(
      () => reject(new DOMException("The storage did not answer", "TimeoutError")),
      limit,
    );
    promise.then(resolve, reject).finally(() => clearTimeout(timer));
  });
}

/**
 * Browsers close connections under an open page, so a failure gets one more try on a new one.
 * @template T @param {(database: IDBPDatabase) => Promise<T>} work
 */
export async function withDatabase(work) {
  const attempt = async () => inTime(work(await inTime(connect(), OPENING_MS)), WORKING_MS);
  try {
    return await attempt();
  } catch {
    disconnect();
    return attempt();
  }
}

/**
 * All of it reaches the disk, or none.
 * @template T @param {(transaction: Transaction) => Promise<T>} work @returns {Promise<T>}
 */
export function writing(work) {
  return withDatabase(async (database) => {
    const transaction = database.transaction(STORES, "readwrite", { durability: "strict" });
    const result = work(transaction).catch((error) => {
      if (!transaction.error) transaction.abort();
      throw error;
    });
    return (await Promise.all([result, transaction.done]))[0];
  });
}

/** @param {string} name */
export function readFact(name) {
  return withDatabase((database) => database.get("facts", name));
}

/** @param {string} name @param {unknown} value */
export function writeFact(name, value) {
  return writing((transaction) => transaction.objectStore("facts").put(value, name));
}
