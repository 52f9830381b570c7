package org.qml2cpp.analysis.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.script.Globals;
import org.qml2cpp.analysis.script.ViewNames;
import org.qml2cpp.analysis.summary.Usage;
import org.qml2cpp.diagnostic.Evidence;
import org.qml2cpp.diagnostic.Gap;
import org.qml2cpp.diagnostic.Reason;
import org.qml2cpp.diagnostic.Spelling;
import org.qml2cpp.symbols.Lookup;
import org.qml2cpp.symbols.MemberSymbol;
import org.qml2cpp.symbols.Operand;
import org.qml2cpp.symbols.Symbols;
import org.qml2cpp.symbols.TypeSymbol;

/** Turns sites into resolved uses, once all values have arrived. */
final class Resolver {
  private final Symbols symbols;
  private final Sites sites;
  private final Candidates candidates;
  private final MissingNames missing;
  private final PlainMembers plain;
  private final Set<String> keys;
  private final Function<Scope, List<Meaning>> misspelt;

  /**
   * Takes the names that scripts assign to on some object, and the way to what a name that nothing
   * declares would come to.
   */
  Resolver(
      Symbols symbols,
      Sites sites,
      Candidates candidates,
      MissingNames missing,
      PlainMembers plain,
      Set<String> keys,
      Function<Scope, List<Meaning>> misspelt) {
    this.symbols = symbols;
    this.sites = sites;
    this.candidates = candidates;
    this.missing = missing;
    this.plain = plain;
    this.keys = keys;
    this.misspelt = misspelt;
  }

  List<ResolvedUse> resolve() {
    for (Site site : sites.all()) {
      List<Meaning.Missing> chains = missingChains(site);
      if (!chains.isEmpty() || site.subject() instanceof Site.Imports) {
        missing.survey(site, chains);
      }
    }
    List<ResolvedUse> uses = new ArrayList<>(sites.all().size());
    for (Site site : sites.all()) {
      if (site.subject() instanceof Site.Receivers receivers) {
        uses.add(ofMember(site, receivers));
      } else if (site.subject() instanceof Site.Contextual name) {
        uses.add(ofName(site, name));
      } else {
        uses.add(
            ofMissing(
                site,
                missing.ofType(site, ((Site.Imports) site.subject()).file()),
                candidates.of(site),
                Optional.empty()));
      }
    }
    return uses;
  }

  /** The chains of contexts of a bare name, if it is missing in all of them. */
  private static List<Meaning.Missing> missingChains(Site site) {
    if (!(site.subject() instanceof Site.Contextual name)
        || name.found().isEmpty()
        || !name.meanings().stream().allMatch(Meaning.Missing.class::isInstance)) {
      return List.of();
    }
    return name.meanings().stream().map(Meaning.Missing.class::cast).toList();
  }

  private ResolvedUse use(
      Site site, ResolvedUse.Kind kind, List<Candidate> found, ResolvedUse.Details details) {
    return new ResolvedUse(
        site.position(),
        site.name(),
        kind,
        site.action(),
        found,
        sites.usageOf(site),
        site.moment(),
        site.guard(),
        site.operands(),
        details);
  }

  private ResolvedUse ofMember(Site site, Site.Receivers receivers) {
    List<Candidate> found = candidates.of(site);
    found.replaceAll(
        candidate ->
            isOptionalKey(candidate, site) || isAttached(candidate, site)
                ? Candidate.unknown(Gap.NOT_CPP)
                : candidate);
    List<Value> values = receivers.values().values();
    if (values.size() == 1
        && (values.get(0) instanceof Value.Plain || values.get(0) instanceof Composite)
        && site.action() != ResolvedUse.Action.WRITE) {
      Operand value = receivers.operand().get();
      Optional<TypeSymbol> type =
          value.declarer().flatMap(owner -> symbols.builtIn.membersOf(value.type()));
      if (type.isPresent()
          && !keys.contains(site.name())) { // or a script may have added it to the prototype
        Candidate candidate = Candidate.of(type.get(), type.get().find(site.name()));
        return use(
            site,
            ResolvedUse.Kind.MEMBER_OF_VALUE,
            List.of(candidate),
            ResolvedUse.Details.NONE.about(value, List.of()));
      }
    }
    boolean isRole = false;
    for (Value value : values) {
      isRole |= value instanceof Value.Row;
    }
    ResolvedUse.Kind kind = isRole ? ResolvedUse.Kind.ROLE : ResolvedUse.Kind.MEMBER;
    if (!isOfCpp(site, found)) {
      return use(
          site,
          kind,
          found,
          (isRole ? Optional.<ResolvedUse.Lack>empty() : plain.lackOf(site, receivers, found))
              .map(ResolvedUse.Details::of)
              .orElse(ResolvedUse.Details.NONE));
    }
    Gap gap = null;
    for (Candidate candidate : found) {
      Optional<Gap> own =
          candidate.lookup() instanceof Lookup.Unknown unknown
              ? Optional.of(unknown.gap())
              : candidate.receiver().flatMap(type -> type.gapFor(site.name()));
      gap = own.isPresent() ? Gap.worse(gap, own.get()) : gap;
    }
    return use(
        site,
        kind,
        found,
        ResolvedUse.Details.counted(true, counted(gap, site))
            .because(receivers.source().map(this::evidenceOf).orElse(List.of())));
  }

  /** In {@code item.Layout.fillWidth}, the name of a type gives the item's attached object. */
  private boolean isAttached(Candidate candidate, Site site) {
    return candidate.lookup().equals(Lookup.ABSENT)
        && site.action() == ResolvedUse.Action.READ
        && candidate.receiver().filter(type -> type.kind == TypeSymbol.Kind.OBJECT).isPresent()
        && Character.isUpperCase(site.name().charAt(0))
        && (candidate.cppClass().isEmpty() || site.usage() == Usage.RECEIVER);
  }

  /**
   * A script may add a key to a map, or test for one that only other maps have. A slip is no such
   * test.
   */
  private boolean isOptionalKey(Candidate candidate, Site site) {
    String name = site.name();
    TypeSymbol map =
        candidate.receiver().filter(type -> type.kind == TypeSymbol.Kind.MAP).orElse(null);
    return map != null
        && candidate.lookup() instanceof Lookup.Absent
        && (keys.contains(name)
            || ((site.usage() == Usage.TESTED || site.usage() == Usage.PASSED)
                && map.members().stream()
                    .noneMatch(key -> key.owner() == map && Spelling.isSlip(key.name(), name))));
  }

  /** A receiver that may be an object of C++'s, and may be anything else, is not followed. */
  private static Optional<Gap> counted(@Nullable Gap gap, Site site) {
    return Optional.ofNullable(gap)
        .map(
            found ->
                found.isCounted()
                    ? found
                    : found.equals(Gap.PARSED)
                        ? Gap.runTimeData(found.name(), site.position())
                        : Gap.notFollowed(
                            "a value that may also be something else", site.position()));
  }

  private static boolean isOfCpp(Site site, List<Candidate> found) {
    for (Candidate candidate : found) {
      if (candidate.lookup() instanceof Lookup.Unknown unknown) {
        boolean isOfValue =
            candidate.receiver().isEmpty()
                && (Globals.isValueMethod(site.name())
                    || site.name().matches("(dis)?connect")
                    || ViewNames.INJECTED.contains(site.name()));
        if (unknown.gap().isCounted() && !isOfValue) {
          return true;
        }
      } else if (candidate.lookup() instanceof Lookup.Found members
          && !members.members().isEmpty()) {
        TypeSymbol owner = members.members().get(0).owner();
        TypeSymbol receiver = candidate.receiver().orElseThrow();
        if (owner.isOfCpp()
            || (receiver.isOfCpp()
                && receiver.kind != TypeSymbol.Kind.ROW
                && owner.kind != TypeSymbol.Kind.VALUE)) {
          return true;
        }
      } else if (candidate.cppClass().isPresent()) {
        return true;
      }
    }
    return false;
  }

  /** Where C++ gives the receiver its class, if that is a context property. */
  private List<Evidence> evidenceOf(Site receiver) {
    List<Evidence> evidence = new ArrayList<>(0);
    for (Candidate candidate :
        receiver.subject() instanceof Site.Contextual
            ? candidates.of(receiver)
            : List.<Candidate>of()) {
      if (candidate.lookup() instanceof Lookup.Found found
          && !found.members().isEmpty()
          && found.members().get(0) instanceof MemberSymbol.Property property) {
        property
            .position()
            .ifPresent(
                place -> evidence.add(Evidence.at(place, "'" + receiver.name() + "' is set here")));
      }
    }
    return evidence;
  }

  private ResolvedUse ofName(Site site, Site.Contextual name) {
    List<Candidate> found = candidates.of(site);
    Scope scope = name.scope();
    List<Meaning.Missing> chains = missingChains(site);
    if (!chains.isEmpty()) {
      Optional<ResolvedUse.Withheld> withheld =
          chains.stream().flatMap(chain -> chain.withheld().stream()).findFirst();
      return ofMissing(
          site, missing.ofName(site, scope, chains, membersAround(scope)), found, withheld);
    }
    boolean isFound = false;
    boolean isRole = false;
    boolean isOnlyContextProperty = true;
    for (Meaning meaning : name.meanings()) {
      isFound |= meaning instanceof Meaning.MemberOf || meaning instanceof Meaning.Given;
      isRole |= meaning instanceof Meaning.MemberOf member && member.holder() instanceof Value.Row;
      isOnlyContextProperty &=
          !(meaning instanceof Meaning.MemberOf member)
              || (member.holder() instanceof Value.Of holder
                  && holder.type().kind == TypeSymbol.Kind.CONTEXT);
    }
    ResolvedUse.Kind kind =
        isRole
            ? ResolvedUse.Kind.ROLE
            : isFound && !isOnlyContextProperty ? ResolvedUse.Kind.MEMBER : ResolvedUse.Kind.NAME;
    if (!isFound) {
      return ofUnseen(site, scope, found);
    }
    // A chain of contexts that lacks the name has no say where another has it.
    List<Candidate> known =
        found.stream().filter(candidate -> candidate.lookup() instanceof Lookup.Found).toList();
    if (!isOfCpp(site, known) || (isOnlyContextProperty && site.usage() == Usage.RECEIVER)) {
      return use(
          site,
          kind,
          found.stream()
              .filter(candidate -> !(candidate.lookup() instanceof Lookup.Absent))
              .toList(),
          ResolvedUse.Details.NONE);
    }
    Gap gap = null;
    for (Meaning meaning : misspelt.apply(scope)) {
      gap = meaning instanceof Meaning.Unknown unknown ? Gap.worse(gap, unknown.gap()) : gap;
    }
    return use(
        site,
        kind,
        found.stream().filter(candidate -> !(candidate.lookup() instanceof Lookup.Absent)).toList(),
        ResolvedUse.Details.counted(true, counted(gap, site)));
  }

  /**
   * A name that is found nowhere, in contexts that may have it. Its members are counted instead.
   */
  private ResolvedUse ofUnseen(Site site, Scope scope, List<Candidate> found) {
    Gap gap = null;
    for (Candidate candidate : found) {
      gap =
          candidate.lookup() instanceof Lookup.Unknown unknown
              ? Gap.worse(gap, unknown.gap())
              : gap;
    }
    boolean isCounted =
        gap != null
            && gap.isCounted()
            && (site.usage() != Usage.RECEIVER || gap.reason() == Reason.INFERRED)
            && !ViewNames.INJECTED.contains(site.name());
    return use(
        site,
        ResolvedUse.Kind.NAME,
        found,
        ResolvedUse.Details.counted(isCounted, Optional.ofNullable(gap))
            .about(Operand.ANY, missing.namesAround(scope)));
  }

  private List<String> membersAround(Scope scope) {
    return Stream.of(scope.object(), scope.context().root)
        .filter(Objects::nonNull)
        .flatMap(object -> symbols.of(object).members().stream())
        .map(MemberSymbol::name)
        .toList();
  }

  private ResolvedUse ofMissing(
      Site site,
      MissingNames.Verdict verdict,
      List<Candidate> absent,
      Optional<ResolvedUse.Withheld> withheld) {
    List<Candidate> found =
        verdict.gap().map(gap -> List.of(Candidate.unknown(gap))).orElse(absent);
    boolean isCounted =
        verdict
            .gap()
            .map(gap -> gap.isCounted() && !(site.subject() instanceof Site.Imports))
            .orElse(true);
    return use(
        site,
        verdict.kind(),
        found,
        new ResolvedUse.Details(
            isCounted,
            verdict.gap(),
            verdict.similar(),
            withheld,
            Optional.empty(),
            verdict.supplier(),
            List.of(),
            Optional.empty()));
  }
}
