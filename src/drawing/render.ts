import { fixed } from '../numbers/format.ts';
import { all, one, writeText } from './dom.ts';
import { drawPanel, type Figure } from './figure.ts';
import { handleMark } from './handle-marks.ts';
import { paint } from './paint.ts';
import type { Handle } from './pen.ts';
import { WIDTH, type Plane } from './plane.ts';

/** A panel as last drawn, which is what a pointer or a key acts on. */
export interface Scene<State> {
  readonly plane: Plane;
  readonly handles: readonly Handle<State>[];
}

/** The change of state that a preset button stands for. */
export const patchOf = (button: Element): Record<string, unknown> =>
  JSON.parse(button.getAttribute('data-set') ?? '{}');

function lookUp<Value>(table: Readonly<Record<string, Value>>, key: string, kind: string): Value {
  if (!(key in table)) throw new Error(`The figure has no ${kind} named "${key}".`);
  return table[key];
}

/** Wraps a write to the DOM so that it happens only when its value changes. */
function onChangeOnly(write: (value: string) => void): (value: string) => void {
  let last: string | undefined;
  return (value) => {
    if (value !== last) write((last = value));
  };
}

const attributeOf = (node: Element, name: string): ((value: string) => void) =>
  onChangeOnly((value) => node.setAttribute(name, value));

const textOf = (node: Element | null): ((value: string) => void) =>
  onChangeOnly((value) => node && writeText(node, value));

type Values = Readonly<Record<string, unknown>>;

function presetRenderer(button: Element): (state: Values) => void {
  const [patch, setPressed] = [patchOf(button), attributeOf(button, 'aria-pressed')];
  const keys = Object.keys(patch);
  return (state) => setPressed(String(keys.every((key) => state[key] === patch[key])));
}

function sliderRenderer(slider: Element): (state: Values) => void {
  const input = one<HTMLInputElement>(slider, '[type=range]');
  const [name, places, unit] = [
    input.getAttribute('name') ?? '',
    Number(input.dataset.places),
    input.dataset.unit ?? '',
  ];
  const stops = new Map(
    all(slider, '[data-stop]').map((stop) => [Number(stop.dataset.stop), `, ${stop.textContent.trim()}`]),
  );
  const [speak, show] = [attributeOf(input, 'aria-valuetext'), textOf(slider.querySelector('.slider-value'))];
  return (state) => {
    const value = Number(lookUp(state, name, 'state'));
    const text = fixed(value, places) + unit;
    if (input.value !== String(value)) input.value = String(value);
    speak(text + (stops.get(value) ?? ''));
    show(text);
  };
}

function slotRenderer(slot: Element): (readouts: Values) => void {
  const [name, show] = [slot.getAttribute('data-readout') ?? '', textOf(slot)];
  return (readouts) => show(String(lookUp(readouts, name, 'readout')));
}

function conditionRenderer(node: HTMLElement): (readouts: Values) => void {
  const [[name, value], setActive] = [(node.dataset.when ?? '').split('='), attributeOf(node, 'data-active')];
  return (readouts) => setActive(String(lookUp(readouts, name, 'readout') === value));
}

/** Brings a figure's markup up to a state: in the build's light DOM, or live in the browser. */
export interface Renderer<State> {
  /** `isLive` gives the handles their halos and roles. */
  pictures(state: State, isLive: boolean): Map<SVGSVGElement, Scene<State>>;
  /** The readouts and the controls. What only screen readers get, such as MathML, can wait for the end of a drag. */
  texts(state: State, isDragging?: boolean): void;
}

export function createRenderer<State extends object>(root: Element, figure: Figure<State>): Renderer<State> {
  const controls = [...all(root, '[data-set]').map(presetRenderer), ...all(root, '.slider').map(sliderRenderer)];
  const slots = [
    ...all(root, '[data-readout]:not(mn, .spoken)').map(slotRenderer),
    ...all(root, '[data-when]').map(conditionRenderer),
  ];
  const spokenSlots = all(root, '[data-readout]:is(mn, .spoken)').map(slotRenderer);
  const panels = all<SVGSVGElement>(root, 'svg[data-panel]').map((svg) => {
    const panel = lookUp(figure.panels, svg.getAttribute('data-panel') ?? '', 'panel');
    svg.setAttribute('viewBox', `0 0 ${WIDTH} ${panel.height}`);
    svg.setAttribute('aria-label', panel.description);
    svg.parentElement?.setAttribute('style', `aspect-ratio:${WIDTH}/${panel.height}`);
    return { svg, panel, layers: all(svg, ':scope > g'), setRole: attributeOf(svg, 'role') };
  });
  const scenes = new Map<SVGSVGElement, Scene<State>>();

  return {
    pictures(state, isLive) {
      for (const { svg, panel, layers, setRole } of panels) {
        const scene = drawPanel(panel, state);
        paint(layers[0], scene.shapes);
        paint(layers[1], scene.labels);
        paint(
          layers[2],
          scene.handles.map((handle) => handleMark(handle, scene.plane, isLive)),
        );
        setRole(isLive && scene.handles.length > 0 ? 'group' : 'img');
        scenes.set(svg, scene);
      }
      return scenes;
    },
    texts(state, isDragging) {
      const readouts = figure.readouts?.(state) ?? {};
      for (const render of controls) render(state as Values);
      for (const render of slots) render(readouts);
      if (!isDragging) for (const render of spokenSlots) render(readouts);
    },
  };
}
