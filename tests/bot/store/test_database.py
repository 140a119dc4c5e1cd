import importlib
import pkgutil
import stat

import pytest
from alembic.autogenerate import compare_metadata
from alembic.migration import MigrationContext

import bot.store
from bot.store.database import NewerDatabase, connect
from bot.store.tables import metadata


@pytest.fixture(params=["sqlite", "postgresql"])
def url(request, tmp_path):
    if request.param == "sqlite":
        return f"sqlite:///{tmp_path}/new folder/byaj.db"
    return request.getfixturevalue("postgres").new_database()


def test_the_migrations_make_the_tables_that_the_code_uses(url):
    for module in pkgutil.iter_modules(bot.store.__path__, "bot.store."):
        importlib.import_module(module.name)
    with connect(url) as db:
        assert compare_metadata(MigrationContext.configure(db), metadata) == []


def test_a_database_from_a_later_release_is_refused(url):
    with connect(url) as db, db.begin():
        db.exec_driver_sql("UPDATE alembic_version SET version_num = '9999'")
    with pytest.raises(NewerDatabase, match="format 9999"):
        connect(url)


def test_only_its_owner_can_read_the_file(tmp_path):
    connect(f"sqlite:///{tmp_path}/byaj.db").close()
    assert stat.S_IMODE((tmp_path / "byaj.db").stat().st_mode) == 0o600
