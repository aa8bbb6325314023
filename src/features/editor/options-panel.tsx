import { Checkbox, Segmented, Select } from '../../page/controls.tsx';
import { BASIS_OPTIONS } from '../../page/fields/basis-field.tsx';
import { Fault, useFault } from '../../page/fields/problems.tsx';
import { useJob } from '../../page/state/job.ts';
import { setSettings, useSetting, useSettings } from '../../page/state/settings.ts';
import { OptionField } from './option-field.tsx';
import { PreambleField } from './preamble-field.tsx';
import '../../page/questions.css';

const SIDES = [
  { value: 'off', label: 'Off' },
  { value: 'right', label: 'Right' },
  { value: 'left', label: 'Left' },
] as const;

function QuestionOptions() {
  const names = useJob((job) => job.reading?.names) ?? [];
  const [a = 'A', b = 'B'] = names.map(({ plain }) => plain);
  const side = useSetting('zassenhaus') ?? 'off';
  const fault = useFault('zassenhaus');
  return (
    <>
      <OptionField
        name="assume"
        label="Relations"
        placeholder={`[${a},[${a},${b}]]=0`}
        hint={`Such as [${a},${b}]=i hbar or ${a}^2=0, or bosons, fermions, pauli, spin, canonical. Separate several by “;”.`}
      />
      <OptionField
        name="grade"
        label="Small parameter"
        placeholder="h"
        hint="The degree then counts its powers, not letters."
      />
      <OptionField name="cap" label="Cap" placeholder={`${b}:2`} hint="The highest degree to keep in a generator." />
      <OptionField
        name="tolerance"
        label="Tolerance"
        placeholder="by rounding"
        hint="Smaller coefficients count as zero. Without it, those do that rounded numbers can explain."
      />
      <OptionField
        name="solve_for"
        label="Solve for"
        placeholder="X"
        hint="The generator to find from an equation, degree by degree."
      />
      <PreambleField />
      <div className="option">
        <Segmented
          label="Zassenhaus"
          options={SIDES}
          value={side}
          onChange={(value) => setSettings({ zassenhaus: value === 'off' ? undefined : value })}
        />
        <p className="muted">Factors the exponential, with the corrections on this side.</p>
        {fault && <Fault diagnostic={fault} />}
      </div>
    </>
  );
}

export default function OptionsPanel() {
  const settings = useSettings();
  return (
    <>
      <QuestionOptions />
      <div className="editor-controls">
        <Select
          label="All bases"
          options={BASIS_OPTIONS}
          value={settings.basis}
          onChange={(basis) => setSettings({ basis })}
        />
        <Checkbox
          checked={settings.verbosity_level > 0}
          onChange={(on) => setSettings({ verbosity_level: Number(on) })}
        >
          Statistics
        </Checkbox>
        <Checkbox
          checked={settings.goldberg_coefficients}
          onChange={(on) => setSettings({ goldberg_coefficients: on, view: undefined })}
        >
          Goldberg coefficients
        </Checkbox>
      </div>
    </>
  );
}
