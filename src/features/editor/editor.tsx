import { BasisField } from '../../page/fields/basis-field.tsx';
import { SettingWarnings } from '../../page/fields/problems.tsx';
import { EachOnDemand, OnDemand } from '../../page/on-demand.tsx';
import { ChipsPanel } from '../chips/chips-panel.tsx';
import { ComposeButtons, ComposerPanel } from '../composer/switches.tsx';
import { SymbolsPanel } from '../symbols/symbols-panel.tsx';
import { DegreeField, ExpressionField, NamesField } from './fields.tsx';
import { Options, OptionsButton } from './more-options.tsx';
import { Preview } from './preview.tsx';
import './editor.css';

/** It keeps its height, so that the result begins in the upper half of any screen. */
export function Editor() {
  return (
    <section className="editor" aria-label="Question">
      <div className="editor-top">
        <ExpressionField />
        <OnDemand>
          <ComposeButtons />
        </OnDemand>
      </div>
      <Preview />
      <div className="editor-controls">
        <DegreeField />
        <BasisField />
        <NamesField />
        <OptionsButton />
      </div>
      <ChipsPanel />
      <SettingWarnings />
    </section>
  );
}

/** Whatever can grow, or come and go while one types. It stands at the foot of the window. */
export function Tools() {
  return (
    <section className="tools" aria-label="Tools">
      <EachOnDemand>
        <Options />
        <ComposerPanel />
        <SymbolsPanel />
      </EachOnDemand>
    </section>
  );
}
