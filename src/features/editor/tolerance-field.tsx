import { OptionField } from './option-field.tsx';
import '../../page/questions.css';

export default function ToleranceField() {
  return (
    <OptionField
      name="tolerance"
      label="Tolerance"
      placeholder="by rounding"
      hint="Smaller coefficients count as zero. Without it, those do that rounded numbers can explain."
    />
  );
}
