"""Stage and deficiencies."""

import sqlalchemy as sa
from alembic import op

revision = "0002"
down_revision = "0001"


def upgrade() -> None:
    with op.batch_alter_table("buildings", schema=None) as batch_op:
        batch_op.add_column(sa.Column("stage", sa.String(), nullable=True))
        batch_op.add_column(sa.Column("deficiencies", sa.Integer(), nullable=True))
    # No building had checklists before this revision.
    op.execute("UPDATE buildings SET stage = 'visual' WHERE outcome != 'not_surveyed'")
