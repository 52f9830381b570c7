package org.qml2cpp.run;

import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.lang.reflect.RecordComponent;
import java.nio.charset.Charset;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collection;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.cache.FileCache;
import org.qml2cpp.cache.SealedFile;
import org.qml2cpp.io.DiskView;
import org.qml2cpp.io.Observation;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.types.SourceFiles;

/** What earlier runs on a project have left in a directory, and this one leaves for the next. */
final class RunCache {
  final LastRun last;

  private final Settings settings;
  private final SealedFile summaries;
  private final boolean isRead;
  private @Nullable SourceFiles files;

  /** With {@code force}, which a release implies, it reads nothing. */
  RunCache(Path directory, Settings settings, Workers workers) {
    this.settings = settings;
    Path base = settings.baseDirectory();
    String place = PortablePaths.absolute(base);
    summaries = new SealedFile(directory.resolve("summaries"), place + settings.encoding(), base);
    last = new LastRun(new SealedFile(directory.resolve("last-run"), place, base), keyOf(settings));
    isRead = !settings.force();
    if (isRead) {
      last.read(workers);
    }
  }

  /** The record for CMake names the JVM. */
  private static String keyOf(Settings settings) {
    StringBuilder key = new StringBuilder();
    describe(
        List.of(settings, System.getProperty("java.home"), System.getProperty("java.vm.info", "")),
        key);
    return key.toString();
  }

  /** Goes through the components of each record, so that a new setting cannot be forgotten. */
  private static void describe(Object value, StringBuilder text) {
    text.append('(');
    if (value instanceof Record record) {
      for (RecordComponent component : record.getClass().getRecordComponents()) {
        if (!component.getName().equals("progress") && !component.getName().equals("force")) {
          describe(valueOf(component, record), text);
        }
      }
    } else if (value instanceof List<?> list) {
      list.forEach(item -> describe(item, text));
    } else if (value instanceof Optional<?> optional) {
      optional.ifPresent(item -> describe(item, text));
    } else if (value instanceof Map<?, ?> map) {
      new TreeMap<Object, Object>(map).forEach((key, item) -> describe(List.of(key, item), text));
    } else {
      String plain = value instanceof Path path ? PortablePaths.absolute(path) : value.toString();
      text.append(plain.length()).append(':').append(plain);
    }
    text.append(')');
  }

  private static Object valueOf(RecordComponent component, Record record) {
    try {
      return requireNonNull(component.getAccessor().invoke(record));
    } catch (ReflectiveOperationException e) {
      throw new IllegalStateException(e);
    }
  }

  /** The run's way to its inputs. */
  SourceFiles files() {
    if (files == null) {
      FileCache cache = new FileCache(summaries);
      files =
          new SourceFiles(
              Charset.forName(settings.encoding()),
              new DiskView(last.confirmed),
              isRead ? cache.load() : cache);
    }
    return files;
  }

  /**
   * Ends a run that has looked at the whole project.
   *
   * @param outcome nothing if the next run has work to do even without a change
   * @param qml the files whose next edits may be visual-only
   */
  void save(Optional<Outcome> outcome, Collection<Path> qml) {
    DiskView disk = files().disk;
    files().cache.keepOnly(disk.files());
    save(disk.observations(), outcome, qml);
  }

  /** Ends a run that has looked only at some edited files. */
  void saveEdits(Outcome outcome, Collection<Path> edited) {
    List<Observation> all = new ArrayList<>(last.confirmed);
    all.addAll(
        files().disk.observations().stream()
            .filter(each -> each.question() == Observation.Question.CONTENT)
            .toList());
    save(all, Optional.of(outcome), edited);
  }

  private void save(
      List<Observation> observations, Optional<Outcome> outcome, Collection<Path> qml) {
    VisualEdits.keepCopies(qml, files());
    try {
      last.discard();
      files().cache.save();
    } catch (IOException readOnly) {
      return; // the next run does the work again
    }
    last.replace(observations, outcome.filter(found -> files().disk.isConsistent()));
  }
}
