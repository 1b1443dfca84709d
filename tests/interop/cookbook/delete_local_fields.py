from pymarc import MARCReader

with open("books.mrc", "rb") as source, open("shared.mrc", "wb") as output:
    for record in MARCReader(source):
        record.fields = [field for field in record.fields if not field.tag.startswith("9")]
        output.write(record.as_marc())
