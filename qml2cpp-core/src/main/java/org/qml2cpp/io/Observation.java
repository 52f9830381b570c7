package org.qml2cpp.io;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * What the disk answered to one question about a path.
 *
 * @param stamp while the path has it, the answer holds; null if the question must be asked again
 */
public record Observation(Question question, Path path, String answer, @Nullable Stamp stamp) {
  /** What a run can ask. */
  public enum Question {
    /** The fingerprint of a file. */
    CONTENT,
    /** All entries of a directory. */
    LISTING,
    /** The kinds of some names in a directory, which need not exist. */
    KINDS,
    /** Where a path leads, and what is there. */
    TARGET,
    /** When a file was modified. */
    TIME
  }

  /** The answer about a file that was not read because of its size. */
  static final String TOO_LARGE = "large";

  /** Asks a question, other than that for kinds. */
  static Observation of(Question question, Path path) {
    return new Observation(question, path, "", null).askedAgain();
  }

  /**
   * Nothing if the answer has changed. Else the same answer, with the stamp that the path has now.
   */
  public Optional<Observation> confirm() {
    if (stamp != null && stamp.isSame(Stamp.of(path, System.currentTimeMillis()))) {
      return Optional.of(this);
    } else if (answer.equals(TOO_LARGE)) {
      return Optional.empty();
    }
    Observation now = askedAgain();
    if (!now.answer.equals(answer)) {
      return Optional.empty();
    }
    return Optional.of(now);
  }

  /** Whether it has a stamp that an earlier observation of the same path lacks. */
  public boolean hasNewerStampThan(Observation earlier) {
    return stamp != null && !stamp.isSame(earlier.stamp);
  }

  /** The stamp comes first, so that a change after it is noticed. */
  private Observation askedAgain() {
    try {
      return switch (question) {
        case CONTENT -> {
          Stamp before = stampIf(Files.isRegularFile(path));
          String content = Fingerprint.ofFile(path);
          yield with(content, content.equals(Fingerprint.ABSENT) ? null : before);
        }
        case LISTING -> {
          Stamp before = stampIf(true);
          yield ofListing(path, DirectoryEntry.in(path), before);
        }
        case KINDS -> {
          long before = System.currentTimeMillis();
          List<DirectoryEntry> entries = new ArrayList<>();
          for (DirectoryEntry old : DirectoryEntry.parse(path, answer)) {
            entries.add(new DirectoryEntry(old.path(), old.name(), FileKind.of(old.path()), false));
          }
          yield ofKinds(path, entries, before);
        }
        case TARGET -> with(FileKind.of(path) + " " + path.toRealPath(), null);
        case TIME -> with(Long.toString(Files.getLastModifiedTime(path).toMillis()), null);
      };
    } catch (IOException unreadable) {
      return with(Fingerprint.ABSENT, null);
    }
  }

  private @Nullable Stamp stampIf(boolean exists) {
    return exists ? Stamp.of(path, System.currentTimeMillis()) : null;
  }

  private Observation with(String text, @Nullable Stamp other) {
    return new Observation(question, path, text, other);
  }

  /** What a link leads to can change while its directory does not. */
  static Observation ofListing(
      Path directory, List<DirectoryEntry> entries, @Nullable Stamp stamp) {
    for (DirectoryEntry entry : entries) {
      if (entry.isLink()) {
        return new Observation(Question.LISTING, directory, DirectoryEntry.textOf(entries), null);
      }
    }
    return new Observation(Question.LISTING, directory, DirectoryEntry.textOf(entries), stamp);
  }

  /** Takes a moment before the first of the entries was looked at. */
  static Observation ofKinds(Path directory, Collection<DirectoryEntry> entries, long since) {
    boolean canVouch = Files.isDirectory(directory);
    for (DirectoryEntry entry : entries) {
      canVouch = canVouch && !Files.isSymbolicLink(entry.path());
    }
    return new Observation(
        Question.KINDS,
        directory,
        DirectoryEntry.textOf(entries),
        canVouch ? Stamp.of(directory, since) : null);
  }
}
