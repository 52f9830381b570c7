package org.qml2cpp.types;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.cache.Decoder;
import org.qml2cpp.cache.FileCache;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.io.DirectoryEntry;
import org.qml2cpp.io.DiskView;
import org.qml2cpp.io.FileKind;
import org.qml2cpp.io.Fingerprint;
import org.qml2cpp.io.SourceReader;
import org.qml2cpp.syntax.Document;
import org.qml2cpp.syntax.DocumentParser;
import org.qml2cpp.syntax.ScriptFile;
import org.qml2cpp.syntax.ScriptFileParser;
import org.qml2cpp.syntax.TreeReader;
import org.qml2cpp.syntax.TreeWriter;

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
    String fingerprint = Fingerprint.ABSENT;
    @Nullable Diagnostic problem;
    @Nullable Parsed parsed;
    boolean read;
  }

  public final DiskView disk;
  public final FileCache cache;

  private final Charset encoding;
  private final Map<Path, Content> contents = new ConcurrentHashMap<>();
  private final Map<Path, Set<String>> listings = new ConcurrentHashMap<>();

  private final Map<Path, Optional<ScriptFile>> scripts = new ConcurrentHashMap<>();

  /** Reads and parses everything anew. */
  public SourceFiles(Charset encoding) {
    this(encoding, new DiskView(), new FileCache());
  }

  /** Takes a cache that was filled with the same encoding. */
  public SourceFiles(Charset encoding, DiskView disk, FileCache cache) {
    this.encoding = encoding;
    this.disk = disk;
    this.cache = cache;
  }

  /** The fingerprint of what {@link #bytes} gives. */
  public String fingerprint(Path file) {
    return content(file).fingerprint;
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
      // If it cannot be listed, the import that names it is reported as unknown.
      for (DirectoryEntry entry : disk.listIfPresent(directory)) {
        if (entry.name().endsWith(".qml")) {
          names.add(entry.name());
        }
      }
      listings.put(directory, names);
    }
    return names;
  }

  /** A QML file's tree; nothing if it is broken. */
  public Optional<Document> document(Path file) {
    return parse(file).document();
  }

  /** Frees their memory. A file that is asked for later is parsed again. */
  public void forgetTrees() {
    for (Content content : contents.values()) {
      synchronized (content) {
        content.parsed = null;
      }
    }
    scripts.clear();
  }

  /** Whether a path was asked for as a directory. */
  public boolean wasListed(Path path) {
    return listings.containsKey(path);
  }

  /** A JavaScript file's tree; nothing if it cannot be read or parsed. */
  Optional<ScriptFile> script(Path file) {
    return scripts.computeIfAbsent(
        file, key -> isReadable(file) ? parseScript(file) : Optional.empty());
  }

  private Optional<ScriptFile> parseScript(Path file) {
    SourceFile source = SourceReader.decode(file, bytes(file), encoding);
    Optional<Decoder> cached = cache.find(FileCache.Part.SCRIPT, file, fingerprint(file));
    if (cached.isPresent()) {
      return Optional.of(new TreeReader(cached.get()).scriptFile(source));
    }
    Optional<ScriptFile> parsed = ScriptFileParser.parse(source);
    parsed.ifPresent(
        script ->
            cache.put(
                FileCache.Part.SCRIPT,
                file,
                fingerprint(file),
                out -> new TreeWriter(out).write(script)));
    return parsed;
  }

  /** Decodes some content that a file has had. */
  public SourceFile decode(Path file, byte[] bytes) {
    return SourceReader.decode(file, bytes, encoding);
  }

  /** The hash of a file that CMake can compute too. It is slow to compute in a cold JVM. */
  public String hashForCMake(Path file) {
    Optional<Decoder> cached = cache.find(FileCache.Part.MD5, file, fingerprint(file));
    if (cached.isPresent()) {
      return cached.get().text();
    }
    String hash = Fingerprint.forCMake(bytes(file));
    cache.put(FileCache.Part.MD5, file, fingerprint(file), out -> out.text(hash));
    return hash;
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
    read(file, disk.kindOf(file), content);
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
        read(file, disk.kindOf(file), content); // to learn why it is not there
      }
      return new Parsed(
          Optional.empty(),
          List.of(
              Objects.requireNonNullElse(
                  content.problem,
                  Diagnostic.of(Code.UNREADABLE, file, "the file changed during the run", ""))));
    }
    try {
      Charset charset = file.toString().endsWith(".qmltypes") ? UTF_8 : encoding;
      return parse(SourceReader.decode(file, content.bytes, charset), content.fingerprint);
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

  private Parsed parse(SourceFile source, String fingerprint) {
    Optional<Decoder> cached = cache.find(FileCache.Part.DOCUMENT, source.path(), fingerprint);
    if (cached.isPresent()) {
      return new Parsed(Optional.of(new TreeReader(cached.get()).document(source)), List.of());
    }
    Diagnostics problems = new Diagnostics();
    Parsed parsed = new Parsed(DocumentParser.parse(source, problems), problems.sorted());
    if (parsed.document().isPresent() && parsed.problems().isEmpty()) {
      cache.put(
          FileCache.Part.DOCUMENT,
          source.path(),
          fingerprint,
          out -> new TreeWriter(out).write(parsed.document().orElseThrow()));
    }
    return parsed;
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
        FileKind kind = disk.kindOf(file);
        if (kind != FileKind.ABSENT) {
          read(file, kind, content); // most that an import may mean do not, and exceptions are dear
        }
      }
    }
    return content;
  }

  private void read(Path file, FileKind kind, Content content) {
    try {
      if (kind != FileKind.FILE && kind != FileKind.ABSENT) {
        content.problem = Diagnostic.of(Code.UNREADABLE, file, "this is not a regular file", "");
        return;
      }
      DiskView.Content found = disk.read(file, SourceReader.MAX_BYTES).orElse(null);
      if (found == null) {
        content.problem =
            Diagnostic.of(
                Code.TOO_LARGE,
                file,
                "the file is larger than 16 MB",
                "move its data to a file that is not QML");
      } else {
        content.bytes = found.bytes;
        content.fingerprint = found.fingerprint;
      }
    } catch (IOException e) {
      content.problem = Diagnostic.of(Code.UNREADABLE, file, e);
    }
  }
}
