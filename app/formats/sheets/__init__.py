"""Each kind of file, decoded into sheets of cells. Start at `opening`; `workbooks` decodes apart."""
