// One Kafka node in KRaft mode, on loopback.
import { spawn } from 'node:child_process'
import { randomBytes } from 'node:crypto'
import { once } from 'node:events'
import { mkdtempSync, rmSync, writeFileSync } from 'node:fs'
import { createServer } from 'node:net'
import { tmpdir } from 'node:os'
import { join } from 'node:path'
import { ROOT, run } from '../support/process.js'

const HOST = '127.0.0.1'
const JARS = join(ROOT, '.cache/kafka')
const JAVA = ['-Xmx512m', '-XX:+UseSerialGC', '-XX:TieredStopAtLevel=1', '-cp', join(JARS, '*')]
const START_TIMEOUT = 120_000

function runOrThrow(command, args) {
  const { status, stdout, stderr } = run(command, args)
  if (status !== 0) throw new Error(`${command} failed:\n${stdout}${stderr}`)
}

function fetchJars() {
  // Maven keeps its downloads. Starting afresh keeps an older version's jars off the class path.
  rmSync(JARS, { recursive: true, force: true })
  const goal = 'org.apache.maven.plugins:maven-dependency-plugin:3.8.1:copy-dependencies'
  runOrThrow('mvn', ['-B', '-q', '-f', join(ROOT, 'tests/kafka/pom.xml'), goal, `-DoutputDirectory=${JARS}`])
}

async function freeAddresses(count) {
  const servers = Array.from({ length: count }, () => createServer().listen(0, HOST))
  await Promise.all(servers.map((server) => once(server, 'listening')))
  const addresses = servers.map((server) => `${HOST}:${server.address().port}`)
  await Promise.all(servers.map((server) => once(server.close(), 'close')))
  return addresses
}

const settings = (address, controller, data) => `
process.roles=broker,controller
node.id=1
listeners=PLAINTEXT://${address},CONTROLLER://${controller}
controller.listener.names=CONTROLLER
controller.quorum.voters=1@${controller}
log.dirs=${data}
log.cleaner.dedupe.buffer.size=2097152
offsets.topic.replication.factor=1
offsets.topic.num.partitions=1
group.initial.rebalance.delay.ms=0
`

function untilStarted(broker) {
  let log = ''
  return new Promise((resolve, reject) => {
    const fail = () => reject(new Error(`the broker did not start:\n${log.slice(-4000)}`))
    setTimeout(fail, START_TIMEOUT).unref()
    broker.on('error', reject).on('close', fail)
    broker.stderr.on('data', (chunk) => {
      log += chunk
      if (log.includes('Kafka Server started')) resolve()
    })
  })
}

/** Gives the broker's `address`, and `stop`. If the start fails, nothing is left running. */
export async function startBroker() {
  fetchJars()
  const [address, controller] = await freeAddresses(2)
  const folder = mkdtempSync(join(tmpdir(), 'mrrc-kafka-'))
  let broker
  const kill = () => broker?.kill('SIGKILL')
  const stop = async () => {
    if (kill()) await once(broker, 'close')
    rmSync(folder, { recursive: true, force: true })
  }
  process.once('exit', kill)
  try {
    const config = join(folder, 'server.properties')
    writeFileSync(config, settings(address, controller, join(folder, 'data')))
    const cluster = `--cluster-id=${randomBytes(16).toString('base64url')}`
    runOrThrow('java', [...JAVA, 'kafka.tools.StorageTool', 'format', cluster, '--config', config])
    broker = spawn('java', [...JAVA, 'kafka.Kafka', config], { stdio: ['ignore', 'ignore', 'pipe'] })
    await untilStarted(broker)
    return { address, stop }
  } catch (error) {
    await stop()
    throw error
  }
}
