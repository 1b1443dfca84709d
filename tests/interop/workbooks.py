"""Usage: workbooks.py IN OUT. Saves a workbook again, and prints the types of its cells."""

import sys

import openpyxl

workbook = openpyxl.load_workbook(sys.argv[1])
cells = (cell for sheet in workbook for row in sheet.iter_rows() for cell in row)
print(*sorted({cell.data_type for cell in cells if cell.value is not None}))
workbook.save(sys.argv[2])
