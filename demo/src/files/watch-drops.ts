import { withHandle } from './handles.js';

interface DropListener {
  hover(isOver: boolean): void;
  drop(files: File[]): void;
}

/** Takes the files that are dropped anywhere on the page, except on a file field of the form. */
export function watchDrops({ hover, drop }: DropListener): void {
  const isForPage = (event: DragEvent): boolean =>
    !!event.dataTransfer?.types.includes('Files') && !event.composedPath().some(isFileField);
  addEventListener('dragover', (event) => {
    const takes = isForPage(event);
    if (takes) event.preventDefault();
    hover(takes);
  });
  addEventListener('dragleave', ({ relatedTarget }) => relatedTarget || hover(false));
  const onDrop = (event: DragEvent): void => {
    hover(false);
    if (!isForPage(event)) return;
    event.preventDefault();
    event.stopPropagation();
    const items = [...event.dataTransfer!.items].filter(({ kind }) => kind === 'file');
    const taken = items.map(async (item) =>
      withHandle(item.getAsFile()!, await item.getAsFileSystemHandle?.().catch(() => null)),
    );
    void Promise.all(taken).then(drop);
  };
  // Before CodeMirror, which would insert the file at the caret.
  addEventListener('drop', onDrop, { capture: true });
}

function isFileField(target: EventTarget): boolean {
  return target instanceof Element && target.matches('[part~="field"]:has(input[type="file"])');
}
