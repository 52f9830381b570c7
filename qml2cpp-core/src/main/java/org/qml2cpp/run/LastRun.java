package org.qml2cpp.run;

import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.cache.Decoder;
import org.qml2cpp.cache.Encoder;
import org.qml2cpp.cache.SealedFile;
import org.qml2cpp.io.Fingerprint;
import org.qml2cpp.io.Observation;
import org.qml2cpp.io.Stamp;

/**
 * All that the last run observed on the disk, and its outcome. If no observation has changed, this
 * run would have the same outcome, and need not open the project.
 */
final class LastRun {
  private static final List<Observation.Question> QUESTIONS =
      List.of(Observation.Question.values());

  /** The observations that still hold. */
  final List<Observation> confirmed = new ArrayList<>();

  /** Those that do not. */
  final List<Observation> outdated = new ArrayList<>();

  private final SealedFile file;
  private final String settings;
  private @Nullable Decoder outcome;
  private boolean hasNewStamps;

  /** Knows nothing until it has read the file. Takes a text that differs with any setting. */
  LastRun(SealedFile file, String settings) {
    this.file = file;
    this.settings = Fingerprint.of(settings);
  }

  /** Reads the file, and compares it with the disk. */
  void read(Workers workers) {
    Decoder in = file.read().orElse(null);
    if (in == null) {
      return;
    }
    boolean isComparable = in.text().equals(settings);
    Decoder found = in.part();
    outcome = in.flag() && isComparable ? found : null;
    List<Observation> all = in.list(() -> readObservation(in));
    List<Optional<Observation>> now = workers.map(all, Observation::confirm);
    for (int i = 0; i < all.size(); i++) {
      Observation renewed = now.get(i).orElse(null);
      if (renewed == null) {
        outdated.add(all.get(i));
      } else {
        confirmed.add(renewed);
        hasNewStamps |= renewed.hasNewerStampThan(all.get(i));
      }
    }
  }

  /** What the last run found, if it had the same settings. It holds if nothing is outdated. */
  Optional<Outcome> outcome() {
    return Optional.ofNullable(outcome).map(in -> Outcome.read(in.anew()));
  }

  /** The outcome, if it holds. A file that was hashed in vain will not be hashed next time. */
  Optional<Outcome> repeat() {
    if (outcome == null || !outdated.isEmpty()) {
      return Optional.empty();
    }
    if (hasNewStamps) {
      write(file.encoder().text(settings).part(outcome).flag(true), confirmed);
    }
    return outcome();
  }

  void discard() throws IOException {
    file.delete();
  }

  /** Takes an outcome only if it follows from the observations alone. */
  void replace(List<Observation> observations, Optional<Outcome> found) {
    Encoder part = file.encoder();
    found.ifPresent(each -> each.write(part));
    write(file.encoder().text(settings).part(part).flag(found.isPresent()), observations);
  }

  private void write(Encoder out, List<Observation> observations) {
    out.number(observations.size());
    for (Observation each : observations) {
      Stamp stamp = each.stamp();
      out.constant(each.question()).path(each.path()).text(each.answer()).flag(stamp != null);
      if (stamp != null) {
        out.number(stamp.size())
            .number(stamp.modified())
            .number(stamp.changed())
            .number(stamp.inode());
      }
    }
    try {
      file.write(out);
    } catch (IOException readOnly) {
      return; // the old file stays true of its own observations
    }
  }

  private static Observation readObservation(Decoder in) {
    return new Observation(
        in.constant(QUESTIONS),
        in.path(),
        in.text(),
        in.flag()
            ? new Stamp(in.wideNumber(), in.wideNumber(), in.wideNumber(), in.wideNumber())
            : null);
  }
}
