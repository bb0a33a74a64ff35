// The integrand and its antiderivative over a range, with a slider for each parameter.
import uPlot from '/lib/uplot/dist/uPlot.esm.js';
import { latestOnly, post } from '../api.js';
import { el, fill } from '../dom.js';
import { inline } from '../math.js';

const HEIGHT = 290;
const sample = latestOnly((request) => post('plot', request));
const canvas = el('div.canvas');
let chart;

new ResizeObserver(() => canvas.clientWidth && chart?.setSize(size())).observe(canvas);

const size = () => ({ width: canvas.clientWidth, height: HEIGHT });

export async function showPlot(section, { plot }) {
  section.hidden = !plot;
  if (!plot) {
    return;
  }
  const request = structuredClone(plot);
  if (plot.bounds.length > 0) {
    // A margin shows where the shaded area ends.
    const margin = (plot.to - plot.from) / 5;
    Object.assign(request, { from: Number((plot.from - margin).toPrecision(12)), to: Number((plot.to + margin).toPrecision(12)) });
  }
  const remark = el('p.muted');
  const redraw = async () => {
    const curves = await sample(request).catch((refusal) => ({ x: [], integrand: [], antiderivative: [], area: [], remark: refusal.message }));
    remark.textContent = curves.remark;
    draw(request, curves);
  };
  const bound = (key) =>
    numberInput(request[key], `Plot ${key}`, (value) => {
      request[key] = value;
      redraw();
    });
  const parameter = ([name, start]) =>
    slider(name, start, (value) => {
      request.parameters[name] = value;
      redraw();
    });
  fill(
    section,
    el('div.row', el('h2', 'Plot'), el('span.row.end.muted', bound('from'), 'to', bound('to'))),
    canvas,
    Object.entries(request.parameters).map(parameter),
    remark,
  );
  await redraw();
}

function numberInput(value, ariaLabel, changed) {
  const input = el('input', { type: 'number', step: 'any', value, ariaLabel });
  input.oninput = () => Number.isFinite(input.valueAsNumber) && changed(input.valueAsNumber);
  return input;
}

function slider(name, start, changed) {
  const range = el('input', { type: 'range', min: -5, max: 5, step: 0.1, value: start, ariaLabel: `Slider for ${name}` });
  const number = numberInput(start, name, (value) => changed((range.value = value)));
  range.oninput = () => changed((number.value = range.valueAsNumber));
  return el('div.row.parameter', inline(name), range, number);
}

function draw({ variable, antiderivative: formula }, { x, integrand, antiderivative, area }) {
  const colour = (name) => getComputedStyle(canvas).getPropertyValue(name);
  const lines = { stroke: colour('--line'), width: 1 };
  const axis = { stroke: colour('--muted'), grid: lines, ticks: lines };
  const { low, high } = visibleRange(integrand, antiderivative, area.length > 0);
  const options = {
    ...size(),
    pxAlign: false,
    scales: { x: { time: false }, y: { range: [low, high] } },
    axes: [{ ...axis, size: 30 }, axis],
    cursor: { drag: { x: false }, y: false },
    series: [
      { label: variable },
      { label: 'integrand', stroke: colour('--warn'), width: 2 },
      { label: 'antiderivative', stroke: colour('--accent'), width: 2, show: formula !== null },
    ],
    hooks: { drawAxes: [(plot) => shade(plot, area, colour('--warn'))] },
  };
  const broken = (curve) => curve.map((y, at) => (leaps(curve[at - 1], y, low, high) ? null : y));
  chart?.destroy();
  chart = new uPlot(options, [x, broken(integrand), broken(antiderivative)], canvas);
}

/** Fills between the integrand and the axis, from one end of the area to the other. */
function shade(plot, [from, to], colour) {
  canvas.classList.toggle('shaded', from !== undefined);
  if (from === undefined) {
    return;
  }
  const { ctx, bbox, data: [xs, ys] } = plot;
  const across = (x) => plot.valToPos(x, 'x', true);
  const up = (y) => plot.valToPos(y, 'y', true);
  ctx.save();
  ctx.beginPath();
  ctx.rect(across(from), bbox.top, across(to) - across(from), bbox.height);
  ctx.clip();
  ctx.beginPath();
  ctx.moveTo(across(xs[0]), up(0));
  xs.forEach((x, at) => ctx.lineTo(across(x), up(ys[at] ?? 0)));
  ctx.lineTo(across(xs.at(-1)), up(0));
  Object.assign(ctx, { fillStyle: colour, globalAlpha: 0.22 }).fill();
  ctx.restore();
}

/** The range of values to show: all of them, unless a pole would flatten the rest. */
function visibleRange(integrand, antiderivative, withAxis) {
  const values = [...integrand, ...antiderivative].filter((y) => y !== null).sort((a, b) => a - b);
  const quantile = (share) => values[Math.round(share * (values.length - 1))] ?? 0;
  const reach = 2 * (quantile(0.9) - quantile(0.1));
  const axis = withAxis ? [0] : [];
  const low = Math.min(Math.max(quantile(0), quantile(0.1) - reach), ...axis);
  const high = Math.max(Math.min(quantile(1), quantile(0.9) + reach), ...axis);
  const margin = (high - low) / 20 || 1;
  return { low: low - margin, high: high + margin };
}

/** Whether a curve leaves at one edge and returns at the other, as it does at a pole. */
const leaps = (previous, next, low, high) =>
  previous != null && next !== null && Math.min(previous, next) < low && Math.max(previous, next) > high;
