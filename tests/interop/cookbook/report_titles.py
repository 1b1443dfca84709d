from pymarc import MARCReader

with open("books.mrc", "rb") as source:
    for record in MARCReader(source):
        isbns = [value.split()[0] for field in record.get_fields("020") for value in field.get_subfields("a")]
        print((record.title or "").rstrip(" /."), " ".join(isbns), sep="\t")
