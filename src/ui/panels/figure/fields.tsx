import type { ReactElement } from 'react';
import { Checkbox, Select } from '../../controls/choices.tsx';
import { NumberField } from '../../controls/NumberField.tsx';
import { ItemChoice } from './ItemChoice.tsx';
import { type FigureSettings, heightOf, USUAL_SETTINGS, useFigureSettings } from './settings.ts';

type Choices<Key extends keyof FigureSettings> = readonly { value: FigureSettings[Key]; label: string }[];

const TYPEFACES: Choices<'typeface'> = [
  { value: 'serif', label: 'Serif' },
  { value: 'sans', label: 'Sans serif' },
];
const PALETTES: Choices<'palette'> = [
  { value: 'screen', label: 'As on screen' },
  { value: 'bright', label: 'Brighter' },
  { value: 'greys', label: 'Greys' },
];
const NAMINGS: Choices<'naming'> = [
  { value: 'screen', label: 'As on screen' },
  { value: 'all', label: 'All' },
  { value: 'chosen', label: 'Chosen items' },
  { value: 'none', label: 'None' },
];

interface MeasureProps {
  label: string;
  setting: 'width' | 'height' | 'points' | 'dotsPerInch';
  range: readonly [number, number];
  placeholder?: string;
}

function Measure({ setting, range: [least, most], ...rest }: MeasureProps): ReactElement {
  return (
    <NumberField
      {...rest}
      value={useFigureSettings((settings) => settings[setting])}
      faultOf={(value) => (value >= least && value <= most ? undefined : `It must be from ${least} to ${most}.`)}
      onChange={(value) => useFigureSettings.setState({ [setting]: value ?? USUAL_SETTINGS[setting] })}
    />
  );
}

export function LookFields({ isText, hasItems }: { isText: boolean; hasItems: boolean }): ReactElement {
  const settings = useFigureSettings();
  const set = useFigureSettings.setState;
  return (
    <>
      <Measure label="Width, mm" setting="width" range={[40, 500]} />
      {!isText && (
        <Measure label="Height, mm" setting="height" range={[30, 500]} placeholder={String(heightOf(settings))} />
      )}
      <Measure label="Type, pt" setting="points" range={[4, 24]} />
      <Measure label="PNG, dpi" setting="dotsPerInch" range={[72, 2400]} />
      <Select
        label="Typeface"
        value={settings.typeface}
        choices={TYPEFACES}
        onChange={(typeface) => set({ typeface })}
      />
      <Select label="Palette" value={settings.palette} choices={PALETTES} onChange={(palette) => set({ palette })} />
      {hasItems && (
        <Select label="Labels" value={settings.naming} choices={NAMINGS} onChange={(naming) => set({ naming })} />
      )}
      {hasItems && settings.naming === 'chosen' && <ItemChoice />}
    </>
  );
}

export function WorkingField(): ReactElement {
  return (
    <Checkbox
      checked={useFigureSettings(({ showsWorking }) => showsWorking)}
      onChange={(showsWorking) => useFigureSettings.setState({ showsWorking })}
    >
      The methods’ rings and tails
    </Checkbox>
  );
}

export function TitleField({
  label,
  value,
  onChange,
}: {
  label: string;
  value: string;
  onChange(text: string): void;
}): ReactElement {
  return (
    <label className="labelled">
      <span>{label}</span>
      <input className="field" value={value} placeholder="none" onChange={({ target }) => onChange(target.value)} />
    </label>
  );
}
