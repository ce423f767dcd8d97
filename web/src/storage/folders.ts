// The files of a drop, with all those inside any folder that was dropped.

// Both are above the package's own limits, so that the package is the one to refuse.
const MOST_FILES = 10_000;
const MOST_DEPTH = 30;

/** Stands for a file or a folder that the browser could not read, so that the rest is not lost. */
export class UnreadableFile extends File {}

/** Returns the path from the folder that was dropped or chosen, or else the file's name. */
export const pathOf = (file: File) => file.webkitRelativePath || file.name;

/** A file or a folder on the disk, through either of the two ways that browsers offer. */
type DiskItem = { name: string } & (
  { file: () => Promise<File> } | { children: () => AsyncIterable<DiskItem> }
);

/**
 * Returns all the dropped files. Call it during the event, as the browser then empties `transfer`.
 */
export async function droppedFiles(transfer: DataTransfer): Promise<File[]> {
  const items = [...transfer.items].filter((item) => item.kind === "file");
  const dropped = items.map((item) => ({ file: item.getAsFile(), folder: folderOf(item) }));
  const files: File[] = [];
  for (const { file, folder } of dropped) {
    const opened = await folder;
    if (opened) await collect(opened, [opened.name], files);
    else if (file) files.push(file);
  }
  return files;
}

/**
 * Returns the item as a folder, if it is one. On a page that is a local file, Chromium refuses to
 * read an entry, but it does read a handle.
 */
async function folderOf(item: DataTransferItem): Promise<DiskItem | undefined> {
  const entry = item.webkitGetAsEntry();
  if (!entry?.isDirectory) return undefined;
  const withHandles = item as { getAsFileSystemHandle?: () => Promise<FileSystemHandle | null> };
  const asked = location.protocol === "file:" ? withHandles.getAsFileSystemHandle?.() : undefined;
  const handle = await asked?.catch(() => null);
  return handle ? fromHandle(handle) : fromEntry(entry);
}

async function collect(item: DiskItem, path: string[], files: File[]): Promise<void> {
  try {
    if ("file" in item) files.push(withPath(await item.file(), path));
    else if (path.length > MOST_DEPTH) throw new Error("too deep");
    else
      for await (const child of item.children()) {
        if (files.length >= MOST_FILES) return;
        if (!child.name.startsWith(".")) await collect(child, [...path, child.name], files);
      }
  } catch {
    files.push(withPath(new UnreadableFile([], item.name), path));
  }
}

/** Gives a file the path that it would have if its folder had been chosen, and not dropped. */
const withPath = (file: File, path: string[]) =>
  Object.defineProperty(file, "webkitRelativePath", { value: path.join("/") });

function fromHandle(handle: FileSystemHandle): DiskItem {
  const { name } = handle;
  if (handle.kind === "file")
    return { name, file: () => (handle as FileSystemFileHandle).getFile() };
  async function* children() {
    const folder = handle as unknown as { values: () => AsyncIterable<FileSystemHandle> };
    for await (const child of folder.values()) yield fromHandle(child);
  }
  return { name, children };
}

function fromEntry(entry: FileSystemEntry): DiskItem {
  const { name } = entry;
  if (entry.isFile) {
    const file = entry as FileSystemFileEntry;
    return { name, file: () => new Promise((resolve, reject) => file.file(resolve, reject)) };
  }
  async function* children() {
    const reader = (entry as FileSystemDirectoryEntry).createReader();
    const nextBatch = () =>
      new Promise<FileSystemEntry[]>((resolve, reject) => reader.readEntries(resolve, reject));
    for (let batch = await nextBatch(); batch.length; batch = await nextBatch())
      yield* batch.map(fromEntry);
  }
  return { name, children };
}
