// Files come from the user's disk and go back to it. None is sent anywhere.
import type { ComponentChildren, VNode } from "preact";
import { useRef } from "preact/hooks";

/** How long the browser is given to begin saving a file, in milliseconds. */
const SAVING_TIME = 60_000;

/** Has the browser save a text as a file. */
export function saveFile(name: string, text: string, type = "text/plain"): void {
  const link = document.createElement("a");
  link.href = URL.createObjectURL(new Blob([text], { type }));
  link.download = name;
  link.click();
  setTimeout(() => URL.revokeObjectURL(link.href), SAVING_TIME);
}

/** A file's name without its extension. */
export const stemOf = (name: string): string => name.replace(/(\.\w+)+$/, "");

/** A file's text, in any encoding that the command reads. An error names the file. */
export async function textOfFile(file: File): Promise<string> {
  const { decode, namingFile } = await import("@atsg/toolkit");
  return namingFile(file.name, async () => decode(new Uint8Array(await file.arrayBuffer())));
}

interface FileButtonProps {
  readonly children: ComponentChildren;
  readonly accept?: string;
  readonly multiple?: boolean;
  readonly class?: string;
  readonly onFiles: (files: File[]) => unknown;
}

/** A button that asks for files. */
export function FileButton({ children, onFiles, accept, multiple, ...button }: FileButtonProps): VNode {
  const input = useRef<HTMLInputElement>(null);
  return (
    <>
      <button type="button" {...button} onClick={() => input.current!.click()}>
        {children}
      </button>
      <input
        ref={input}
        type="file"
        hidden
        accept={accept}
        multiple={multiple}
        onChange={({ currentTarget }) => {
          const files = [...currentTarget.files!];
          // Without this, choosing the same file again would do nothing.
          currentTarget.value = "";
          if (files.length > 0) onFiles(files);
        }}
      />
    </>
  );
}
