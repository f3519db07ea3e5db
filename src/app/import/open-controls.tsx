import { type ChangeEvent, type ReactNode, useEffect, useRef, useState } from 'react';
import { TOP } from '../../address/info-uri.ts';
import { decodePart } from '../../address/percent.ts';
import { Icon } from '../shared/icon.tsx';
import { Loading } from '../shared/loading.tsx';
import { Menu } from '../shared/menu.tsx';
import { askToPersist } from '../shared/persist.ts';
import { useManualList, useServices } from '../shared/services.ts';
import { useGo } from '../shared/visit.ts';
import { useImport } from './use-import.ts';

export function OpenControls(): ReactNode {
  const { library } = useServices();
  const { onlyManual } = useManualList();
  const go = useGo();
  const { openFiles, isBusy } = useImport();
  const files = useRef<HTMLInputElement>(null);
  const folder = useRef<HTMLInputElement>(null);
  const [asksUrl, setAsksUrl] = useState(false);
  useEffect(() => library.askQuietly((service) => service.expectFiles()), [library]);

  const take = ({ target }: ChangeEvent<HTMLInputElement>): void => {
    const picked = Array.from(target.files ?? [], (file) => ({
      path: file.webkitRelativePath || file.name,
      content: file,
    }));
    if (picked.length > 0) openFiles(picked);
    // So that the same file can be picked again.
    target.value = '';
  };
  const openUrl = (form: FormData): void => {
    const [manual, node = ''] = (form.get('url') as string).trim().split('#');
    go({ via: 'url', manual, node: decodePart(node) || TOP });
    // The reader typed this URL, so it is stored, unlike one from a link.
    library.askQuietly((service) => service.keepUrl(manual));
    void askToPersist();
  };
  return (
    <div className="open-controls">
      <input ref={files} type="file" multiple hidden onChange={take} />
      <input ref={folder} type="file" hidden onChange={take} {...{ webkitdirectory: '' }} />
      <Menu
        className="button"
        label={
          <>
            Open <Icon name="down" />
          </>
        }
      >
        <button type="button" onClick={() => files.current!.click()}>
          Files or an archive…
        </button>
        <button type="button" onClick={() => folder.current!.click()}>
          A folder…
        </button>
        <button type="button" onClick={() => setAsksUrl(!asksUrl)}>
          A URL…
        </button>
        {!onlyManual && <p className="description small">Or drop them anywhere on the page.</p>}
      </Menu>
      {asksUrl && (
        <form
          className="actions"
          onSubmit={(event) => {
            event.preventDefault();
            openUrl(new FormData(event.currentTarget));
          }}
        >
          <input
            name="url"
            type="url"
            required
            autoFocus
            aria-label="URL of an Info file"
            placeholder="https://example.org/manual.info.gz"
          />
          <button className="button">Open URL</button>
        </form>
      )}
      {isBusy && <Loading />}
    </div>
  );
}
