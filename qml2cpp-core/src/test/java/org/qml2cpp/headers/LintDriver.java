package org.qml2cpp.headers;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.BufferedReader;
import java.io.IOException;
import java.io.InputStreamReader;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.qml2cpp.Qml2Cpp;
import org.qml2cpp.Request;
import org.qml2cpp.Result;
import org.qml2cpp.UsesDriver;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.headers.scopes.Program;
import org.qml2cpp.headers.syntax.NativeClass;
import org.qml2cpp.headers.syntax.Parameter;
import org.qml2cpp.headers.syntax.TypeName;
import org.qml2cpp.project.Build;
import org.qml2cpp.project.FileTree;
import org.qml2cpp.types.SourceFiles;

/**
 * Serves tools/measure-lint, so that its thousands of runs share one JVM. It answers each line,
 * "lint", "findings", "checked", "cached", "uncached", "members" or "targets" and a directory, with
 * some lines and then an empty one.
 */
public final class LintDriver {
  /** Works on the calling thread. */
  public static final class InTurn implements Mapper {
    @Override
    public <T, R> List<R> map(List<T> things, Function<T, R> function) {
      return things.stream().map(function).toList();
    }
  }

  private LintDriver() {}

  public static void main(String[] arguments) throws IOException {
    BufferedReader in = new BufferedReader(new InputStreamReader(System.in, UTF_8));
    for (String line = in.readLine(); line != null; line = in.readLine()) {
      Path directory = Path.of(line.split(" ", 2)[1]);
      Stream<String> answer =
          switch (line.split(" ", 2)[0]) {
            case "lint" -> lint(directory, Result.Message::isError);
            case "findings" -> lint(directory, message -> true);
            case "cached" -> UsesDriver.reportOn(directory, false);
            case "uncached" -> UsesDriver.reportOn(directory, true);
            case "checked" -> UsesDriver.checkedIn(directory);
            case "targets" ->
                targets(Stream.of(directory.toString().split("\t", -1)).map(Path::of).toList());
            default -> members(directory);
          };
      answer.forEach(System.out::println);
      System.out.println();
    }
  }

  private static Stream<String> lint(Path directory, Predicate<Result.Message> isWanted) {
    Result result = Qml2Cpp.lint(Request.builder(directory).build());
    return Stream.concat(
        Stream.of(result.summary()),
        result.messages().stream()
            .filter(isWanted)
            .map(
                error ->
                    directory.relativize(error.file())
                        + ":"
                        + error.line()
                        + ": "
                        + error.text()
                        + " ["
                        + error.code()
                        + "]"));
  }

  /** What the headers in a directory declare. */
  public static Program programIn(Path directory) {
    try (Stream<Path> all = Files.walk(directory)) {
      List<Path> files = all.filter(Files::isRegularFile).sorted().toList();
      Function<Path, Optional<SourceFile>> reader = new SourceFiles(UTF_8)::readOnce;
      Build build = Build.read(new FileTree(directory, files, reader));
      List<SourceFile> texts =
          files.stream()
              .filter(file -> file.toString().matches(".*\\.(h|hpp|inc|def)"))
              .flatMap(file -> reader.apply(file).stream())
              .toList();
      return new Program(
          texts.stream().map(Outline::new).toList(), build.targets, List.of(), new InTurn());
    } catch (IOException e) {
      throw new UncheckedIOException(e);
    }
  }

  private static Stream<String> members(Path directory) {
    return programIn(directory).classes.stream()
        .flatMap(
            type -> membersOf(type).map(member -> type.position.file().path() + "\t" + member));
  }

  /**
   * A line for each source, include directory and definition of each target. Takes a project, and
   * the folders that it includes files from.
   */
  private static Stream<String> targets(List<Path> directories) throws IOException {
    List<Path> files = new ArrayList<>();
    for (Path directory : directories) {
      try (Stream<Path> all = Files.walk(directory)) {
        all.filter(Files::isRegularFile).forEach(files::add);
      }
    }
    Build build =
        Build.read(new FileTree(directories.get(0), files, new SourceFiles(UTF_8)::readOnce));
    return build.targets.stream()
        .flatMap(
            target ->
                Stream.of(
                        target.sources.stream().map(file -> "source\t" + file),
                        target.includeDirectories.stream().map(folder -> "include\t" + folder),
                        target.definitions.entrySet().stream()
                            .map(macro -> "definition\t" + macro.getKey() + "=" + macro.getValue()))
                    .flatMap(Function.identity())
                    .map(fact -> target.name + "\t" + fact));
  }

  /** What moc would say of a class, a line for each member. */
  static Stream<String> membersOf(NativeClass type) {
    Stream<String> members =
        Stream.of(
                Stream.of("class " + type.bases.stream().findFirst().orElse(TypeName.NONE)),
                type.properties.stream()
                    .map(
                        field ->
                            "property "
                                + field.type()
                                + " "
                                + field.name()
                                + (field.isWritable() ? " WRITE" : "")
                                + (field.notifier().isEmpty()
                                    ? ""
                                    : " NOTIFY " + field.notifier())),
                type.methods.stream()
                    .filter(method -> method.sort() != NativeClass.Sort.PLAIN)
                    .flatMap(LintDriver::formsOf),
                type.registeredEnums().values().stream()
                    .flatMap(List::stream)
                    .distinct()
                    .map(key -> "key " + key))
            .flatMap(some -> some);
    return members
        .filter(member -> type.kind() != NativeClass.Kind.PLAIN)
        .map(member -> type.name + ": " + member.strip());
  }

  /** moc lists a method once for each number of arguments. */
  private static Stream<String> formsOf(NativeClass.Method method) {
    List<Parameter> parameters = method.parameters();
    return IntStream.rangeClosed(
            (int) parameters.stream().filter(parameter -> !parameter.hasDefault()).count(),
            parameters.size())
        .mapToObj(
            count ->
                (method.isPrivate() ? "private " : "")
                    + method.sort().name().toLowerCase(Locale.ROOT)
                    + " "
                    + method.result()
                    + " "
                    + method.name()
                    + parameters.stream()
                        .limit(count)
                        .map(parameter -> parameter.type().toString())
                        .collect(Collectors.joining(",", "(", ")")));
  }
}
