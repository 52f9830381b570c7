package org.qml2cpp.output;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.concurrent.ConcurrentHashMap;
import java.util.regex.MatchResult;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.qml2cpp.cpp.Scaffold;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.io.Disk;
import org.qml2cpp.io.DiskView;
import org.qml2cpp.io.PortablePaths;

/** The directory of the user's C++: where scaffolds are created once, and only read afterwards. */
public final class UserSources {
  private static final Pattern GENERATED_INCLUDE =
      Pattern.compile(
          "^[ \t]*#[ \t]*include[ \t]*[\"<]([^\">\n]+Generated\\.h)", Pattern.MULTILINE);

  private static final Pattern SECTION =
      Pattern.compile(
          "\\b((public|protected|private)\\s*)?(public|protected|private|slots|signals|Q_SLOTS|Q_SIGNALS)\\s*:(?!:)");
  private static final String BY_CONTENT = "#";

  private final Path directory;
  private final DiskView disk;

  /** The files that this run has created, which need not be read back. */
  private final Set<Path> fresh = ConcurrentHashMap.newKeySet();

  public UserSources(Path directory, DiskView disk) {
    this.disk = disk;
    this.directory = directory;
  }

  /** The files of a class: those that it has, and those that {@link #create} would give it. */
  public List<Path> filesOf(Scaffold scaffold) {
    Path header = PortablePaths.resolve(directory, scaffold.path() + ".h");
    Path source = PortablePaths.resolve(directory, scaffold.path() + ".cpp");
    return Files.exists(source, LinkOption.NOFOLLOW_LINKS)
            || !Files.exists(header, LinkOption.NOFOLLOW_LINKS)
            || wantsSource(header, scaffold)
        ? List.of(header, source)
        : List.of(header);
  }

  /** Creates the files that the class lacks, and returns them. */
  public List<Path> create(Scaffold scaffold) throws IOException {
    List<Path> created = new ArrayList<>();
    for (Path file : filesOf(scaffold)) {
      String text = file.toString().endsWith(".h") ? scaffold.header() : scaffold.source();
      if (!Files.exists(file, LinkOption.NOFOLLOW_LINKS)
          && Disk.create(file, text.getBytes(UTF_8))) {
        created.add(file);
      }
    }
    fresh.addAll(created);
    return created;
  }

  /** A class that lives in its header alone would not compile with a second set of definitions. */
  private static boolean wantsSource(Path header, Scaffold scaffold) {
    String text = Objects.requireNonNullElse(Disk.textIfPresent(header), "");
    String name = scaffold.className().substring(scaffold.className().lastIndexOf(':') + 1);
    return text.equals(scaffold.header())
        || Pattern.compile("(?<![~\\w])" + name + "\\(QObject[^)]*\\);").matcher(text).find();
  }

  /**
   * A state that changes when {@link #create} or {@link #missingOverrides} could have more to do.
   */
  public String stateOf(Scaffold scaffold) {
    return stateOf(scaffold.path(), !scaffold.required().isEmpty());
  }

  /** Whether a class is still in a state that {@link #stateOf} gave. */
  public boolean isIn(String state, String userClass) {
    return state.equals(stateOf(userClass, state.startsWith(BY_CONTENT)));
  }

  private String stateOf(String userClass, boolean byContent) {
    Path header = PortablePaths.resolve(directory, userClass + ".h");
    boolean hasSource = disk.exists(PortablePaths.resolve(directory, userClass + ".cpp"));
    return (byContent || !hasSource
            ? BY_CONTENT + disk.fingerprintOf(header)
            : String.valueOf(disk.exists(header)))
        + hasSource;
  }

  /** A warning, with code to paste, for each pure virtual that the user's header does not match. */
  public List<Diagnostic> missingOverrides(Scaffold scaffold) {
    Path header = PortablePaths.resolve(directory, scaffold.path() + ".h");
    String text =
        scaffold.required().isEmpty() || fresh.contains(header) ? null : Disk.textIfPresent(header);
    return text == null || text.equals(scaffold.header())
        ? List.of()
        : new Overrides(scaffold, directory, new SourceFile(header, text)).missing();
  }

  /**
   * Whether a header declares a method that QML can call and that overrides nothing. It goes by the
   * text: the declaration has {@code Q_INVOKABLE}, or stands under slots or signals.
   */
  public static boolean offersToQml(String header, String method) {
    String code = MethodText.withoutComments(header);
    Matcher declaration =
        Pattern.compile(
                "([^;{}()]{0,200}?)[\\s*&]"
                    + Pattern.quote(method)
                    + "\\s*+\\((?![^;{]*\\boverride\\b)")
            .matcher(code);
    while (declaration.find()) {
      String before = code.substring(0, declaration.end(1));
      String section =
          SECTION
              .matcher(before)
              .results()
              .map(MatchResult::group)
              .reduce("", (first, last) -> last);
      String start = SECTION.matcher(declaration.group(1)).replaceAll("");
      if (start.matches("(?s).*\\bQ_(INVOKABLE|SLOT|SIGNAL)\\b.*")
          || (section.matches("(?is).*(slots|signals).*")
              && start.matches(
                  "(?s)(?!.*\\b(return|else|emit|Q_EMIT)\\b)\\s*\\w[\\w\\s:<>,*&]*"))) {
        return true;
      }
    }
    return false;
  }

  /** A warning for each include of a generated header that is not among the given ones. */
  public List<Diagnostic> staleIncludes(Set<String> generated) {
    Set<String> names = new HashSet<>();
    generated.forEach(path -> names.add(PortablePaths.lastNameOf(path)));
    List<Diagnostic> warnings = new ArrayList<>();
    for (Path file : Disk.filesUnder(directory, true)) {
      String name = fresh.contains(file) ? "" : file.toString();
      String text =
          name.endsWith(".h")
                  || name.endsWith(".cpp")
                  || name.endsWith(".hpp")
                  || name.endsWith(".cc")
              ? Disk.textIfPresent(file)
              : null;
      Matcher include =
          GENERATED_INCLUDE.matcher(text != null && text.contains("Generated.h") ? text : "");
      while (include.find()) {
        String header = include.group(1);
        boolean found =
            generated.contains(header)
                || ((header.startsWith("..") || !header.contains("/"))
                    && names.contains(PortablePaths.lastNameOf(header)));
        if (!found
            && !Files.exists(PortablePaths.resolve(requireNonNull(file.getParent()), header))) {
          warnings.add(
              Diagnostic.of(
                  Code.STALE_INCLUDE,
                  new SourceFile(file, requireNonNull(text)).at(include.start(1)),
                  header + " is no longer generated",
                  "if its QML was renamed, move this code to the new class; if it was deleted, delete this file or the include"));
        }
      }
    }
    return warnings;
  }
}
