"""Tables of our own making, as CSV and as workbooks, and the import page as a manager uses it."""

import csv
import io

import xlsxwriter

from app.formats.tables.mapping import TableMapping
from app.formats.tables.reading import read_table
from tests.support.site import post_form, wait_until


def as_csv(rows):
    output = io.StringIO()
    csv.writer(output).writerows(rows)
    return output.getvalue().encode()


def as_workbook(rows=(), /, dress=lambda book: None, **sheets):
    output = io.BytesIO()
    with xlsxwriter.Workbook(output, {"strings_to_formulas": False}) as book:
        for name, own in (sheets or {"list": rows}).items():
            sheet = book.add_worksheet(name)
            for number, row in enumerate(own):
                sheet.write_row(number, 0, row)
        dress(book)
    return output.getvalue()


def read(content, keep_columns=False, **choices):
    """The rows' values, or their faults' codes; and the account."""
    table = read_table(content, choices=TableMapping.read(choices), keep_columns=keep_columns)
    return [[fault.code for fault in row.faults] or row.values for row in table.rows], table.account


def settled(pages, address):
    return wait_until(lambda: "every 500ms" not in (html := pages.get(address).text) and html)


def upload(pages, content, name="list.csv", **fields):
    address = post_form(pages, "/imports", {"file": (name, content)}, **fields).headers["hx-redirect"]
    return address, settled(pages, address)


def act(pages, address, action, **fields):
    response = post_form(pages, f"{address}/{action}", **fields)
    assert response.status_code == 204, response.text
    return settled(pages, address)


def imported(pages, text, **fields):
    address, _ = upload(pages, text.encode(), **fields)
    act(pages, address, "store")
    return address
