"""Alembic's entry point. `Database.migrate` supplies the connection and owns the transaction."""

from alembic import context

from app.store.tables import Building

context.configure(
    connection=context.config.attributes["connection"],
    target_metadata=Building.metadata,
    render_as_batch=True,
)
with context.begin_transaction():
    context.run_migrations()
