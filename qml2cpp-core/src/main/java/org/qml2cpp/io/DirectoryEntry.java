package org.qml2cpp.io;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.DirectoryIteratorException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collection;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** One name in a directory. The kind of a symbolic link is that of its target. */
public record DirectoryEntry(Path path, String name, FileKind kind, boolean isLink) {
  /** Whether it is a directory, and no link to one. */
  public boolean isPlainDirectory() {
    return kind == FileKind.DIRECTORY && !isLink;
  }

  /** A directory's entries, in the order of their paths. */
  static List<DirectoryEntry> in(Path directory) throws IOException {
    List<Path> paths = new ArrayList<>();
    try (DirectoryStream<Path> found = Files.newDirectoryStream(directory)) {
      found.forEach(paths::add);
    } catch (DirectoryIteratorException e) {
      throw requireNonNull(e.getCause());
    }
    Collections.sort(paths);
    List<DirectoryEntry> entries = new ArrayList<>(paths.size());
    for (Path path : paths) {
      DirectoryEntry entry = at(path);
      if (entry != null) {
        entries.add(entry);
      }
    }
    return entries;
  }

  private static @Nullable DirectoryEntry at(Path path) throws IOException {
    BasicFileAttributes found;
    try {
      found = Files.readAttributes(path, BasicFileAttributes.class, LinkOption.NOFOLLOW_LINKS);
    } catch (NoSuchFileException removedMeanwhile) {
      return null;
    }
    FileKind kind =
        found.isRegularFile()
            ? FileKind.FILE
            : found.isDirectory() ? FileKind.DIRECTORY : FileKind.of(path);
    return new DirectoryEntry(path, PortablePaths.name(path), kind, found.isSymbolicLink());
  }

  /**
   * Some entries as text: for each the letter of its kind, and its name. A link has its name twice,
   * which tells it from a plain file. A slash follows each name, since none has one.
   */
  static String textOf(Collection<DirectoryEntry> entries) {
    StringBuilder text = new StringBuilder();
    for (DirectoryEntry entry : entries) {
      for (int i = entry.isLink ? 2 : 1; i > 0; i--) {
        text.append(entry.kind.letter).append(entry.name).append('/');
      }
    }
    return text.toString();
  }

  /** The kind of each name in such a text, in its order. */
  static Map<String, FileKind> kindsIn(String text) {
    Map<String, FileKind> kinds = new LinkedHashMap<>();
    int start = 0;
    while (start < text.length()) {
      int end = text.indexOf('/', start);
      kinds.put(text.substring(start + 1, end), FileKind.withLetter(text.charAt(start)));
      start = end + 1;
    }
    return kinds;
  }

  /** The entries of such a text, where none was a link. */
  static List<DirectoryEntry> parse(Path directory, String text) {
    List<DirectoryEntry> entries = new ArrayList<>();
    kindsIn(text)
        .forEach(
            (name, kind) ->
                entries.add(
                    new DirectoryEntry(PortablePaths.resolve(directory, name), name, kind, false)));
    return entries;
  }
}
