import { useEffect, useLayoutEffect, useState } from 'preact/hooks'
import { Cancelled, call } from '../client.js'
import type { Call, Input, Output, Progress } from '../protocol.js'

export interface Answer<Value> {
  /** The last one given, which stays in view until the next comes. */
  value?: Value | undefined
  error?: string | undefined
  progress?: Progress | undefined
  isBusy: boolean
}

/** The worker's answer to `input`, asked for again when that or `version` changes. Without input, nothing is asked. */
export function useAnswer<Name extends Call>(
  name: Name,
  input: Input<Name> | undefined,
  version?: unknown,
): Answer<Output<Name>> {
  const question = input && JSON.stringify([input, version])
  const [state, setState] = useState<
    Omit<Answer<Output<Name>>, 'isBusy'> & { answered?: string | undefined }
  >({})
  useLayoutEffect(() => {
    if (!input) return setState({})
    let isWanted = true
    const update: typeof setState = (next) => isWanted && setState(next)
    call(name, input, (progress) => update(({ value }) => ({ value, progress }))).then(
      (value) => update({ value, answered: question }),
      (error: Error) => error instanceof Cancelled || update({ error: error.message, answered: question }),
    )
    return () => {
      isWanted = false
    }
  }, [question])
  return { ...state, isBusy: state.answered !== question }
}

/** `text`, once the typing pauses. */
export function useSettled(text: string): string {
  const [settled, setSettled] = useState(text)
  useEffect(() => {
    const timer = setTimeout(setSettled, 200, text)
    return () => clearTimeout(timer)
  }, [text])
  return settled
}

/** Keys that work anywhere on the page, save in a control that has its own use for them. */
export function useKeys(actions: Record<string, () => void>): void {
  useLayoutEffect(() => {
    const onKey = (event: KeyboardEvent): void => {
      const action = actions[event.key]
      if (!action || event.ctrlKey || event.metaKey || event.altKey) return
      const owners =
        event.key === '/' ? 'input, textarea, select' : '[type="radio"], textarea, select, .record'
      if ((event.target as Element).closest(owners)) return
      event.preventDefault()
      action()
    }
    addEventListener('keydown', onKey)
    return () => removeEventListener('keydown', onKey)
  })
}
