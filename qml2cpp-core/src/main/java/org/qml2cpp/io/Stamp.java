package org.qml2cpp.io;

import static java.util.Objects.requireNonNull;

import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystems;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.Map;
import java.util.concurrent.TimeUnit;
import org.jspecify.annotations.Nullable;

/**
 * The attributes that change whenever a file's content or a directory's entries do. As in Git, they
 * include the change time, which no program can set back.
 *
 * @param modified in nanoseconds, like the change time
 */
public record Stamp(long size, long modified, long changed, long inode) {
  private static final long SECOND = TimeUnit.SECONDS.toNanos(1);

  /** More than one tick of the clock by which a file system keeps fractions of a second. */
  private static final long FINE_TICK = TimeUnit.MILLISECONDS.toNanos(50);

  /** The same for one that keeps whole seconds. FAT keeps even ones. */
  private static final long COARSE_TICK = 3 * SECOND;

  /**
   * A path's stamp, if every change after some moment must give it another. A file from the same
   * tick of the clock as that moment has none, and so has any file on Windows.
   */
  static @Nullable Stamp of(Path path, long sinceMillis) {
    if (File.separatorChar != '/' || path.getFileSystem() != FileSystems.getDefault()) {
      return null;
    }
    Map<String, Object> found;
    try {
      found = Files.readAttributes(path, "unix:size,lastModifiedTime,ctime,ino");
    } catch (IOException | UnsupportedOperationException unknown) {
      return null;
    }
    Stamp stamp =
        new Stamp(
            (Long) requireNonNull(found.get("size")),
            ((FileTime) requireNonNull(found.get("lastModifiedTime"))).to(TimeUnit.NANOSECONDS),
            ((FileTime) requireNonNull(found.get("ctime"))).to(TimeUnit.NANOSECONDS),
            (Long) requireNonNull(found.get("ino")));
    return stamp.isSettledAt(sinceMillis) ? stamp : null;
  }

  boolean isSettledAt(long millis) {
    long tick = changed % SECOND == 0 ? COARSE_TICK : FINE_TICK;
    return Math.max(modified, changed) < TimeUnit.MILLISECONDS.toNanos(millis) - tick;
  }

  /** The first call of a record's equals is slow in a JVM that has just started. */
  boolean isSame(@Nullable Stamp other) {
    return other != null
        && size == other.size
        && modified == other.modified
        && changed == other.changed
        && inode == other.inode;
  }
}
