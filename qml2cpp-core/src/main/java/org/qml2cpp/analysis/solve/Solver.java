package org.qml2cpp.analysis.solve;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.Stream;
import org.qml2cpp.analysis.flow.Worklist;
import org.qml2cpp.analysis.summary.FileSummary;
import org.qml2cpp.analysis.summary.Routine;
import org.qml2cpp.symbols.Operand;
import org.qml2cpp.symbols.Symbols;
import org.qml2cpp.syntax.Document;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.syntax.QmlObject;
import org.qml2cpp.syntax.ScriptFile;
import org.qml2cpp.types.BasicType;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.Property;
import org.qml2cpp.types.QmlFile;
import org.qml2cpp.types.QmlType;
import org.qml2cpp.types.TypeScope;

/** Resolves every name and member access of a project. One instance serves one run. */
public final class Solver {
  /** The budget of steps for each instruction and each object of the project. */
  private static final int STEPS_PER_UNIT = 300;

  /**
   * What the solver reads.
   *
   * @param files the project's QML, broken files too
   * @param namesOfFiles the names that files and qmldirs may give to types and scripts
   */
  public record Input(
      List<QmlFile> files,
      Function<QmlFile, FileSummary> summaries,
      Function<Path, String> texts,
      Set<String> namesOfFiles,
      Symbols symbols,
      Host host) {}

  private final Input input;
  private final List<QmlFile> components;
  private final Worklist worklist = new Worklist();
  private final Fallbacks fallbacks = new Fallbacks(worklist);
  private final Contexts contexts = new Contexts(worklist);
  private final Cells cells = new Cells(worklist, fallbacks, contexts);
  private final Slots slots = new Slots(cells, contexts);
  private final Escapes escapes = new Escapes(contexts);
  private final Scripts scripts = new Scripts(cells, contexts);
  private final Candidates candidates;
  private final Sites sites;
  private final Members members;
  private final Names names;
  private final Views views;
  private final Pages pages;
  private final QtCalls qt;
  private final Wiring wiring;
  private final Bindings bindings;
  private final Placements placements;

  /** Each part takes only those before it. */
  public Solver(Input input) {
    this.input = input;
    Symbols symbols = input.symbols();
    components =
        input.files().stream().filter(file -> file.isComponent() && !file.isBroken()).toList();
    Urls urls = new Urls(input.files().stream().filter(QmlFile::isComponent).toList());
    candidates = new Candidates(symbols.builtIn);
    sites = new Sites(candidates, symbols);
    Keys keys = new Keys(cells, sites);
    members = new Members(symbols, cells, slots, escapes, keys);
    ContextSearch search = new ContextSearch(worklist, symbols, cells, members, input.host());
    names = new Names(worklist, symbols, cells, members, search, scripts, contexts);
    Rows rows = new Rows(cells, slots);
    views = new Views(cells, slots, members, contexts, rows, sites, symbols);
    pages = new Pages(cells, slots, members, contexts, keys);
    Signals signals = new Signals(cells, members);
    qt = new QtCalls(cells, slots, rows, views, pages, sites);
    Calls calls = new Calls(cells, fallbacks, escapes, signals, qt, sites, keys);
    wiring = new Wiring(symbols, cells, members, names, calls, escapes, urls, sites);
    bindings =
        new Bindings(symbols, cells, slots, members, names, rows, pages, signals, wiring, sites);
    placements = new Placements(contexts, fallbacks, urls, input.host());
  }

  /** The passes, in order. Takes a receiver for lines that say how far it has come. */
  public Solution solve(Consumer<String> progress) {
    components.forEach(this::declare);
    input.files().stream()
        .filter(QmlFile::isBroken)
        .forEach(file -> placements.addBroken(file, input.texts().apply(file.path())));
    for (int i = 0; i < components.size(); i++) {
      wire(components.get(i));
      progress.accept("analysed " + (i + 1) + " of " + components.size() + " documents");
    }
    for (Optional<Scripts.Script> script = scripts.next();
        script.isPresent();
        script = scripts.next()) {
      wire(script.get());
    }
    fallbacks.run();
    progress.accept("resolving " + sites.all().size() + " uses");
    MissingNames missing =
        new MissingNames(
            input.host(),
            components,
            wiring.keys(),
            wiring.madeKeys(),
            input.namesOfFiles(),
            placements::isUsed);
    List<ResolvedUse> uses =
        new Resolver(
                input.symbols(),
                sites,
                candidates,
                missing,
                new PlainMembers(input.symbols(), input.host(), missing::isDeclared),
                wiring.keys(),
                this::misspelt)
            .resolve();
    List<String> unread =
        input.files().stream()
            .filter(QmlFile::isBroken)
            .map(file -> input.texts().apply(file.path()))
            .toList();
    uses.addAll(
        new Reaches(input.host(), components, input.symbols(), wiring.keys().contains("objectName"))
            .resolve(name -> unread.stream().anyMatch(text -> text.contains(name))));
    return new Solution(
        input,
        uses,
        uses.stream().filter(use -> use.details().isOfCpp()).toList(),
        sites.comparisonsOfEnums(),
        components.stream()
            .flatMap(file -> file.objects().stream())
            .map(object -> new Solution.Instance(object, input.symbols().of(object)))
            .toList(),
        escapes.ofCpp(),
        Stream.concat(scripts.unread().stream(), qt.unread().stream()).toList(),
        views.notModels(),
        worklist.steps(),
        !worklist.isExhausted());
  }

  private List<Meaning> misspelt(Scope scope) {
    Meanings meanings = names.misspelt(scope);
    fallbacks.run();
    return meanings.values();
  }

  /** Takes in what scripts of other files may ask for before this one is wired. */
  private void declare(QmlFile file) {
    FileSummary summary = input.summaries().apply(file);
    worklist.allow(
        (long) STEPS_PER_UNIT
            * (summary.registers() + summary.routines().size() + file.objects().size()));
    placements.add(file);
    for (DeclaredType object : file.objects()) {
      for (Member.Property property : object.object().members(Member.Property.class)) {
        Property resolved = object.property(property.name());
        if (resolved != null
            && !(resolved.type() instanceof BasicType basic && basic != BasicType.VAR)) {
          slots.declare(
              property.name(),
              file.at(property.offset()),
              members.read(members.objectOf(object), property.name()));
        }
      }
    }
    input
        .host()
        .initial()
        .getOrDefault(file, Map.of())
        .forEach(
            (name, types) ->
                types.forEach(type -> slots.write(file.root(), name, cells.valuesOf(type))));
  }

  private void wire(QmlFile file) {
    Frame frame = new Frame(file.document().source(), input.summaries().apply(file));
    frame.importers.add(file);
    List<DeclaredType> objects = List.copyOf(file.objects());
    List<Scope> scopes =
        objects.stream()
            .map(object -> new Scope(frame, object, contexts.of(object), Optional.empty()))
            .toList();
    for (Document.Import statement : file.document().imports()) {
      if (statement.isScript()) { // it may use context names though nothing calls it
        names.imported(statement.qualifier(), file);
      }
    }
    for (Routine routine : frame.summary.routines()) {
      worklist.count(routine.code().size());
      bindings.add(routine, objects.get(routine.object()), scopes.get(routine.object()));
    }
    for (int i = 0; i < objects.size(); i++) {
      DeclaredType object = objects.get(i);
      worklist.count(1);
      bindings.addDeclarations(object, scopes.get(i));
      views.add(object);
      pages.add(object);
      addUnknownTypes(object);
    }
  }

  private void addUnknownTypes(DeclaredType object) {
    QmlFile file = object.unit();
    for (QmlObject.TypeUse written : object.object().typeUses()) {
      String name = TypeScope.elementOf(written.name());
      if (!name.isEmpty()
          && Character.isUpperCase(name.charAt(0))
          && file.scope.type(name) instanceof QmlType.Unresolved
          && !file.scope.isTypeName(name)) {
        wiring.addUnknownType(name, file, file.at(written.offset()));
      }
    }
  }

  private void wire(Scripts.Script script) {
    Frame frame = script.frame();
    ScriptFile file = script.file();
    QmlFile importer = frame.importers.get(0);
    Routine routine = frame.summary.routines().get(0);
    worklist.allow((long) STEPS_PER_UNIT * routine.code().size());
    worklist.count(routine.code().size());
    wiring.wire(routine, new Scope(frame, null, script.context(), Optional.empty()));
    Function<String, Cell> variable =
        name ->
            Optional.ofNullable(frame.summary.topLevel().get(name))
                .map(frame::cell)
                .orElse(cells.nothing);
    Composite exports = script.exports();
    frame
        .summary
        .topLevel()
        .keySet()
        .forEach(
            name -> {
              exports.put(
                  new Composite.Key(name, frame.at(0), () -> Operand.ANY), variable.apply(name));
              variable.apply(name).include(exports.field(name));
            });
    file.exports()
        .forEach(
            (name, local) ->
                exports.put(
                    new Composite.Key(name, frame.at(0), () -> Operand.ANY),
                    variable.apply(local)));
    file.modules()
        .forEach(
            (qualifier, uri) -> {
              Composite types = cells.composite(false);
              importer
                  .classesIn(uri)
                  .forEach(
                      (name, type) ->
                          types.put(
                              new Composite.Key(name, frame.at(0), () -> Operand.ANY),
                              cells.objectOf(input.symbols().of(type).name())));
              variable.apply(qualifier).add(types);
            });
    for (ScriptFile.Import statement : file.imports()) {
      Cell other =
          scripts.imported(
              statement.url(), frame.at(statement.offset()), importer, script.context());
      variable
          .apply(statement.name())
          .include(statement.member() == null ? other : members.read(other, statement.member()));
      if (statement.name().equals("*")) {
        other.on(Composite.class, all -> exports.unkeyed.include(all.elements));
      }
    }
  }
}
