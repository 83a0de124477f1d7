"""Alembic's entry point. `app.store.migrating` supplies the connection and owns the transaction."""

from alembic import context

from app.store.tables import Building
from app.store.text_index import is_declared

context.configure(
    connection=context.config.attributes["connection"],
    target_metadata=Building.metadata,
    render_as_batch=True,
    include_name=is_declared,
)
with context.begin_transaction():
    context.run_migrations()
