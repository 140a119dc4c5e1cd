"""Opening the database, SQLite or PostgreSQL, and bringing it up to date."""

import sqlite3
from collections.abc import Mapping, Sequence
from functools import cache
from pathlib import Path
from typing import Any

from sqlalchemy import (
    ClauseElement,
    Connection,
    Engine,
    Executable,
    NullPool,
    Table,
    create_engine,
    event,
    inspect,
    make_url,
)
from sqlalchemy.dialects import postgresql, sqlite

MIGRATIONS = Path(__file__).parent / "migrations"
MIGRATION_LOCK = 0x6279616A01


class NewerDatabase(Exception):
    """The database was written by a later release."""


def connect(url: str) -> Connection:
    """Open and migrate a database. "sqlite://" is one in memory."""
    db = _engine(url).connect()
    try:
        with db.begin():
            _migrate(db)
    except BaseException:
        db.close()
        raise
    return db


def describe_fault(fault: BaseException) -> str:
    """The driver's first line. Those after it can quote a row."""
    return str(getattr(fault, "orig", None) or fault).partition("\n")[0]


def _engine(url: str) -> Engine:
    address = make_url(url)
    if address.get_backend_name() != "sqlite":
        options = {"connect_timeout": 5, "tcp_user_timeout": 15_000, "keepalives_idle": 5}
        address = address.set(drivername="postgresql+psycopg")
        return create_engine(address, poolclass=NullPool, hide_parameters=True, connect_args=options)
    if address.database and address.database != ":memory:":
        path = Path(address.database)
        path.parent.mkdir(parents=True, exist_ok=True)
        if not path.exists():
            path.touch(mode=0o600)
    engine = create_engine(address, poolclass=NullPool, hide_parameters=True, connect_args={"check_same_thread": False})
    event.listen(engine, "connect", _prepare_sqlite)
    event.listen(engine, "begin", lambda db: db.exec_driver_sql("BEGIN IMMEDIATE"))
    return engine


def _prepare_sqlite(driver: sqlite3.Connection, _record: object) -> None:
    # Left to itself the driver begins a transaction too late for savepoints and schema changes.
    driver.isolation_level = None
    for pragma in ("journal_mode=WAL", "synchronous=FULL", "secure_delete=ON", "temp_store=MEMORY", "foreign_keys=ON"):
        driver.execute(f"PRAGMA {pragma}")


def _migrate(db: Connection) -> None:
    if db.dialect.name == "postgresql":
        db.exec_driver_sql(f"SELECT pg_advisory_xact_lock({MIGRATION_LOCK})")
    known = sorted(path.name[:4] for path in MIGRATIONS.glob("versions/[0-9]*.py"))
    stored = None
    if inspect(db).has_table("alembic_version"):
        stored = db.exec_driver_sql("SELECT version_num FROM alembic_version").scalar()
    if stored == known[-1]:
        return
    if stored is not None and stored not in known:
        raise NewerDatabase(f"the database has format {stored}, and this release knows formats up to {known[-1]}")

    # Importing Alembic is a good part of start-up, so it waits until there is something to migrate.
    from alembic import command
    from alembic.config import Config

    config = Config(attributes={"connection": db})
    config.set_main_option("script_location", str(MIGRATIONS).replace("%", "%%"))
    command.upgrade(config, "head")


def run_often(db: Connection, statement: ClauseElement, values: Mapping[str, object]) -> Sequence[Sequence[Any]]:
    """For what every question runs. On SQLite it goes straight to the driver, so no column's type is converted."""
    driver = db.connection.driver_connection
    if isinstance(driver, sqlite3.Connection) and driver.in_transaction:
        return driver.execute(_sqlite_text(statement, tuple(values)), values).fetchall()
    assert isinstance(statement, Executable)
    result = db.execute(statement, values)
    return result.all() if result.returns_rows else []


def upsert_often(db: Connection, table: Table, row: Mapping[str, object]) -> None:
    run_often(db, _upsert(db.dialect.name, table, tuple(row)), row)


def upsert(db: Connection, table: Table, *rows: dict[str, object]) -> None:
    """Insert rows, or overwrite the given columns of those whose primary key is taken."""
    if rows:
        db.execute(_upsert(db.dialect.name, table, tuple(rows[0])), list(rows))


def insert_new(db: Connection, table: Table, rows: Sequence[dict[str, object]]) -> Sequence[Any]:
    """Insert the rows whose primary key, of one column, is free, and return those keys."""
    return db.scalars(_insert_new(db.dialect.name, table), rows).all() if rows else []


def shed_deleted(db: Connection) -> None:
    """Empty SQLite's log, which keeps copies of deleted rows. Call it between transactions."""
    if isinstance(driver := db.connection.driver_connection, sqlite3.Connection):
        driver.execute("PRAGMA wal_checkpoint(TRUNCATE)")


@cache
def _sqlite_text(statement: ClauseElement, columns: tuple[str, ...]) -> str:
    return str(statement.compile(dialect=sqlite.dialect(paramstyle="named"), column_keys=columns))


@cache
def _upsert(dialect: str, table: Table, columns: tuple[str, ...]) -> sqlite.Insert | postgresql.Insert:
    insert = _insert(dialect, table)
    changes = {name: insert.excluded[name] for name in columns if not table.c[name].primary_key}
    if not changes:
        return insert.on_conflict_do_nothing()
    return insert.on_conflict_do_update(index_elements=list(table.primary_key), set_=changes)


@cache
def _insert_new(dialect: str, table: Table) -> Executable:
    return _insert(dialect, table).on_conflict_do_nothing().returning(*table.primary_key)


def _insert(dialect: str, table: Table) -> sqlite.Insert | postgresql.Insert:
    return sqlite.insert(table) if dialect == "sqlite" else postgresql.insert(table)
