import { type ComponentType, lazy, type ReactElement, Suspense } from 'react';
import { useRoute } from '../../state/route.ts';
import { Guard } from '../controls/Guard.tsx';
import { GalleryScreen } from '../gallery/GalleryScreen.tsx';
import { DropAnywhere } from './DropAnywhere.tsx';
import { Masthead } from './Masthead.tsx';
import { Notices } from './Notices.tsx';

/** By the first part of the address. */
const SCREENS: ReadonlyMap<string, ComponentType> = new Map<string, ComponentType>([
  ['', GalleryScreen],
  ['tables', lazy(() => import('../tables/TablesScreen.tsx'))],
  ['workbench', lazy(() => import('../workbench/WorkbenchScreen.tsx'))],
  ['lectures', lazy(() => import('../lectures/LecturesScreen.tsx'))],
]);

function NotFound(): ReactElement {
  return (
    <div className="page-message">
      <h1>There is nothing at this address</h1>
      <a href="#/">Go to the gallery</a>
    </div>
  );
}

export function App(): ReactElement {
  const { path, query } = useRoute();
  const section = path[0] ?? '';
  const Screen = SCREENS.get(section) ?? NotFound;
  return (
    <div className="app">
      {!query.has('embed') && <Masthead section={section} />}
      <main>
        <Guard key={section}>
          <Suspense fallback={<p className="page-message soft">Loading…</p>}>
            <Screen />
          </Suspense>
        </Guard>
      </main>
      <Notices />
      {!query.has('embed') && <DropAnywhere />}
    </div>
  );
}
