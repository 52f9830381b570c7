package org.qml2cpp.types;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.io.SourceReader;
import org.qml2cpp.syntax.Document;
import org.qml2cpp.syntax.DocumentParser;
import org.qml2cpp.syntax.ScriptFile;
import org.qml2cpp.syntax.ScriptFileParser;

/**
 * Reads and parses each file once, from any thread. What it has read is the run's view of the disk,
 * so a file that changes during a run cannot be recorded as something other than what was parsed.
 */
public final class SourceFiles {
  private static final byte[] NO_BYTES = {};

  /** A file's tree, if it has one, and what was wrong with it. */
  record Parsed(Optional<Document> document, List<Diagnostic> problems) {}

  /** A file's bytes, or why it has none. Neither is there for a file that does not exist. */
  private static final class Content {
    byte @Nullable [] bytes;
    @Nullable Diagnostic problem;
    @Nullable Parsed parsed;
    boolean read;
  }

  private final Charset encoding;
  private final Map<Path, Content> contents = new ConcurrentHashMap<>();
  private final Map<Path, Set<String>> listings = new ConcurrentHashMap<>();

  private final Map<Path, Optional<ScriptFile>> scripts = new ConcurrentHashMap<>();

  public SourceFiles(Charset encoding) {
    this.encoding = encoding;
  }

  /** The file's bytes, which the caller must not change; empty if it cannot be read. */
  public byte[] bytes(Path file) {
    byte[] bytes = content(file).bytes;
    return bytes == null ? NO_BYTES : bytes;
  }

  /** Whether a file starts as XML does. QGIS names its styles {@code .qml}. */
  public boolean isXml(Path file) {
    for (byte first : bytes(file)) {
      if (first > ' ') { // which passes over a byte-order mark too
        return first == '<' && decoded(file).stripLeading().matches("(?s)<[?!A-Za-z].*");
      }
    }
    return false;
  }

  /** Whether the file exists and could be read. */
  public boolean isReadable(Path file) {
    return content(file).bytes != null;
  }

  /** The names of the QML files in a directory, sorted. Types are found by these, case and all. */
  public Set<String> qmlFilesIn(Path directory) {
    Set<String> names = listings.get(directory);
    if (names == null) {
      names = new TreeSet<>();
      try (DirectoryStream<Path> entries = Files.newDirectoryStream(directory)) {
        for (Path entry : entries) {
          if (entry.toString().endsWith(".qml")) {
            names.add(PortablePaths.name(entry));
          }
        }
      } catch (IOException unreadable) {
        names.clear(); // the import that names it is then reported as unknown
      }
      listings.put(directory, names);
    }
    return names;
  }

  /** A QML file's tree; nothing if it is broken. */
  public Optional<Document> document(Path file) {
    return parse(file).document();
  }

  /** Whether a path was asked for as a directory. */
  public boolean wasListed(Path path) {
    return listings.containsKey(path);
  }

  /** A JavaScript file's tree; nothing if it cannot be read or parsed. */
  Optional<ScriptFile> script(Path file) {
    return scripts.computeIfAbsent(
        file,
        key ->
            isReadable(file)
                ? ScriptFileParser.parse(SourceReader.decode(file, bytes(file), encoding))
                : Optional.empty());
  }

  /** The text of a QML or script file; empty if it cannot be read. */
  public String decoded(Path file) {
    return SourceReader.decode(file, bytes(file), encoding).text();
  }

  /**
   * The text of a file that is needed once, so that its bytes are not kept; nothing if it cannot be
   * read.
   */
  public Optional<SourceFile> readOnce(Path file) {
    Content content = new Content();
    read(file, content);
    return Optional.ofNullable(content.bytes)
        .map(bytes -> SourceReader.decode(file, bytes, encoding));
  }

  String text(Path file) {
    return SourceReader.decode(file, bytes(file), UTF_8).text();
  }

  Parsed parse(Path file) {
    Content content = content(file);
    synchronized (content) {
      if (content.parsed == null) {
        content.parsed = parse(file, content);
      }
      return content.parsed;
    }
  }

  private Parsed parse(Path file, Content content) {
    if (content.bytes == null) {
      if (content.problem == null) {
        read(file, content); // to learn why it is not there
      }
      return new Parsed(
          Optional.empty(),
          List.of(
              Objects.requireNonNullElse(
                  content.problem,
                  Diagnostic.of(Code.UNREADABLE, file, "the file changed during the run", ""))));
    }
    Diagnostics problems = new Diagnostics();
    try {
      Charset charset = file.toString().endsWith(".qmltypes") ? UTF_8 : encoding;
      return new Parsed(
          DocumentParser.parse(SourceReader.decode(file, content.bytes, charset), problems),
          problems.sorted());
    } catch (OutOfMemoryError exhausted) {
      return new Parsed(
          Optional.empty(),
          List.of(
              Diagnostic.of(
                  Code.TOO_LARGE,
                  file,
                  "the file needs more memory than the JVM has",
                  "split it, or raise -Xmx")));
    }
  }

  private Content content(Path file) {
    Content content = contents.get(file);
    if (content == null) {
      contents.putIfAbsent(file, new Content());
      content = requireNonNull(contents.get(file));
    }
    synchronized (content) {
      if (!content.read) {
        content.read = true;
        if (Files.exists(file)) {
          read(file, content); // most that an import may mean do not, and exceptions are dear
        }
      }
    }
    return content;
  }

  private static void read(Path file, Content content) {
    try {
      BasicFileAttributes attributes = Files.readAttributes(file, BasicFileAttributes.class);
      if (!attributes.isRegularFile()) {
        content.problem = Diagnostic.of(Code.UNREADABLE, file, "this is not a regular file", "");
      } else if (attributes.size() > SourceReader.MAX_BYTES) {
        content.problem =
            Diagnostic.of(
                Code.TOO_LARGE,
                file,
                "the file is larger than 16 MB",
                "move its data to a file that is not QML");
      } else {
        content.bytes = PortablePaths.read(file);
      }
    } catch (IOException e) {
      content.problem = Diagnostic.of(Code.UNREADABLE, file, e);
    }
  }
}
