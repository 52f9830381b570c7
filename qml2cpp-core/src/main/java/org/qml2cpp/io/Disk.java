package org.qml2cpp.io;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.locks.LockSupport;
import org.jspecify.annotations.Nullable;

/** File operations that leave no half-written file, whenever the process ends. */
public final class Disk {
  private static final String TEMPORARY = ".qml2cpp-tmp-";

  private static final int MOVE_ATTEMPTS = 8;

  private Disk() {}

  /** A text file's bytes with LF in place of CRLF. */
  public static byte[] withLf(byte[] bytes) {
    String text = new String(bytes, ISO_8859_1);
    return text.indexOf('\r') < 0 ? bytes : text.replace("\r\n", "\n").getBytes(ISO_8859_1);
  }

  public static byte @Nullable [] readIfPresent(Path file) {
    try {
      return Files.isRegularFile(file) ? PortablePaths.read(file) : null;
    } catch (IOException unreadable) {
      return null;
    }
  }

  /** The file's text with LF line ends, whatever a checkout made of them. */
  public static @Nullable String textIfPresent(Path file) {
    byte[] bytes = readIfPresent(file);
    return bytes == null ? null : SourceReader.decode(file, bytes, UTF_8).text();
  }

  public static void replace(Path file, byte[] bytes) throws IOException {
    place(file, bytes, true);
  }

  /** Writes a file unless there is one, and says whether it did. */
  public static boolean create(Path file, byte[] bytes) throws IOException {
    return place(file, bytes, false);
  }

  private static boolean place(Path file, byte[] bytes, boolean replace) throws IOException {
    Path directory = requireNonNull(file.getParent());
    if (!Files.isDirectory(directory)) {
      Files.createDirectories(directory);
    }
    Path temporary =
        directory.resolve(
            TEMPORARY
                + ProcessHandle.current().pid()
                + "-"
                + Long.toHexString(ThreadLocalRandom.current().nextLong()));
    boolean moved = false;
    try {
      Files.write(temporary, bytes, StandardOpenOption.CREATE_NEW);
      if (replace) {
        patiently(
            () ->
                Files.move(
                    temporary,
                    file,
                    StandardCopyOption.ATOMIC_MOVE,
                    StandardCopyOption.REPLACE_EXISTING));
      } else {
        Files.move(temporary, file);
      }
      moved = true;
    } catch (FileAlreadyExistsException taken) {
      if (replace) {
        throw taken;
      }
    } finally {
      if (!moved) {
        Files.deleteIfExists(temporary);
      }
    }
    return moved;
  }

  @FunctionalInterface
  interface Move {
    void make() throws IOException;
  }

  /**
   * Windows refuses to replace a file that an editor, an indexer or a compiler has open, mostly for
   * a moment.
   */
  static void patiently(Move move) throws IOException {
    for (int attempt = 1; attempt < MOVE_ATTEMPTS; attempt++) {
      try {
        move.make();
        return;
      } catch (FileSystemException refused) {
        if (!(refused instanceof AccessDeniedException)
            && refused.getClass() != FileSystemException.class) {
          throw refused;
        }
        LockSupport.parkNanos(TimeUnit.MILLISECONDS.toNanos(5L << attempt));
      }
    }
    move.make();
  }

  /**
   * The files under a directory, but for hidden ones and builds. Tidying removes what a kill left.
   */
  public static List<Path> filesUnder(Path directory, boolean tidy) {
    return filesUnder(directory, tidy, new DiskView());
  }

  /** What cannot be listed or removed is left alone. */
  public static List<Path> filesUnder(Path directory, boolean tidy, DiskView disk) {
    List<Path> files = new ArrayList<>();
    for (DirectoryEntry entry : disk.listIfPresent(directory)) {
      boolean hidden = entry.name().startsWith(".");
      if (tidy && isAbandoned(entry.name())) {
        deleteIfPossible(entry.path());
      } else if (!hidden && !entry.isPlainDirectory()) {
        files.add(entry.path());
      } else if (!hidden && !BuildDirectories.isOne(entry.path(), disk)) {
        files.addAll(filesUnder(entry.path(), tidy, disk));
      }
    }
    return files;
  }

  /** For a file that only takes up room. */
  public static void deleteIfPossible(Path file) {
    try {
      Files.deleteIfExists(file);
    } catch (IOException stays) {
      return;
    }
  }

  /** Whether a name is that of a temporary file whose process was killed. */
  private static boolean isAbandoned(String name) {
    if (!name.startsWith(TEMPORARY)
        || !name.substring(TEMPORARY.length()).matches("\\d{1,18}-\\p{XDigit}+")) {
      return false;
    }
    return ProcessHandle.of(
            Long.parseLong(name.substring(TEMPORARY.length(), name.lastIndexOf('-'))))
        .isEmpty();
  }
}
