package org.qml2cpp.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.ArrayList;
import java.util.Collection;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.ConcurrentHashMap;
import org.qml2cpp.io.Observation.Question;

/**
 * Reads the disk for one run, from any thread, and notes every answer. If all those answers still
 * hold later, a run with the same settings must have the same result.
 */
public final class DiskView {
  /** A file's bytes, which nobody may change, and their fingerprint. */
  public static final class Content {
    public final byte[] bytes;
    public final String fingerprint;

    private Content(byte[] bytes) {
      this.bytes = bytes;
      this.fingerprint = Fingerprint.of(bytes);
    }
  }

  private final long start = System.currentTimeMillis();
  private final Map<Question, Map<Path, Observation>> confirmed = byQuestion();
  private final Map<Question, Map<Path, Observation>> noted = byQuestion();
  private final Map<Path, Map<String, DirectoryEntry>> askedByDirectory = new ConcurrentHashMap<>();
  private volatile boolean isConsistent = true;

  /** A view that reads everything. */
  public DiskView() {}

  /**
   * Takes what an earlier run observed and this one has confirmed, which need not be read again.
   */
  public DiskView(Collection<Observation> known) {
    for (Observation each : known) {
      in(confirmed, each.question()).put(each.path(), each);
    }
  }

  private static Map<Question, Map<Path, Observation>> byQuestion() {
    Map<Question, Map<Path, Observation>> maps = new EnumMap<>(Question.class);
    for (Question question : Question.values()) {
      maps.put(question, new ConcurrentHashMap<>());
    }
    return maps;
  }

  private static Map<Path, Observation> in(
      Map<Question, Map<Path, Observation>> maps, Question question) {
    return requireNonNull(maps.get(question));
  }

  private Observation note(Observation observation) {
    Observation first =
        in(noted, observation.question()).putIfAbsent(observation.path(), observation);
    if (first != null && !first.answer().equals(observation.answer())) {
      isConsistent = false;
    }
    return observation;
  }

  public FileKind kindOf(Path path) {
    FileKind kind = FileKind.of(path);
    Path directory = path.getParent();
    if (directory != null) {
      String name = PortablePaths.name(path);
      DirectoryEntry first =
          askedByDirectory
              .computeIfAbsent(directory, key -> new ConcurrentHashMap<>())
              .putIfAbsent(name, new DirectoryEntry(path, name, kind, false));
      if (first != null && first.kind() != kind) {
        isConsistent = false;
      }
    }
    return kind;
  }

  public boolean exists(Path path) {
    return kindOf(path) != FileKind.ABSENT;
  }

  public boolean isFile(Path path) {
    return kindOf(path) == FileKind.FILE;
  }

  public boolean isDirectory(Path path) {
    return kindOf(path) == FileKind.DIRECTORY;
  }

  /** A directory's entries, in the order of their paths. */
  public List<DirectoryEntry> list(Path directory) throws IOException {
    Observation known = in(confirmed, Question.LISTING).get(directory);
    // A listing with a link has no stamp, and a name beyond ASCII may not spell its file's.
    if (known != null && known.stamp() != null && PortablePaths.isAscii(known.answer())) {
      return DirectoryEntry.parse(directory, note(known).answer());
    }
    try {
      Stamp stamp = Stamp.of(directory, System.currentTimeMillis());
      List<DirectoryEntry> entries = DirectoryEntry.in(directory);
      String names = note(Observation.ofListing(directory, entries, stamp)).answer();
      if (!PortablePaths.isAscii(names)
          && entries.stream()
              .anyMatch(
                  each -> !PortablePaths.resolve(directory, each.name()).equals(each.path()))) {
        isConsistent = false; // no text spells the name, so no cache can hold it
      }
      return entries;
    } catch (IOException e) {
      if (isDirectory(directory)) {
        isConsistent = false;
      }
      throw e;
    }
  }

  /** The same, or none if the path cannot be listed. */
  public List<DirectoryEntry> listIfPresent(Path directory) {
    try {
      return list(directory);
    } catch (IOException unlistable) {
      return List.of();
    }
  }

  public Path realPathOf(Path path) throws IOException {
    note(Observation.of(Question.TARGET, path));
    return path.toRealPath();
  }

  public FileTime modificationTimeOf(Path file) throws IOException {
    note(Observation.of(Question.TIME, file));
    return Files.getLastModifiedTime(file);
  }

  /** Reads a regular file, unless it has more than some number of bytes. */
  public Optional<Content> read(Path file, long limit) throws IOException {
    Observation known = in(confirmed, Question.CONTENT).get(file);
    Stamp stamp = known != null ? known.stamp() : Stamp.of(file, System.currentTimeMillis());
    try {
      if ((stamp != null ? stamp.size() : Files.size(file)) > limit) {
        note(new Observation(Question.CONTENT, file, Observation.TOO_LARGE, stamp));
        return Optional.empty();
      }
      Content content = new Content(PortablePaths.read(file));
      note(new Observation(Question.CONTENT, file, content.fingerprint, stamp));
      return Optional.of(content);
    } catch (IOException e) {
      if (exists(file)) {
        isConsistent = false;
      }
      throw e;
    }
  }

  /** Opens a file that is too large to keep in memory. */
  public InputStream open(Path file) throws IOException {
    fingerprintOf(file);
    return Files.newInputStream(file);
  }

  /** A file's text as UTF-8, with LF line ends; empty if it cannot be read. */
  public String textOf(Path file) {
    try {
      return (isFile(file) ? read(file, Integer.MAX_VALUE) : Optional.<Content>empty())
          .map(content -> SourceReader.decode(file, content.bytes, UTF_8).text())
          .orElse("");
    } catch (IOException unreadable) {
      return "";
    }
  }

  /** A file's fingerprint. The file is read only if no stamp vouches for it. */
  public String fingerprintOf(Path file) {
    Observation known = in(noted, Question.CONTENT).get(file);
    if (known == null) {
      known = in(confirmed, Question.CONTENT).get(file);
    }
    // This run may have made the file since.
    boolean isKnown =
        known != null
            && !known.answer().equals(Fingerprint.ABSENT)
            && !known.answer().equals(Observation.TOO_LARGE);
    return note(isKnown ? requireNonNull(known) : Observation.of(Question.CONTENT, file)).answer();
  }

  /** Notes what this run has left in a file, whatever was there before. */
  public void expect(Path file, String fingerprint) {
    Observation known = in(noted, Question.CONTENT).get(file);
    if (known == null) {
      known = in(confirmed, Question.CONTENT).get(file);
    }
    in(noted, Question.CONTENT)
        .put(
            file,
            known != null && known.answer().equals(fingerprint)
                ? known
                : new Observation(Question.CONTENT, file, fingerprint, null));
  }

  /**
   * False if something could not be read or named, or gave two answers. A later run must then look
   * again.
   */
  public boolean isConsistent() {
    return isConsistent;
  }

  /** The files whose content it has noted. */
  public Set<Path> files() {
    return in(noted, Question.CONTENT).keySet();
  }

  public List<Observation> observations() {
    List<Observation> all = new ArrayList<>();
    noted.values().forEach(each -> all.addAll(each.values()));
    askedByDirectory.forEach(
        (directory, asked) -> {
          if (!followsFromListing(directory, asked.values())) {
            Collection<DirectoryEntry> entries = new TreeMap<>(asked).values();
            Observation known = in(confirmed, Question.KINDS).get(directory);
            all.add(
                known != null && known.answer().equals(DirectoryEntry.textOf(entries))
                    ? known
                    : Observation.ofKinds(directory, entries, start));
          }
        });
    return all;
  }

  private boolean followsFromListing(Path directory, Collection<DirectoryEntry> asked) {
    Observation listing = in(noted, Question.LISTING).get(directory);
    if (listing == null) {
      return false;
    }
    Map<String, FileKind> kinds = DirectoryEntry.kindsIn(listing.answer());
    for (DirectoryEntry entry : asked) {
      if (kinds.getOrDefault(entry.name(), FileKind.ABSENT) != entry.kind()) {
        return false;
      }
    }
    return true;
  }
}
