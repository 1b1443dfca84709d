import { expect, test } from 'vitest'
import { bibframe } from '../dist/index.js'

const fieldOf = (line) =>
  line < '010'
    ? { tag: line.slice(0, 3), value: line.slice(4) }
    : {
        tag: line.slice(0, 3),
        ind1: line[4],
        ind2: line[5],
        subfields: line
          .split('$')
          .slice(1)
          .map((part) => ({ code: part[0], value: part.slice(1) })),
      }

async function roundTrip(type, lines) {
  const fields = ['001 m1', ...lines, '245 00$aHarbour'].map(fieldOf)
  const record = { leader: `00000n${type}m a2200000 i 4500`, fields }
  return (await bibframe.decode(bibframe.encode([record])))[0]
}

test.each([
  ['a map', 'e', ['007 aj ca|||', '052   $a5754$bL7', '255   $aScale 1:500$c(W 1--W 2/N 4--N 3)']],
  ['a disc', 'j', ['007 sd bsm||||||||', '033 00$a19991231$b5754$cL7', '518   $oRecorded$d1999$pTruro']],
  [
    'a video',
    'g',
    ['007 vd cv|||s', '257   $aWales', '511 1 $aAnn Rees.', '300   $a1 disc :$bcolor +$e1 map'],
  ],
  ['a score', 'c', ['048   $aka02', '382 01$bflute$n1$apiano$n2$s3$2lcmpt', '546   $bStaff notation.']],
  [
    'papers',
    'p',
    [
      '045 2 $bd1901$bd1950',
      '351   $aTwo series$bBy date',
      '541   $3Diaries$aGift.',
      '561   $aKept by the family.',
    ],
  ],
  [
    'a thesis',
    't',
    ['502   $bM.A.$cTruro College$d1999', '510 4 $aSmith$cno. 4', '856 41$uhttps://example.org/t'],
  ],
])('the fields of %s come back', async (_, type, lines) => {
  const { fields } = await roundTrip(type, lines)
  for (const line of lines) expect(fields).toContainEqual(fieldOf(line))
})

test.each([
  ['e', 'ag  bd|||||||||||'],
  ['j', 'sy||||di    |||||'],
  ['g', '095||||||||||||vl'],
])('the codes in the 008 of type %s come back', async (type, codes) => {
  const record = await roundTrip(type, [`008 990101s1999    xx ${codes}eng d`])
  expect(record.value('008').slice(18, 35)).toBe(codes)
})
