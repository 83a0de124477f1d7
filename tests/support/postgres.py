"""Scratch databases on the PostgreSQL server that LARZEH_TEST_POSTGRES names."""

import os
from contextlib import contextmanager
from uuid import uuid4

import psycopg
import pytest
from sqlalchemy import make_url


def postgres_server():
    if not os.environ.get("LARZEH_TEST_POSTGRES"):
        (pytest.fail if os.environ.get("CI") else pytest.skip)(
            "LARZEH_TEST_POSTGRES names no PostgreSQL server"
        )
    return os.environ["LARZEH_TEST_POSTGRES"]


@contextmanager
def scratch_database(copy_of=None):
    """Yields its address."""
    server, name = postgres_server(), f"larzeh_{uuid4().hex}"
    template = make_url(copy_of).database if copy_of else "template0"
    with psycopg.connect(server, autocommit=True) as connection:
        connection.execute(f"CREATE DATABASE {name} TEMPLATE {template} ENCODING 'UTF8'")
        try:
            yield make_url(server).set(database=name).render_as_string(hide_password=False)
        finally:
            connection.execute(f"DROP DATABASE {name} WITH (FORCE)")


@contextmanager
def shut(address):
    """Cuts a scratch database's connections, and refuses new ones meanwhile."""
    name = make_url(address).database
    with psycopg.connect(postgres_server(), autocommit=True) as connection:
        connection.execute(f"ALTER DATABASE {name} ALLOW_CONNECTIONS false")
        connection.execute(
            "SELECT pg_terminate_backend(pid, 5000) FROM pg_stat_activity WHERE datname = %s", [name]
        )
        yield
        connection.execute(f"ALTER DATABASE {name} ALLOW_CONNECTIONS true")
