// In these, YYMMDD becomes the day on which the records are made.

const BOOKS = String.raw`# Printed books. Change the names in double braces to those of your columns.
=LDR  00000nam\a22000003c\4500
=008  YYMMDDs{{Year|width 4|or uuuu}}\\\\xx\|||||\||||||||\||und\d
=020  \\$a{{ISBN|split ;}}
=245  00$a{{Title}}
=264  \1$b{{Publisher}}$c{{Year}}
=336  \\$atext$btxt$2rdacontent
=337  \\$aunmediated$bn$2rdamedia
=338  \\$avolume$bnc$2rdacarrier
# =653  \\$a{{Subjects|split ;}}
=700  1\$a{{Author|split ;}}
`

const ONLINE = String.raw`=336  \\$atext$btxt$2rdacontent
=337  \\$acomputer$bc$2rdamedia
=338  \\$aonline resource$bcr$2rdacarrier`

const KBART = String.raw`# The journals of a KBART title list.
=LDR  00000nas\a22000003c\4500
=007  cr\|||||||||||
=008  YYMMDDuuuuuuuuuxx\||\||o||||||\\\||und\d
=022  \\$a{{online_identifier}}
=245  00$a{{publication_title}}
=264  \1$b{{publisher_name}}
${ONLINE}
=506  \\$aEmbargo: {{embargo_info}}
=776  08$iPrint version:$x{{print_identifier}}
=856  40$3{{date_first_issue_online}} - {{date_last_issue_online}}$u{{title_url}}
`

const KBART_BOOKS = String.raw`# The books of a KBART title list.
=LDR  00000nam\a22000003c\4500
=007  cr\|||||||||||
=008  YYMMDDs{{date_monograph_published_online|width 4|or uuuu}}\\\\xx\|||||o||||||||\||und\d
=020  \\$a{{online_identifier}}
=245  00$a{{publication_title}}
=264  \1$b{{publisher_name}}$c{{date_monograph_published_online|width 4}}
${ONLINE}
=720  \\$a{{first_author}}
=776  08$iPrint version:$z{{print_identifier}}
=856  40$u{{title_url}}
`

/** Templates to use or adapt, by name. Their 008 has today as the date of entry. */
export function startingTemplates(): Map<string, string> {
  const today = new Date().toISOString().slice(2, 10).replaceAll('-', '')
  const templates = Object.entries({ books: BOOKS, kbart: KBART, 'kbart-books': KBART_BOOKS })
  return new Map(templates.map(([name, text]) => [name, text.replace('YYMMDD', today)]))
}
