package org.qml2cpp;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.file.Path;
import java.time.Duration;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Spelling;
import org.qml2cpp.io.PortablePaths;
import org.qml2cpp.rules.Explanation;
import org.qml2cpp.run.Generation;
import org.qml2cpp.run.Inspection;
import org.qml2cpp.run.Lint;
import org.qml2cpp.run.Project;
import org.qml2cpp.run.RunReport;
import org.qml2cpp.run.Settings;
import org.qml2cpp.run.Starter;
import org.qml2cpp.run.Validation;
import org.qml2cpp.run.Verification;
import org.qml2cpp.run.Workers;

/**
 * Generates typed C++ from QML.
 *
 * <pre>{@code
 * Result result = Qml2Cpp.generate(Request.builder(projectDirectory).namespace("app").build());
 * result.messages().forEach(System.err::println);
 * }</pre>
 *
 * Whatever is wrong with the input or the disk is a message in the result, not an exception. Runs
 * share no state, so any number may go on at once.
 */
public final class Qml2Cpp {
  private Qml2Cpp() {}

  /** Brings the generated files up to date, and creates the scaffolds that are missing. */
  public static Result generate(Request request) {
    return start(request, (workers, report) -> Generation.run(request.settings, workers, report));
  }

  /**
   * Fails if {@link #generate} would change a generated file. Writes nothing, and trusts no cache.
   */
  public static Result check(Request request) {
    return run(request, project -> new Verification(project).check());
  }

  /** Writes {@code dummydata/} beside the QML, so that it opens in a designer without its C++. */
  public static Result preview(Request request) {
    return run(request, project -> new Inspection(project).preview());
  }

  /** Gives the model with its C++ names as {@link Result#json}, and writes nothing. */
  public static Result model(Request request) {
    return run(request, project -> new Inspection(project).model());
  }

  /** Generates, and then writes a reproducible zip of the generated files, if there are any. */
  public static Result archive(Request request, Path zip) {
    return start(
        request,
        (workers, report) ->
            Generation.archive(
                request.settings, PortablePaths.fromWorkingDirectory(zip), workers, report));
  }

  /**
   * Checks all the QML under the project's directory against the C++ there. It generates nothing,
   * and keeps its cache in the user's cache directory.
   */
  public static Result lint(Request request) {
    return start(
        request, (workers, report) -> new Lint(request.settings, version(), workers, report).run());
  }

  /**
   * Writes {@code cmake/Qml2Cpp.cmake}, a pom if there is none, and a small application if there is
   * no QML. Then it generates.
   */
  public static Result init(Request request) {
    Settings defaults = Request.builder(request.settings.baseDirectory()).build().settings;
    return start(
        request,
        (workers, report) ->
            new Starter(request.settings, workers, report).run(defaults, version()));
  }

  /**
   * What a code such as {@code no-notify} finds and why that matters, with examples.
   *
   * @throws IllegalArgumentException if there is no such code; its message lists them
   */
  public static String explain(String code) {
    return Code.tagged(code)
        .map(Explanation::of)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    (code.isEmpty()
                            ? "explain needs a code"
                            : "there is no code '" + code + "'" + Spelling.hint(code, Code.tags()))
                        + "\nThe codes are "
                        + String.join(", ", Code.tags())));
  }

  /** The version of the generator, such as {@code 1.0.0}. */
  public static String version() {
    try (InputStream in = requireNonNull(Qml2Cpp.class.getResourceAsStream("version.txt"))) {
      return new String(in.readAllBytes(), UTF_8).strip();
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Result run(Request request, Consumer<Project> goal) {
    return start(
        request,
        (workers, report) -> {
          Project project = Project.open(request.settings, workers, report);
          if (project.checkIncludes()) {
            goal.accept(project);
          }
        });
  }

  private static Result start(Request request, BiConsumer<Workers, RunReport> goal) {
    long start = System.nanoTime();
    Settings settings = request.settings;
    RunReport report = new RunReport();
    if (settings.skip() && !settings.release()) {
      report.notice = "skipped";
    } else if (Validation.accepts(settings, report.diagnostics)) {
      try (Workers workers = new Workers()) {
        workers.runDeep(() -> goal.accept(workers, report));
      } catch (OutOfMemoryError exhausted) {
        report.diagnostics.add(
            Diagnostic.of(
                Code.TOO_LARGE,
                report.isLint ? Lint.directoryOf(settings) : settings.sourceDirectory(),
                "the project needs more memory than the JVM has",
                "raise -Xmx"));
      }
    }
    return new Result(report, settings, Duration.ofNanos(System.nanoTime() - start));
  }
}
