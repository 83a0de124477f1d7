"""Each kind of file that is not plain text, decoded into sheets of cells. `workbook_in` runs these apart."""
