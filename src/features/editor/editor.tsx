import { BasisField } from '../../page/fields/basis-field.tsx';
import { SettingWarnings } from '../../page/fields/problems.tsx';
import { EachOnDemand, OnDemand } from '../../page/on-demand.tsx';
import { ChipsPanel } from '../chips/chips-panel.tsx';
import { ComposeButtons, ComposerPanel } from '../composer/switches.tsx';
import { SymbolsPanel } from '../symbols/symbols-panel.tsx';
import { DegreeField, ExpressionField, NamesField } from './fields.tsx';
import { MoreOptions } from './more-options.tsx';
import { Preview } from './preview.tsx';
import './editor.css';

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
      <EachOnDemand>
        <ComposerPanel />
        <SymbolsPanel />
      </EachOnDemand>
      <div className="editor-controls">
        <DegreeField />
        <BasisField />
        <NamesField />
        <OnDemand>
          <MoreOptions />
        </OnDemand>
      </div>
      <ChipsPanel />
      <SettingWarnings />
    </section>
  );
}
