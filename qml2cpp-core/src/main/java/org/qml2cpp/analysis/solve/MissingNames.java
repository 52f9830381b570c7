package org.qml2cpp.analysis.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Predicate;
import org.qml2cpp.analysis.script.Globals;
import org.qml2cpp.analysis.summary.Usage;
import org.qml2cpp.diagnostic.Gap;
import org.qml2cpp.diagnostic.Reason;
import org.qml2cpp.diagnostic.SourceFile;
import org.qml2cpp.diagnostic.Spelling;
import org.qml2cpp.symbols.MemberSymbol;
import org.qml2cpp.symbols.TypeSymbol;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.types.DeclaredType;
import org.qml2cpp.types.QmlFile;
import org.qml2cpp.types.QmlType;
import org.qml2cpp.types.Suppliers;

/**
 * Decides whether a name that no context has is absent, or only unseen. The contexts are those that
 * the project shows, and its C++ or a library may have more than that.
 */
final class MissingNames {
  /** A name that this many files use is taken to come from a library, if there is one. */
  private static final int WIDELY_USED = 3;

  /**
   * What a missing name is taken for.
   *
   * @param gap nothing if it is absent
   * @param similar the names in its scope
   */
  record Verdict(
      ResolvedUse.Kind kind,
      Optional<Gap> gap,
      List<String> similar,
      Optional<Suppliers.Supplier> supplier) {}

  private final Host host;
  private final Predicate<QmlFile> isLoaded;
  private final Set<String> declared;

  /** The same without the names that are only bound. */
  private final Set<String> ownNames;

  private final Set<String> fileNames = new HashSet<>();
  private final Map<String, Set<SourceFile>> users = new HashMap<>();
  private final Set<String> missingOutsideViews = new HashSet<>();
  private final List<String> provided = new ArrayList<>();
  private final Map<QmlFile, List<String>> around = new HashMap<>();
  private final boolean hasLibraries;

  /**
   * Takes the names that scripts assign to, those of them that make a key, and the names that
   * qmldirs and scripts' files have.
   */
  MissingNames(
      Host host,
      List<QmlFile> files,
      Set<String> keys,
      Set<String> literalKeys,
      Set<String> namesOfFiles,
      Predicate<QmlFile> isLoaded) {
    this.host = host;
    this.isLoaded = isLoaded;
    this.declared = new HashSet<>(keys);
    this.ownNames = new HashSet<>(literalKeys);
    this.fileNames.addAll(namesOfFiles);
    this.hasLibraries = files.stream().anyMatch(file -> !file.knowsAllImports());
    for (QmlFile file : files) {
      for (DeclaredType object : file.objects()) {
        declared.add(object.object().id());
        for (Member member : object.object().members()) {
          declared.add(member.name());
          if (object.declaration(member.name()) != null
              || (member instanceof Member.Binding && object.inherits("QQmlListElement"))) {
            ownNames.add(member.name());
          }
        }
      }
    }
    host.rootContext()
        .forEach(
            holder ->
                holder.members().stream()
                    .filter(member -> member.owner().isOfCpp())
                    .forEach(member -> provided.add(member.name())));
    provided.addAll(host.registered().keySet());
  }

  /** Whether the QML declares a name somewhere, or a script has it as a key. */
  boolean isDeclared(String name) {
    return ownNames.contains(name);
  }

  /** Notes a use of a name that nothing is known to declare. Call it for all before any verdict. */
  void survey(Site site, List<Meaning.Missing> chains) {
    users.computeIfAbsent(site.name(), key -> new HashSet<>()).add(site.position().file());
    if (chains.stream().anyMatch(chain -> chain.nearest().isEmpty())) {
      missingOutsideViews.add(site.name());
    }
  }

  /** The names that a bare name in a scope may be a misspelling of. */
  List<String> namesAround(Scope scope) {
    DeclaredType own = scope.object();
    return own == null
        ? provided
        : around.computeIfAbsent(
            own.unit(),
            file -> {
              Set<String> names = new LinkedHashSet<>(provided);
              for (DeclaredType object : file.objects()) {
                names.add(object.object().id());
                object.ownProperties().forEach(property -> names.add(property.name()));
                object.ownMethods().forEach(method -> names.add(method.name()));
              }
              names.remove("");
              return List.copyOf(names);
            });
  }

  Verdict ofName(Site site, Scope scope, List<Meaning.Missing> chains, List<String> ownMembers) {
    String name = site.name();
    List<String> similar = new ArrayList<>(namesAround(scope));
    similar.addAll(ownMembers);
    similar.addAll(Globals.builtInNames());
    Optional<TypeSymbol> nearest =
        chains.stream()
            .flatMap(chain -> chain.nearest().stream())
            .min(Comparator.comparing(type -> !isNear(name, type)));
    boolean isNearRow = nearest.filter(type -> isNear(name, type)).isPresent();
    boolean isPlainValue =
        site.action() != ResolvedUse.Action.CALL && site.usage() != Usage.RECEIVER;
    boolean isSlip = similar.stream().anyMatch(other -> Spelling.isSlip(other, name));
    boolean isWithheld = chains.stream().anyMatch(chain -> chain.withheld().isPresent());
    if (isWithheld
        || (nearest.isPresent()
            && (isNearRow || (isPlainValue && !isSlip && !missingOutsideViews.contains(name))))) {
      boolean isParameter =
          nearest.filter(type -> type.kind == TypeSymbol.Kind.PARAMETERS).isPresent();
      boolean isUnseen =
          !isNearRow
              && !isWithheld
              && ((isPartial(chains) && declared.contains(name))
                  || hasUnknownImportFor(name, scope));
      return new Verdict(
          isParameter ? ResolvedUse.Kind.PARAMETER : ResolvedUse.Kind.ROLE,
          isUnseen ? Optional.of(unknown(site)) : Optional.empty(),
          similar,
          Optional.empty());
    } else if (Character.isUpperCase(name.charAt(0)) && scope.object() != null) {
      Verdict asType = ofType(site, scope.object().unit());
      return new Verdict(ResolvedUse.Kind.NAME, asType.gap(), asType.similar(), asType.supplier());
    }
    Optional<Gap> gap = Optional.empty();
    if (scope.object() == null
        && provided.stream().noneMatch(other -> Spelling.isSlip(other, name))) {
      gap = Optional.of(Gap.NOT_CPP); // a script may be written for a browser too
    } else if (host.hasWord(name)
        || (isPartial(chains) && (declared.contains(name) || (isPlainValue && !isSlip)))) {
      gap = Optional.of(unknown(site));
    } else if (!isSlip || lacksCpp()) {
      gap = unseenProvider(site);
    }
    return new Verdict(ResolvedUse.Kind.NAME, gap, similar, Optional.empty());
  }

  Verdict ofType(Site site, QmlFile file) {
    String name = site.name().substring(site.name().lastIndexOf('.') + 1);
    Optional<Gap> gap = new QmlType.Missing(file, site.name()).unknownImports();
    if (gap.isPresent()) {
      return new Verdict(ResolvedUse.Kind.TYPE, gap, provided, Optional.empty());
    }
    Host.Registration registration = host.registered().get(name);
    Optional<Suppliers.Supplier> supplier =
        registration == null
            ? supplierOf(site, name, file)
            : Optional.of(
                    new Suppliers.Supplier(
                        registration.uri(), Optional.of(registration.position())))
                .filter(found -> !found.imported().isEmpty());
    if (supplier.isPresent()) {
      return new Verdict(ResolvedUse.Kind.TYPE, Optional.empty(), provided, supplier);
    }
    List<String> similar = new ArrayList<>(provided);
    similar.addAll(host.suppliers().typeNamesIn(file));
    similar.addAll(site.subject() instanceof Site.Imports ? Set.of() : Globals.builtInNames());
    boolean isSlip = similar.stream().anyMatch(other -> Spelling.isSlip(other, name));
    if (registration != null
        || host.suppliers().isTypeOfQt(name)
        || host.hasWord(name)
        || fileNames.contains(name)
        || (!isSlip && site.subject() instanceof Site.Imports)) {
      gap = Optional.of(unknown(site));
    } else if (!isSlip || lacksCpp()) {
      gap = unseenProvider(site);
    }
    return new Verdict(ResolvedUse.Kind.TYPE, gap, similar, Optional.empty());
  }

  /**
   * Where a type is that the C++ does not register. Nothing if the name may come from somewhere
   * unseen.
   */
  private Optional<Suppliers.Supplier> supplierOf(Site site, String name, QmlFile file) {
    boolean mayBeContextName =
        !(site.subject() instanceof Site.Imports) && host.unseen().isPresent();
    if (mayBeContextName
        || host.suppliers().isUnseenResource(name)
        || host.cpp().program.words.hasLiteral(name)
        || !host.cpp().glue.computedNames.isEmpty()
        || host.cpp().glue.hasModuleImports) {
      return Optional.empty();
    }
    Suppliers suppliers = host.suppliers();
    // The program may load any other file as a text, with imports in front of it.
    Optional<Suppliers.Supplier> own =
        isLoaded.test(file) ? suppliers.ofProject(name, file) : Optional.empty();
    // The build may make a class of a name that it mentions, or a singleton of one that the C++
    // does.
    boolean mayBeMade =
        fileNames.contains(name)
            || (!(site.subject() instanceof Site.Imports) && host.hasWord(name));
    return own.isPresent() || mayBeMade ? own : suppliers.ofQt(name, file);
  }

  private static boolean hasUnknownImportFor(String name, Scope scope) {
    return Character.isUpperCase(name.charAt(0))
        && scope.frame().importers.stream().anyMatch(file -> !file.unknownImports("").isEmpty());
  }

  /** Without any of the C++, even a name that looks like a slip may be one that it provides. */
  private boolean lacksCpp() {
    return host.unseen().filter(gap -> gap.reason() == Reason.NO_CPP).isPresent();
  }

  private Optional<Gap> unseenProvider(Site site) {
    boolean isWidelyUsed =
        hasLibraries && users.getOrDefault(site.name(), Set.of()).size() >= WIDELY_USED;
    return host.unseen().or(() -> isWidelyUsed ? Optional.of(unknown(site)) : Optional.empty());
  }

  /** A file that nothing loads casts no doubt on a component that another file uses too. */
  private static boolean isPartial(List<Meaning.Missing> chains) {
    return chains.stream().anyMatch(chain -> chain.extent() == Meaning.Extent.PARTIAL)
        || chains.stream().noneMatch(chain -> chain.extent() == Meaning.Extent.WHOLE);
  }

  private static boolean isNear(String name, TypeSymbol type) {
    List<String> names =
        type.members().stream()
            .filter(member -> member.owner().isOfCpp())
            .map(MemberSymbol::name)
            .toList();
    // A name in upper case is more often a type that the file does not import.
    return Spelling.nearest(name, names)
        .filter(other -> !Character.isUpperCase(name.charAt(0)) || Spelling.isSlip(other, name))
        .isPresent();
  }

  private static Gap unknown(Site site) {
    return Gap.unknownName(site.name(), site.position());
  }
}
