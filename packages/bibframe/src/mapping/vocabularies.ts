// The vocabularies of the Library of Congress for physical and musical characteristics.
import { LOC } from './nodes.js'

export type Codes = Record<string, string>

/** A table from `code=name` pairs, with `prefix` before each name. `_` stands for a blank. */
export function codes(prefix: string, pairs: string): Codes {
  const table: Codes = Object.create(null)
  for (const pair of pairs.trim().split(/\s+/)) {
    const [keys = '', name] = pair.split('=')
    for (const key of keys.split(',')) table[key.replace('_', ' ')] = prefix + name
  }
  return table
}

export const vocabulary = (name: string, pairs: string): Codes => codes(`${LOC}${name}/`, pairs)
export const genres = (pairs: string): Codes => codes('http://id.loc.gov/authorities/genreForms/gf', pairs)

/** Each term as `code=label`, with other spellings of the label after a bar. */
const TERMS: Record<string, string> = {
  mmaterial:
    'pap=paper; pla=plastic; mtl=metal; saf=safety base; wod=wood; gls=glass; wax=wax; she=shellac; nit=nitrate; ace=acetate; pol=polyester; can=canvas; par=parchment; vel=vellum; vny=vinyl',
  mcolor: 'one=one color; blw=black and white; mul=color; gry=gray scale; mix=mixed color',
  mgeneration: 'facsimile=facsimile; master=master; original=original',
  mpolarity: 'pos=positive; neg=negative; mix=mixed polarity',
  mreductionratio:
    'low=low reduction; normal=normal reduction; high=high reduction; veryhigh=very high reduction; ultrahigh=ultra high reduction',
  mrectype: 'analog=analog; digital=digital',
  mrecmedium: 'opt=optical; mag=magnetic; magopt=magneto-optical',
  mplayspeed:
    'a=16 rpm; b=33 1/3 rpm; c=45 rpm; d=78 rpm; e=8 rpm; f=1.4 m/s|1.4 m. per sec; h=120 rpm; i=160 rpm; k=15/16 ips; l=1 7/8 ips; m=3 3/4 ips; o=7 1/2 ips; p=15 ips; r=30 ips',
  mgroove:
    'micro=microgroove; coarse=coarse groove; lateral=lateral or combined cutting; vertical=vertical cutting',
  mtapeconfig: 'full=full track; half=half track; quarter=quarter track; 8=8 track; 12=12 track; 16=16 track',
  mplayback: 'mon=mono|monaural; ste=stereo|stereophonic; mul=surround|multichannel|quadraphonic; mix=mixed',
  mspecplayback:
    'dolbydig=Dolby digital; dolbydig1=Dolby digital 1.0; dolbydig2=Dolby digital 2.0|Dolby 2.0; dolbydig51=Dolby digital 5.1|Dolby 5.1; dtshd71=DTS-HD 7.1',
  msoundcontent: 'sound=sound; silent=silent',
  mcapturestorage:
    'acds=acoustical capture, direct storage; dsna=electrical capture, direct storage; dist=electrical capture, digital storage; aes=electrical capture, analog electrical storage; unk=unknown capture and storage',
  mvidformat: 'vhs=VHS; laser=laser optical; ced=CED; betamax=Betamax; umatic=U-matic',
  mbroadstd: 'ntsc=NTSC; pal=PAL; secam=SECAM; hdtv=HDTV',
  mfiletype:
    'audio=audio file; data=data file; image=image file; program=program file; text=text file; video=video file',
  mencformat: 'dvdv=DVD video; bluray=Blu-ray; cda=CD audio; mp3=MP3; pdf=PDF',
  mregencoding: [...'12345678ABC'].map((region) => `region${region}=region ${region}`).join('; '),
  mmusicformat:
    'score=score; studyscore=study score; pianoscore=piano score; vocalscore=vocal score; conscore=condensed score; chscore=chorus score; pianopart=piano conductor part',
  mmusnotation: 'staff=staff notation',
}

const LABELS = new Map<string, string>()
const IRIS = new Map<string, string>()
for (const [name, list] of Object.entries(TERMS))
  for (const term of list.split('; ')) {
    const [code, ...labels] = term.split(/[=|]/)
    const iri = `${LOC}${name}/${code}`
    LABELS.set(iri, labels[0]!)
    for (const label of labels) IRIS.set(`${name} ${label.toLowerCase()}`, iri)
  }

export const termLabel = (iri: string | undefined): string | undefined => LABELS.get(iri ?? '')
export const termFor = (name: string, label: string): string | undefined =>
  IRIS.get(`${name} ${label.toLowerCase()}`)
