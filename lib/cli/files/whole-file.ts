// A regular file that changes only once its new content is whole.
// Until then the content is in a file with no name, which the system removes however the process ends. So no handler
// of signals is needed meanwhile, which matters because a handler cannot run while the parser is busy.
import { spawnSync } from "node:child_process";
import fs, { constants, type Stats } from "node:fs";
import { tmpdir } from "node:os";
import path from "node:path";
import { isSystemError, uninterrupted } from "../exit.js";
import { writeAll, type Sink } from "./output.js";

/** Linux alone has it, and Node.js does not name it. */
const O_TMPFILE = 0o20000000 | constants.O_DIRECTORY;
/** Up to this many bytes, to copy a file is quicker than to start a process. */
const LARGEST_COPIED = 2 ** 22;
const PIECE_BYTES = 2 ** 20;

/** Whether the user may not make a file in the folder, give it the owner, or put it in the other's place. */
function isRefusal(error: unknown): boolean {
  return isSystemError(error) && ["EACCES", "EPERM", "EROFS", "EBUSY", "EINVAL", "ENOTSUP"].includes(error.code!);
}

function partName(folder: string): string {
  return path.join(folder, `.dfdl-${process.pid}-${Math.random().toString(36).slice(2)}.part`);
}

function openNameless(folder: string, mode: number): number {
  if (process.platform === "linux") {
    try {
      return fs.openSync(folder, O_TMPFILE | constants.O_RDWR, mode);
    } catch {
      // Not every file system has such files. Any other cause comes up again below.
    }
  }
  const name = partName(folder);
  const fd = fs.openSync(name, "wx+", mode);
  fs.unlinkSync(name);
  return fd;
}

/** Gives a name to a file of O_TMPFILE, if it can. `fs.link` lacks the flag that this takes. */
function link(fd: number, name: string): boolean {
  if (process.platform !== "linux") return false;
  return spawnSync("ln", ["-L", "/proc/self/fd/3", name], { stdio: ["ignore", "ignore", "ignore", fd] }).status === 0;
}

function withDescriptor(fd: number, use: (fd: number) => void): void {
  try {
    use(fd);
  } finally {
    fs.closeSync(fd);
  }
}

export class WholeFile implements Sink {
  private readonly fd: number;
  private readonly mode: number;
  private size = 0;

  /** @param target no link */
  constructor(
    private readonly target: string,
    private readonly existing: Stats | undefined,
  ) {
    if (existing) fs.accessSync(target, constants.W_OK);
    this.mode = existing ? 0o600 : 0o666;
    try {
      this.fd = openNameless(path.dirname(target), this.mode);
    } catch (error) {
      if (!existing || !isRefusal(error)) throw error;
      this.fd = openNameless(tmpdir(), this.mode);
    }
  }

  write(bytes: Uint8Array): void {
    writeAll(this.fd, bytes);
    this.size += bytes.length;
  }

  commit(): Promise<void> {
    return uninterrupted(() => {
      const hasOtherNames = this.existing !== undefined && this.existing.nlink > 1;
      if (hasOtherNames) return this.overwrite();
      try {
        this.replace();
      } catch (error) {
        if (!this.existing || !isRefusal(error)) throw error;
        this.overwrite();
      }
    });
  }

  close(): void {
    fs.closeSync(this.fd);
  }

  /** Puts a new file in the target's place, in one step. */
  private replace(): void {
    const part = partName(path.dirname(this.target));
    try {
      const linked = this.size > LARGEST_COPIED && link(this.fd, part);
      withDescriptor(fs.openSync(part, linked ? "r" : "wx", this.mode), (fd) => {
        this.keepOwnerAndMode(fd);
        if (!linked) this.copy(fd, 0, this.size);
      });
      fs.renameSync(part, this.target);
    } finally {
      if (fs.existsSync(part)) fs.unlinkSync(part);
    }
  }

  private keepOwnerAndMode(fd: number): void {
    if (!this.existing) return;
    const { uid, gid, mode } = this.existing;
    fs.fchownSync(fd, uid, gid);
    fs.fchmodSync(fd, mode);
  }

  /** For a file that a new one cannot stand in for. What makes it longer goes first, so that a full disk spoils nothing. */
  private overwrite(): void {
    withDescriptor(fs.openSync(this.target, constants.O_WRONLY), (fd) => {
      const { size } = fs.fstatSync(fd);
      try {
        this.copy(fd, size, this.size);
      } catch (error) {
        fs.ftruncateSync(fd, size);
        throw error;
      }
      this.copy(fd, 0, Math.min(size, this.size));
      fs.ftruncateSync(fd, this.size);
    });
  }

  private copy(to: number, start: number, end: number): void {
    const piece = Buffer.allocUnsafe(Math.min(PIECE_BYTES, this.size));
    for (let at = start; at < end;) {
      const count = fs.readSync(this.fd, piece, 0, Math.min(piece.length, end - at), at);
      if (count === 0) throw new Error("its temporary file was cut short");
      writeAll(to, piece.subarray(0, count), at);
      at += count;
    }
  }
}
