"""The rules of src/suites/edit.js, with pymarc. Usage: pymarc_edit.py INPUT.mrc > OUTPUT.mrc"""

import re
import sys

from pymarc import Field, Indicators, MARCReader, Subfield

LINK = re.compile("^http")
PROXY = "https://proxy.example.org/login?url=http"


def place_of(tag, fields):
    """After the last field with this tag, or else before the first with a higher one."""
    tags = [field.tag for field in fields]
    if tag in tags:
        return len(tags) - tags[::-1].index(tag)
    return next((index for index, each in enumerate(tags) if each > tag), len(tags))


def edit(record):
    record.fields = [field for field in record.fields if field.tag[0] != "9"]
    for field in record.get_fields("856"):
        field.subfields = [
            Subfield("u", LINK.sub(PROXY, each.value)) if each.code == "u" else each
            for each in field.subfields
        ]
    note = Field("590", Indicators(" ", " "), [Subfield("a", "Licensed for campus use.")])
    record.fields.insert(place_of("590", record.fields), note)
    return record.as_marc()


if __name__ == "__main__":
    with open(sys.argv[1], "rb") as file:
        for record in MARCReader(file):
            sys.stdout.buffer.write(edit(record))
