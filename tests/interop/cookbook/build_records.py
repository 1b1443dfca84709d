import csv
import time

from pymarc import Field, Record, Subfield

with open("books.csv", encoding="utf-8-sig", newline="") as table, open("built.mrc", "wb") as output:
    for row in csv.DictReader(table):
        record = Record(leader="00000nam a2200000 i 4500")
        fixed = f"{time.strftime('%y%m%d', time.gmtime())}s{row['year']:4}    {'|' * 17} ||eng||"
        record.add_field(Field("008", data=fixed))
        if row["isbn"]:
            record.add_field(Field("020", [" ", " "], [Subfield("a", row["isbn"])]))
        record.add_field(Field("245", ["0", "0"], [Subfield("a", row["title"])]))
        output.write(record.as_marc())
