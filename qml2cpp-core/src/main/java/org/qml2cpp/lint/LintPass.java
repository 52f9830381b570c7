package org.qml2cpp.lint;

import java.nio.file.Path;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.regex.Pattern;
import org.qml2cpp.analysis.declared.DeclarationCheck;
import org.qml2cpp.analysis.script.Options;
import org.qml2cpp.analysis.solve.Host;
import org.qml2cpp.analysis.solve.ResolvedUse;
import org.qml2cpp.analysis.solve.Solution;
import org.qml2cpp.analysis.solve.Solver;
import org.qml2cpp.analysis.summary.Usage;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Diagnostic;
import org.qml2cpp.diagnostic.Diagnostics;
import org.qml2cpp.diagnostic.Gap;
import org.qml2cpp.diagnostic.Gaps;
import org.qml2cpp.diagnostic.Ledger;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.diagnostic.Reason;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.rules.Finding;
import org.qml2cpp.rules.Rule;
import org.qml2cpp.rules.Rules;
import org.qml2cpp.symbols.Lookup;
import org.qml2cpp.symbols.Symbols;
import org.qml2cpp.symbols.TypeSymbol;
import org.qml2cpp.types.ExistingTypes;
import org.qml2cpp.types.QmlFile;
import org.qml2cpp.types.QtMajor;
import org.qml2cpp.types.Suppliers;
import org.qml2cpp.types.Workspace;

/** Checks a whole project's QML against its C++, and against the types that it declares. */
public final class LintPass {
  /**
   * What a run checks.
   *
   * @param sources the QML files
   * @param namesOfFiles the names that files and qmldirs may give to types and scripts
   * @param unreadCpp why some or all of the C++ has not been read
   * @param isForAllClasses false to report and count only what concerns declared types
   */
  public record Input(
      Workspace workspace,
      ExistingTypes cpp,
      List<Path> sources,
      Function<Path, String> texts,
      Set<String> namesOfFiles,
      Optional<Gap> unreadCpp,
      Options options,
      boolean isForAllClasses) {}

  /** What it finds, and how many steps that took. */
  public record Report(List<Diagnostic> findings, Ledger uses, Gaps gaps, long steps) {}

  private static final Pattern MEMBER_ACCESS = Pattern.compile("\\b(\\w++)\\.(?=\\w)");

  private final Input input;
  private final List<QmlFile> files;
  private final Diagnostics diagnostics = new Diagnostics();
  private final Set<Position> disabled = new HashSet<>();
  private final Coverage coverage = new Coverage();

  public LintPass(Input input) {
    this.input = input;
    this.files = input.sources().stream().map(input.workspace()::unit).toList();
  }

  /** The passes, in order. Takes a receiver for lines that say how far it has come. */
  public Report run(FileSummaries summaries, Consumer<String> progress) {
    Symbols symbols = new Symbols(files, input.cpp());
    Host host =
        new HostReader(files, input.cpp(), symbols, input.options())
            .read(
                input.unreadCpp(),
                new Suppliers(input.workspace(), input.cpp(), files),
                QtMajor.of(input.workspace(), files, input.namesOfFiles()),
                input.isForAllClasses() ? diagnostics : new Diagnostics());
    Solution solution =
        new Solver(
                new Solver.Input(
                    files,
                    file -> summaries.of(file.document()),
                    input.texts(),
                    input.namesOfFiles(),
                    symbols,
                    host))
            .solve(progress);
    for (Rule rule : Rules.ALL) {
      rule.check(solution, finding -> report(rule.code(), finding));
    }
    if (input.isForAllClasses()) {
      files.forEach(file -> checkDeclarations(file, host));
    } else {
      solution.uses().forEach(use -> noteLowerCaseSingleton(use, host));
    }
    return count(solution);
  }

  private void report(Code code, Finding finding) {
    Position place = finding.position();
    if (!input.isForAllClasses() && !finding.isOfDeclaredType()) {
      return;
    }
    // A name that qml2cpp did not know was once a note, whose fix was to disable that.
    if ((code.canBeLowered() && place.disables(code))
        || (code == Code.UNKNOWN_NAME && place.disables(Code.UNCHECKED_USE))) {
      disabled.add(place);
    } else {
      diagnostics.add(
          Diagnostic.of(
                  code,
                  place,
                  Diagnostic.printable(finding.message()),
                  Diagnostic.printable(finding.fix()))
              .as(finding.severity())
              .because(finding.evidence()));
    }
  }

  private void checkDeclarations(QmlFile file, Host host) {
    diagnostics.addAll(file.readProblems());
    if (file.isBroken()) {
      countUnread(file, host);
    } else if (file.isComponent()) {
      diagnostics.addAll(file.scope.versionDependentNames());
      diagnostics.addAll(DeclarationCheck.finalProperties(file));
    }
  }

  /** In a file that does not parse, each name of C++'s with a dot after it is taken for a use. */
  private void countUnread(QmlFile file, Host host) {
    SourceFile text = new SourceFile(file.path(), input.texts().apply(file.path()));
    Gap gap = Gap.skippedFile(text.at(0));
    MEMBER_ACCESS
        .matcher(text.text())
        .results()
        .filter(
            found ->
                host.registered().containsKey(found.group(1))
                    || host.rootContext().get(0).find(found.group(1)) instanceof Lookup.Found)
        .forEach(found -> coverage.add(text.at(found.end()), Optional.of(gap)));
  }

  /**
   * {@code store.total} beside a singleton Store works only if C++ sets such a context property.
   */
  private void noteLowerCaseSingleton(ResolvedUse use, Host host) {
    String name = use.name();
    if (use.kind() != ResolvedUse.Kind.NAME
        || use.usage() != Usage.RECEIVER
        || !use.isMissing()
        || Character.isUpperCase(name.charAt(0))) {
      return;
    }
    String meant = Character.toUpperCase(name.charAt(0)) + name.substring(1);
    if (host.registered().containsKey(meant)
        && files.stream()
            .anyMatch(
                file ->
                    file.isDeclaration()
                        && file.isSingleton()
                        && file.root().name().equals(meant))) {
      coverage.add(use.position(), Optional.of(Gap.unknownName(name, use.position())));
      diagnostics.report(
          Code.UNCHECKED_USE,
          use.position(),
          "nothing declares '" + name + "'; did you mean '" + meant + "'?",
          "correct the name; or, if C++ provides it, give it a type in contextTypes");
    }
  }

  private Report count(Solution solution) {
    for (ResolvedUse use : solution.uses()) {
      if (use.details().isOfCpp() && (input.isForAllClasses() || concernsDeclaredTypes(use))) {
        coverage.add(use, disabled);
      }
    }
    for (Solution.Escape escape : solution.escapes()) {
      if (input.isForAllClasses() || escape.types().stream().anyMatch(TypeSymbol::isDeclared)) {
        coverage.add(
            escape.position(),
            Optional.of(Gap.notFollowed(escape.types().get(0).label, escape.position())));
      }
    }
    for (Solution.NotAModel model : solution.notModels()) {
      if (model.type().origin == TypeSymbol.Origin.DECLARED) {
        coverage.add(
            model.position(),
            Optional.of(
                new Gap(
                    Reason.UNKNOWN_ROLES,
                    model.type().label,
                    model.position(),
                    "make its root a ListModel")));
      }
    }
    Ledger uses = new Ledger();
    Gaps gaps = new Gaps();
    coverage.addTo(uses, gaps);
    noteBudget(solution, gaps);
    return new Report(diagnostics.sorted(), uses, gaps, solution.steps());
  }

  /** Beside their own members: what their untyped members hold, and types that nothing declares. */
  private boolean concernsDeclaredTypes(ResolvedUse use) {
    Gap gap = use.details().gap().orElse(null);
    Position origin = gap == null ? null : gap.place();
    boolean isOfDeclaration =
        origin != null
            && origin.file().path().toString().endsWith(".qml")
            && input.workspace().unit(origin.file().path()).isDeclaration();
    boolean isUnknownType =
        use.kind() == ResolvedUse.Kind.NAME
            && Character.isUpperCase(use.name().charAt(0))
            && (gap == null ? use.isAbsent() : gap.reason() == Reason.UNKNOWN_NAME);
    return use.isOfDeclaredType() || isOfDeclaration || isUnknownType;
  }

  private void noteBudget(Solution solution, Gaps gaps) {
    Optional<Gaps.Total> gap =
        gaps.largestFirst().stream()
            .filter(total -> total.reason() == Reason.TOO_COMPLEX)
            .findFirst();
    if (gap.isPresent()) {
      Gaps.Total first = gap.get();
      diagnostics.add(
          new Diagnostic(
              Code.TOO_COMPLEX,
              first.file(),
              first.line(),
              1,
              "a value here has more sources than can be followed; unchecked uses of such values: "
                  + first.uses(),
              "",
              first.fix()));
    } else if (!solution.isComplete()) {
      diagnostics.add(
          Diagnostic.of(
              Code.TOO_COMPLEX,
              input.options().sourceDirectory(),
              "the analysis ran out of steps, so some values were not followed",
              "give types to the properties and parameters that hold objects"));
    }
  }
}
