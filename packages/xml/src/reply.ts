// What a reply of OAI-PMH, SRU or Aleph's X-Server says in place of records.
import { attributeOf, childText, localName, type Markup, plainText } from './markup.js'

export type Notice =
  | { kind: 'deletion'; identifier: string | undefined }
  | { kind: 'no hits' }
  /** An `error` costs a whole reply. A `diagnostic` costs one hit, or only qualifies the result. */
  | { kind: 'error' | 'diagnostic'; reason: string }

const LONGEST_QUOTATION = 500
const NO_HITS: Notice = { kind: 'no hits' }

/** If this start tag opens a notice, the function that reads the element's content. */
export function noticeReader(
  { name, attributes }: Markup,
  parent: string,
): ((content: string) => Notice | undefined) | undefined {
  switch (`${parent}/${localName(name)}`) {
    case 'record/header':
      return attributeOf(attributes, 'status')?.toLowerCase() === 'deleted' ? readDeletion : undefined
    case 'OAI-PMH/error':
      return (content) => readError(attributeOf(attributes, 'code'), content)
    case 'searchRetrieveResponse/numberOfRecords':
      return (content) => (plainText(content) === '0' ? NO_HITS : undefined)
    case 'diagnostics/diagnostic':
    case 'recordData/diagnostic':
    case 'searchRetrieveResponse/diagnostic':
      return readDiagnostic
    case 'present/error':
    case 'find-doc/error':
    case 'login/error':
      return readXServerError
    default:
      return undefined
  }
}

function readDeletion(content: string): Notice {
  return { kind: 'deletion', identifier: childText(content, 'identifier') }
}

function readError(code: string | undefined, content: string): Notice {
  if (code === 'noRecordsMatch') return NO_HITS
  return {
    kind: 'error',
    reason: `the server sent the OAI-PMH error${serverWords(code, plainText(content))}`,
  }
}

function readXServerError(content: string): Notice {
  return { kind: 'error', reason: `the server sent the error${serverWords(undefined, plainText(content))}` }
}

function readDiagnostic(content: string): Notice {
  const words = [childText(content, 'message'), childText(content, 'details')].filter(Boolean).join(': ')
  const uri = childText(content, 'uri')
  const said = serverWords(uri, words || uri ? words : plainText(content))
  return { kind: 'diagnostic', reason: `the server sent the SRU diagnostic${said}` }
}

function serverWords(code: string | undefined, words: string): string {
  const fit = (text: string): string =>
    text.length > LONGEST_QUOTATION ? `${text.slice(0, LONGEST_QUOTATION).toWellFormed()}...` : text
  return `${code ? ` ${fit(code)}` : ''}${words ? `: "${fit(words.replace(/\s+/g, ' '))}"` : ''}`
}
