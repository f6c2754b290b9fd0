export function formatNumber(number) {
  return number.toLocaleString('en', { maximumFractionDigits: number < 10 ? 1 : 0 })
}

const formatRatio = (ratio) => `${ratio.toFixed(2)}×`
const table = (header, rows) =>
  [header, header.map(() => '---'), ...rows].map((row) => `| ${row.join(' | ')} |`).join('\n')

/** @param withTargets - for whoever runs it. The manual has the ratios alone. */
export function toMarkdown({ title, unit, figures, targets, rows }, withTargets = false) {
  if (rows) {
    const cells = rows.map(({ adapter, work, count, time, timeFactor, heapFactor }) => [
      adapter,
      `${formatNumber(count)} ${work}`,
      formatNumber(time),
      ...[timeFactor, heapFactor].map((factor) => `${factor.toFixed(1)}×`),
    ])
    return `### ${title}\n\n${table(['Adapter', 'Work', 'Time (ms)', 'Time grew', 'Heap grew'], cells)}\n`
  }
  const hasSpread = Object.values(figures).some(({ low }) => low !== undefined)
  const cells = Object.entries(figures).map(([name, { median, low, high }]) => [
    name,
    formatNumber(median),
    ...(hasSpread ? [`${formatNumber(low)} to ${formatNumber(high)}`] : []),
  ])
  const verdicts = targets.map(({ label, ratio, most }) => {
    const line = `- ${formatRatio(ratio)} ${label}.`
    if (!withTargets || !most) return `${line}\n`
    return `${line} Target ${formatRatio(most)}: ${ratio <= most ? 'met' : 'missed'}.\n`
  })
  const header = hasSpread ? ['', `Median (${unit})`, 'Middle half'] : ['', unit]
  return `### ${title}\n\n${table(header, cells)}\n\n${verdicts.join('')}`
}
