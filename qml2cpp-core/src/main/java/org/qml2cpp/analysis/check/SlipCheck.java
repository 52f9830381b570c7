package org.qml2cpp.analysis.check;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.TreeSet;
import java.util.function.Function;
import java.util.function.UnaryOperator;
import java.util.stream.Stream;
import org.qml2cpp.analysis.infer.ClassDraft;
import org.qml2cpp.analysis.infer.Provision;
import org.qml2cpp.analysis.link.Trace;
import org.qml2cpp.analysis.script.ViewNames;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.diagnostic.Spelling;
import org.qml2cpp.model.Attribute;
import org.qml2cpp.model.ItemModel;
import org.qml2cpp.model.Members;
import org.qml2cpp.model.Name;
import org.qml2cpp.model.Operation;
import org.qml2cpp.model.Role;
import org.qml2cpp.syntax.Member;
import org.qml2cpp.types.DeclaredType;

/** Reports names that differ by a slip of the fingers, since inference makes a member of each. */
final class SlipCheck {

  /**
   * One of the names that are compared.
   *
   * @param annotation what says that it is meant; empty if that is clear already
   */
  private record Candidate(String name, List<Position> places, String annotation) {
    boolean isSure() {
      return annotation.isEmpty() || places.isEmpty();
    }
  }

  private SlipCheck() {}

  static void run(List<Provision> provisions, Findings findings) {
    List<Candidate> names = new ArrayList<>();
    for (Provision provision : provisions) {
      names.add(
          new Candidate(
              provision.name(),
              UseCheck.namings(provision),
              provision.isNamed() ? "" : Fixes.context(provision.name())));
      if (provision.kind() instanceof Provision.Generated generated) {
        members(provision, generated.draft(), findings);
        roles(provision, generated.draft(), findings);
      }
    }
    if (!provisions.isEmpty()) {
      // The prefix is no part of the word, or c_date and c_data would be long enough to compare.
      compare(
          names,
          name -> name.substring(name.indexOf('_') + 1),
          all -> Fixes.onRoot(provisions.get(0).origin().owner(), all),
          findings);
    }
  }

  private static void members(Provision provision, ClassDraft draft, Findings findings) {
    Members members = draft.settled().members();
    List<Candidate> names = new ArrayList<>();
    Stream.of(
            members.properties().stream().map(Attribute::name),
            members.signals().stream().map(Operation::name),
            members.functions().stream().map(Operation::name))
        .flatMap(stream -> stream.map(Name::qml))
        .forEach(
            name ->
                names.add(
                    new Candidate(
                        name,
                        draft.placesOfMember(name),
                        draft.annotatesMember(name)
                            ? ""
                            : Fixes.context(provision.name() + "." + name))));
    members
        .properties()
        .forEach(
            property -> names.add(new Candidate(property.name().qml() + "Changed", List.of(), "")));
    if (draft.settled().items() != null) {
      names.add(new Candidate("count", List.of(), ""));
    }
    compare(names, name -> name, all -> Fixes.onRoot(provision, all), findings);
  }

  private static void roles(Provision provision, ClassDraft draft, Findings findings) {
    ItemModel items = draft.settled().items();
    List<Candidate> names = new ArrayList<>();
    Set<String> declared = new TreeSet<>(ViewNames.INJECTED);
    for (Trace.Shown shown : provision.facts().shown) {
      for (DeclaredType object : shown.view().type.unit().objects()) {
        declared.add(object.object().id());
        object
            .object()
            .members(Member.Property.class)
            .forEach(property -> declared.add(property.name()));
      }
    }
    for (Role role : items == null ? List.<Role>of() : items.roles()) {
      String name = role.name().qml();
      Candidate candidate =
          new Candidate(
              name,
              draft.placesOfRole(name),
              draft.annotatesRole(name) ? "" : Fixes.role(name, ""));
      names.add(candidate);
      if (draft.isOnlyBare(name) && !candidate.isSure()) {
        declared.stream()
            .filter(other -> Spelling.isSlip(name, other))
            .limit(1)
            .forEach(
                other ->
                    report(
                        candidate, new Candidate(other, List.of(), ""), Fixes::onView, findings));
      }
    }
    compare(names, name -> name, Fixes::onView, findings);
  }

  /** Blames the name that is less sure: used less, or later. */
  private static void compare(
      List<Candidate> names,
      UnaryOperator<String> word,
      Function<String[], String> put,
      Findings findings) {
    Comparator<Candidate> sureFirst =
        Comparator.<Candidate, Boolean>comparing(name -> !name.isSure())
            .thenComparing(name -> -name.places().size())
            .thenComparing(
                name -> name.places().stream().min(Position.ORDER).orElse(null),
                Comparator.nullsFirst(Position.ORDER));
    List<Candidate> sorted = names.stream().sorted(sureFirst).toList();
    Map<String, List<Candidate>> earlier = new HashMap<>();
    for (Candidate name : sorted) {
      // Two names that differ by a slip are equal once each loses at most one letter.
      String own = word.apply(name.name());
      Set<String> keys = new LinkedHashSet<>(List.of(own.toLowerCase(Locale.ROOT)));
      for (int i = 0; i < own.length(); i++) {
        keys.add((own.substring(0, i) + own.substring(i + 1)).toLowerCase(Locale.ROOT));
      }
      keys.stream()
          .flatMap(key -> earlier.getOrDefault(key, List.of()).stream())
          .filter(other -> !name.isSure() && Spelling.isSlip(own, word.apply(other.name())))
          .findFirst()
          .ifPresent(other -> report(name, other, put, findings));
      keys.forEach(key -> earlier.computeIfAbsent(key, absent -> new ArrayList<>()).add(name));
    }
  }

  private static void report(
      Candidate name, Candidate other, Function<String[], String> put, Findings findings) {
    findings.note(
        Code.SIMILAR_NAME,
        name.places(),
        "'"
            + name.name()
            + "' is generated beside '"
            + other.name()
            + "', from which it differs by a slip",
        "correct one; or, if both are meant, "
            + put.apply(
                other.isSure()
                    ? new String[] {name.annotation()}
                    : new String[] {name.annotation(), other.annotation()}));
  }
}
