import re

from pymarc import MARCReader

seen = set()
with open("books.mrc", "rb") as source, open("unique.mrc", "wb") as output:
    for record in MARCReader(source):
        values = " ".join(value for field in record.get_fields("035") for value in field.get_subfields("a"))
        numbers = re.findall(r"\(OCoLC\)[a-z]*0*(\d+)", values)
        if seen.isdisjoint(numbers):
            output.write(record.as_marc())
        seen.update(numbers)
