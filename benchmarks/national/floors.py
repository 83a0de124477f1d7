"""The least that the same stack could do: one raw insert for a save or a row, and raw rows into `csv.writer`.

Run as a module, it serves the first on the database file that it is given.
"""

import csv
import io
import json
import sqlite3
import sys
import threading
import time
from contextlib import closing
from uuid import uuid4

import uvicorn
from fastapi import FastAPI, Request, Response
from fastapi.concurrency import run_in_threadpool

from app.http.listening import listen

_DURABLE_TABLE = "PRAGMA journal_mode=WAL; PRAGMA synchronous=FULL; CREATE TABLE saves (id PRIMARY KEY, body)"


def serve_bare_route(file):
    app, turn = FastAPI(), threading.Lock()
    database = sqlite3.connect(file, isolation_level=None, check_same_thread=False)
    database.executescript(_DURABLE_TABLE)

    def insert(*row):
        with turn:
            database.execute("INSERT INTO saves VALUES (?, ?)", row)

    @app.put("/api/v1/screenings/{screening_id}")
    async def save(screening_id: str, request: Request):
        await run_in_threadpool(insert, screening_id, await request.body())
        return Response(status_code=201)

    listener = listen("127.0.0.1", 0)
    print(f"http://127.0.0.1:{listener.getsockname()[1]}", file=sys.stderr, flush=True)
    uvicorn.Server(uvicorn.Config(app, log_level="warning")).run([listener])


def bare_load_seconds(table, file):
    """A UUID and one JSON text for each row."""
    started = time.perf_counter()
    with closing(sqlite3.connect(file)) as database, table.open(encoding="utf-8-sig", newline="") as lines:
        database.executescript(_DURABLE_TABLE)
        rows = ((str(uuid4()), json.dumps(row, ensure_ascii=False)) for row in csv.DictReader(lines))
        database.executemany("INSERT INTO saves VALUES (?, ?)", rows)
        database.commit()
    seconds = time.perf_counter() - started
    file.unlink()
    return seconds


def raw_export_rate(exported, file):
    """Rows a second, from a plain table with the very cells that Larzeh exported."""
    header, *rows = csv.reader(io.StringIO(exported.decode("utf-8-sig"), newline=""))
    with closing(sqlite3.connect(file)) as database:
        database.execute(f"CREATE TABLE plain ({', '.join(f'c{index}' for index in range(len(header)))})")
        database.executemany(
            f"INSERT INTO plain VALUES ({', '.join('?' * len(header))})",
            ([cell or None for cell in row] for row in rows),
        )
        database.commit()
        started = time.perf_counter()
        csv.writer(io.StringIO()).writerows(database.execute("SELECT * FROM plain"))
        return len(rows) / (time.perf_counter() - started)


if __name__ == "__main__":
    serve_bare_route(sys.argv[-1])
