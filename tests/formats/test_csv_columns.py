import csv
import io

from hypothesis import given
from hypothesis import strategies as st

from app.formats.tables_out.csv_files import cell_text, csv_chunks, guarded

COLUMNS = ("name", "score", "height_m", "own:Mixed")
TEXTS = st.text("a'=-@,\"\r\n\tس", max_size=4)
NUMBERS = st.sampled_from([0.0, 1.0, -1.5, 35.701234])
ROWS = st.fixed_dictionaries(
    {}, optional=dict(zip(COLUMNS, (TEXTS, NUMBERS, NUMBERS, TEXTS | NUMBERS | st.booleans()), strict=True))
)


@given(st.lists(ROWS, max_size=4))
def test_a_column_at_a_time_reads_back_as_each_cell_alone(rows):
    written = b"".join(csv_chunks(COLUMNS, rows)).decode("utf-8-sig")
    expected = [
        [guarded(row[name]) if type(row.get(name)) is str else cell_text(row, name) for name in COLUMNS]
        for row in rows
    ]
    assert list(csv.reader(io.StringIO(written, newline="")))[1:] == expected
