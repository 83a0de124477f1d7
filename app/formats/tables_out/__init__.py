"""Tables out: CSV, workbooks, and the query with which Excel reads a live link."""
