package org.qml2cpp.run;

import java.io.IOException;
import java.nio.file.Path;
import java.util.Collection;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.concurrent.atomic.AtomicInteger;
import org.qml2cpp.cpp.GeneratedFile;
import org.qml2cpp.cpp.Scaffold;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.output.OutputDirectory;
import org.qml2cpp.output.UserSources;

/** Writes and removes files on all threads, and keeps count. */
final class Publisher {
  @FunctionalInterface
  interface Change {
    void make() throws IOException;
  }

  private final Project project;
  private final OutputDirectory directory;
  private final Set<String> refused = ConcurrentHashMap.newKeySet();
  private volatile boolean failed;

  Publisher(Project project, OutputDirectory directory) {
    this.project = project;
    this.directory = directory;
  }

  /** Whether a write has failed, or met someone else's file. */
  boolean hasFailed() {
    return failed || !refused.isEmpty();
  }

  /** The paths at which someone else's file stands. */
  Set<String> refused() {
    return refused;
  }

  /** Writes the files that differ, and returns how many did. */
  int write(Collection<GeneratedFile> files, boolean foreignIsError) {
    AtomicInteger written = new AtomicInteger();
    project.workers.map(
        files,
        file ->
            attempt(
                directory.resolve(file.path()),
                () -> {
                  OutputDirectory.Outcome outcome = directory.write(file);
                  if (outcome == OutputDirectory.Outcome.WRITTEN) {
                    noteWritten(List.of(directory.resolve(file.path())));
                    project.progress.accept("wrote " + written.incrementAndGet() + " files");
                  } else if (outcome == OutputDirectory.Outcome.FOREIGN && foreignIsError) {
                    refused.add(file.path());
                    project.report.diagnostics.add(
                        Diagnostic.of(
                            Code.FOREIGN_FILE,
                            directory.resolve(file.path()),
                            "qml2cpp did not write this file, and will not overwrite it",
                            "move it away, or choose another outputDirectory"));
                  }
                }));
    return written.get();
  }

  void create(Collection<Scaffold> scaffolds, UserSources sources) {
    project.workers.map(
        scaffolds,
        scaffold ->
            attempt(
                PortablePaths.resolve(project.settings.scaffoldDirectory(), scaffold.path() + ".h"),
                () -> noteWritten(sources.create(scaffold))));
  }

  void remove(List<String> orphans) {
    for (String orphan : orphans) {
      if (attempt(directory.resolve(orphan), () -> directory.remove(orphan))) {
        project.report.removed.add(directory.resolve(orphan));
      }
    }
  }

  /** Makes a change unless one has failed: a full disk is one message, not one for each file. */
  boolean attempt(Path file, Change change) {
    try {
      if (!failed) {
        change.make();
      }
    } catch (IOException e) {
      fail(file, e);
    }
    return !failed;
  }

  private synchronized void fail(Path file, IOException cause) {
    if (!failed) {
      project.report.diagnostics.add(Diagnostic.of(Code.UNWRITABLE, file, cause));
    }
    failed = true;
  }

  private synchronized void noteWritten(List<Path> files) {
    project.report.written.addAll(files);
  }
}
