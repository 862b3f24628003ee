import { withHandle } from './handles.js';

/** Shows the browser's file dialog. */
export async function pickFiles(multiple: boolean): Promise<File[]> {
  try {
    const handles = await window.showOpenFilePicker?.({ multiple });
    if (handles) return await Promise.all(handles.map(async (handle) => withHandle(await handle.getFile(), handle)));
  } catch (error) {
    // In a frame it is refused, and the plain dialog still works.
    if ((error as Error).name === 'AbortError') return [];
  }
  const picker = Object.assign(document.createElement('input'), { type: 'file', multiple });
  return new Promise((resolve) => {
    picker.onchange = picker.oncancel = () => resolve([...picker.files!]);
    picker.click();
  });
}
