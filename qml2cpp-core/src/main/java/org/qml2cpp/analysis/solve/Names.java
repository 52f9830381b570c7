package org.qml2cpp.analysis.solve;

import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.flow.Worklist;
import org.qml2cpp.analysis.script.Globals;
import org.qml2cpp.diagnostic.Gap;
import org.qml2cpp.symbols.Lookup;
import org.qml2cpp.symbols.MemberSymbol;
import org.qml2cpp.symbols.Symbols;
import org.qml2cpp.symbols.TypeSymbol;
import org.qml2cpp.syntax.Document;
import org.qml2cpp.types.ObjectType;
import org.qml2cpp.types.QmlFile;

/** What a bare name in a script gives: a type, an import, a global, or something from a context. */
final class Names {
  /** KDE's translation functions, which a library call installs. */
  private static final Pattern INSTALLED = Pattern.compile("x?i18n[dcp]*");

  /** A name that nothing has. Its meanings say whether a misspelling would be noticed. */
  private static final String MISSPELT = "?";

  /** How many importers of a script are asked what a type name means. */
  private static final int MAX_IMPORTERS = 16;

  private final Worklist worklist;
  private final Symbols symbols;
  private final Cells cells;
  private final Members members;
  private final ContextSearch search;
  private final Scripts scripts;
  private final Contexts contexts;

  Names(
      Worklist worklist,
      Symbols symbols,
      Cells cells,
      Members members,
      ContextSearch search,
      Scripts scripts,
      Contexts contexts) {
    this.worklist = worklist;
    this.symbols = symbols;
    this.cells = cells;
    this.members = members;
    this.search = search;
    this.scripts = scripts;
    this.contexts = contexts;
  }

  Site.Contextual resolve(String name, Scope scope) {
    Meaning fixed = global(name, scope);
    if (fixed == null
        && (scope.nearer().isEmpty()
            || (scope.nearer().get() instanceof Scope.Target
                && scope.context().ids.containsKey(name)))) {
      fixed = search.nearby(scope.object(), scope.context(), name);
    }
    return fixed != null
        ? new Site.Contextual(scope, List.of(fixed), Optional.empty())
        : new Site.Contextual(scope, List.of(), Optional.of(inContexts(name, scope)));
  }

  /** What a name that nothing declares would come to in a scope. */
  Meanings misspelt(Scope scope) {
    return inContexts(MISSPELT, scope);
  }

  Cell valuesOf(String name, Site.Contextual resolved) {
    if (resolved.found().isEmpty()) {
      Cell values = valuesOf(name, resolved.fixed().get(0));
      return values == cells.nothing ? cells.unknown : values;
    }
    Cell values = cells.expecting();
    resolved.found().get().on(meaning -> values.include(valuesOf(name, meaning)));
    return values;
  }

  private Cell valuesOf(String name, Meaning meaning) {
    if (meaning instanceof Meaning.MemberOf member) {
      return members.read(member.holder(), name);
    }
    return meaning instanceof Meaning.Given given
        ? given.values()
        : meaning instanceof Meaning.Unknown unknown ? cells.unknown(unknown.gap()) : cells.nothing;
  }

  /** The objects and rows that have a name as their member. */
  Cell holdersOf(Site.Contextual resolved) {
    Cell holders = cells.empty();
    Consumer<Meaning> add =
        meaning -> {
          if (meaning instanceof Meaning.MemberOf member) {
            holders.add(member.holder());
          } else if (meaning instanceof Meaning.Unknown unknown) {
            holders.add(new Value.Unknown(unknown.gap()));
          }
        };
    resolved.fixed().forEach(add);
    resolved.found().ifPresent(meanings -> meanings.on(add));
    return holders;
  }

  /** What {@code ListView.view} gives. */
  Cell viewAround(Scope scope) {
    return valuesOf(
        ContextSearch.VIEW,
        new Site.Contextual(
            scope, List.of(), Optional.of(search.from(null, scope.context(), ContextSearch.VIEW))));
  }

  private @Nullable Meaning global(String name, Scope scope) {
    boolean isUpperCase = Character.isUpperCase(name.charAt(0));
    List<QmlFile> importers = scope.frame().importers;
    for (int i = 0; isUpperCase && i < Math.min(importers.size(), MAX_IMPORTERS); i++) {
      Cell imported =
          Globals.isBuiltIn(name) && !importers.get(i).isQualifier(name)
              ? null
              : imported(name, importers.get(i));
      if (imported != null) {
        return new Meaning.Given(imported);
      }
    }
    if (name.equals(
        "styleData")) { // which the types of Qt Quick Controls 1 give to their components
      return new Meaning.Given(cells.unknown);
    } else if (Globals.isBuiltIn(name)
        || (name.contains("i18n") && INSTALLED.matcher(name).matches())) {
      return new Meaning.Given(
          cells.of(
              new Value.Global(name, Globals.onlyLooksAtArguments(name) || name.contains("i18n"))));
    }
    return null;
  }

  /** A type, a script or a qualifier, by a name such as {@code Kit} or {@code Kit.App}. */
  @Nullable Cell imported(String name, QmlFile file) {
    if (file.isQualifier(name)) {
      for (Document.Import statement : file.document().imports()) {
        if (statement.qualifier().equals(name) && statement.isScript()) {
          return scripts.imported(
              statement.target(), file.at(statement.offset()), file, contexts.of(file.root()));
        }
      }
      return cells.of(new Value.Qualifier(file, name));
    }
    ObjectType type = file.scope.objectType(name);
    if (type != null) {
      return cells.objectOf(symbols.of(type).name());
    } else if (file.scope.dependsOnVersion(name)) {
      return cells.unknown;
    }
    return file.moduleScript(name)
        .map(script -> scripts.exportsOf(script, file, contexts.of(file.root())))
        .orElse(null);
  }

  private Meanings inContexts(String name, Scope scope) {
    Meanings outer = search.from(scope.object(), scope.context(), name);
    if (scope.nearer().isEmpty()) {
      return outer;
    }
    Meanings meanings = new Meanings(worklist);
    if (scope.nearer().get() instanceof Scope.Signal signal) {
      signal.senders().on(sender -> pastSignal(sender, signal.name(), name, outer, meanings));
    } else if (scope.nearer().get() instanceof Scope.Target target) {
      target.objects().on(object -> pastTarget(object, name, outer, meanings));
    }
    return meanings;
  }

  private static void pastTarget(Value target, String name, Meanings outer, Meanings into) {
    Lookup lookup =
        target instanceof Value.Of object
            ? object.type().find(name)
            : new Lookup.Unknown(Gap.NOT_CPP);
    if (lookup instanceof Lookup.Found) {
      into.add(new Meaning.MemberOf(target));
    } else {
      ContextSearch.pass(
          outer, lookup instanceof Lookup.Unknown unknown ? unknown.gap() : null, into);
    }
  }

  /** A handler without a function sees the parameters of its signal before all else. */
  private void pastSignal(Value sender, String signal, String name, Meanings outer, Meanings into) {
    Lookup lookup =
        sender instanceof Value.Of object
            ? object.type().findSignal(signal)
            : new Lookup.Unknown(
                sender instanceof Value.Unknown unknown ? unknown.gap() : Gap.NOT_CPP);
    TypeSymbol parameters = null;
    Gap gap =
        lookup instanceof Lookup.Unknown unknown
            ? unknown.gap()
            : lookup instanceof Lookup.Absent ? Gap.NOT_CPP : null;
    for (MemberSymbol member :
        lookup instanceof Lookup.Found found ? found.members() : List.<MemberSymbol>of()) {
      if (!(member instanceof MemberSymbol.Method method)
          || method.parameters().stream()
              .anyMatch(each -> each.name().isEmpty() && !method.isExact())) {
        gap = Gap.NOT_CPP;
        continue;
      }
      for (int i = 0; i < method.parameters().size(); i++) {
        if (method.parameters().get(i).name().equals(name)) {
          into.add(new Meaning.Given(members.argumentsOf((Value.Of) sender, method).get(i)));
          return;
        }
      }
      parameters =
          method.owner().isOfCpp() && !method.parameters().isEmpty()
              ? symbols.parametersOf(method)
              : parameters;
    }
    Optional<Gap> unseen =
        Optional.ofNullable(
            signal.endsWith("Changed") && lookup instanceof Lookup.Absent ? null : gap);
    Optional<TypeSymbol> nearest = Optional.ofNullable(parameters);
    outer.on(
        meaning ->
            into.add(
                meaning instanceof Meaning.Missing missing
                    ? unseen
                        .<Meaning>map(Meaning.Unknown::new)
                        .orElse(
                            nearest
                                .filter(each -> missing.nearest().isEmpty())
                                .map(missing::near)
                                .orElse(missing))
                    : meaning));
  }
}
