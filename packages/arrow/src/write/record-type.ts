const BY_TYPE_OF_RECORD: Record<string, string> = {
  at: 'BKS',
  ef: 'MAP',
  cd: 'MUS',
  ij: 'SOU',
  gkr: 'VIS',
  o: 'KIT',
  m: 'COM',
  p: 'MIX',
  z: 'AUT',
  uvxy: 'HLD',
}

const TYPES = /* @__PURE__ */ new Map(
  Object.entries(BY_TYPE_OF_RECORD).flatMap(([codes, type]) => [...codes].map((code) => [code, type])),
)

/** The column `record_type`, from leader/06 and 07. */
export function recordType(leader: string): string {
  return leader[6] === 'a' && 'bis'.includes(leader[7]!) ? 'SER' : (TYPES.get(leader[6]!) ?? 'UNK')
}
