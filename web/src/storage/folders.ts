// The files of a drop, with all those inside any folder that was dropped.

// Both are past the package's own limits, which it then states.
const MOST_FILES = 10_000;
const MOST_DEPTH = 30;

/** Stands for a file or a folder that the browser could not read, so that the rest is not lost. */
export class UnreadableFile extends File {}

/** Returns the path from the folder that was dropped or chosen, or else the file's name. */
export const pathOf = (file: File) => file.webkitRelativePath || file.name;

/** Call this during the event itself, because the browser empties `transfer` afterwards. */
export async function droppedFiles(transfer: DataTransfer): Promise<File[]> {
  const items = [...transfer.items].filter((item) => item.kind === "file");
  const dropped = items.map((item) => ({ file: item.getAsFile(), entry: item.webkitGetAsEntry() }));
  const files: File[] = [];
  for (const { file, entry } of dropped) {
    if (entry?.isDirectory) await collect(entry, [entry.name], files);
    else if (file) files.push(file);
  }
  return files;
}

async function collect(entry: FileSystemEntry, path: string[], files: File[]): Promise<void> {
  if (files.length >= MOST_FILES) return;
  try {
    if (entry.isFile) files.push(withPath(await fileOf(entry as FileSystemFileEntry), path));
    else if (path.length > MOST_DEPTH) throw new Error("too deep");
    else
      for (const child of await childrenOf(entry as FileSystemDirectoryEntry))
        if (!child.name.startsWith(".")) await collect(child, [...path, child.name], files);
  } catch {
    files.push(withPath(new UnreadableFile([], entry.name), path));
  }
}

/** Gives a file the path that it would have if its folder had been chosen, and not dropped. */
const withPath = (file: File, path: string[]) =>
  Object.defineProperty(file, "webkitRelativePath", { value: path.join("/") });

const fileOf = (entry: FileSystemFileEntry) =>
  new Promise<File>((resolve, reject) => entry.file(resolve, reject));

/** A browser lists a folder in batches, and an empty batch is the last. */
async function childrenOf(folder: FileSystemDirectoryEntry): Promise<FileSystemEntry[]> {
  const reader = folder.createReader();
  const children: FileSystemEntry[] = [];
  let batch: FileSystemEntry[];
  do {
    batch = await new Promise((resolve, reject) => reader.readEntries(resolve, reject));
    children.push(...batch);
  } while (batch.length && children.length < MOST_FILES);
  return children;
}
