package org.qml2cpp.analysis.check;

import java.util.ArrayList;
import java.util.Collection;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.qml2cpp.analysis.infer.Provision;
import org.qml2cpp.analysis.link.Trace;
import org.qml2cpp.analysis.link.Value;
import org.qml2cpp.analysis.scene.Scene;
import org.qml2cpp.analysis.script.Globals;
import org.qml2cpp.diagnostic.Code;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.diagnostic.Verdict;

/** Gives each use that the linker found its verdict, and reports those that may not work. */
public final class UseCheck {
  private UseCheck() {}

  /** Checks what one wrapper provides. Every class must be settled. */
  public static void run(Scene scene, List<Provision> provisions, Trace trace, Findings findings) {
    scene.files().forEach(file -> findings.uses.covered.add(file.path()));
    for (Trace.ComputedUrl url : trace.computedUrls) {
      if (url.scene() == scene) {
        findings.note(
            Code.COMPUTED_URL,
            List.of(url.position()),
            url.problem(),
            Fixes.orAccept(url.fix(), Code.COMPUTED_URL));
      }
    }
    for (Provision provision : provisions) {
      if (provision.kind() instanceof Provision.Generated generated) {
        new InferredUses(provision, generated, findings).run(trace, provisions);
        RoleCheck.run(provision, generated, findings);
        escapes(provision, generated.draft().settled().items() != null, findings);
      } else if (provision.kind() instanceof Provision.Plain) {
        namings(provision)
            .forEach(
                place ->
                    findings.uses.add(
                        place, provision.annotated() ? Verdict.CHECKED : Verdict.INFERRED));
      } else {
        opaque(provision, findings);
      }
      new VariantCheck(provision, findings).run();
    }
    SlipCheck.run(provisions, findings);
  }

  static List<Position> namings(Provision provision) {
    return provision.facts().touches.stream()
        .filter(touch -> touch.action() == Trace.Action.NAME)
        .map(Trace.Touch::position)
        .distinct()
        .toList();
  }

  /** The uses of an object's own members, by member. */
  static Map<String, List<Trace.Touch>> byMember(Provision provision) {
    Map<String, List<Trace.Touch>> members = new TreeMap<>();
    for (Trace.Touch touch : provision.facts().touches) {
      if (touch.subject().equals(provision.origin()) && touch.action() != Trace.Action.NAME) {
        members.computeIfAbsent(touch.member(), key -> new ArrayList<>()).add(touch);
      }
    }
    members
        .values()
        .forEach(
            touches -> touches.sort(Comparator.comparing(Trace.Touch::position, Position.ORDER)));
    return members;
  }

  static List<Position> placesOf(Collection<Trace.Touch> touches) {
    return touches.stream().map(Trace.Touch::position).toList();
  }

  private static void opaque(Provision provision, Findings findings) {
    Map<String, List<Trace.Touch>> members = byMember(provision);
    members
        .values()
        .forEach(
            touches ->
                placesOf(touches).forEach(place -> findings.uses.add(place, Verdict.UNCHECKED)));
    if (members.isEmpty()) {
      namings(provision).forEach(place -> findings.uses.add(place, Verdict.UNCHECKED));
    }
    if (provision.kind() == Provision.Opaque.MISSING) {
      members.entrySet().removeIf(member -> Globals.isValueMethod(member.getKey()));
      boolean isObject =
          members.values().stream()
              .flatMap(List::stream)
              .anyMatch(touch -> touch.action() != Trace.Action.READ);
      findings.note(
          Code.NOT_PROVIDED,
          namings(provision),
          "no wrapper provides '"
              + provision.name()
              + "', since only a script or QML behind a URL in a variable names it",
          isObject
              ? Fixes.onRoot(
                  provision,
                  members.values().stream()
                      .map(touches -> Fixes.member(provision, touches))
                      .toArray(String[]::new))
              : Fixes.onRoot(provision, Fixes.context(provision.name(), "type", "var")));
    }
  }

  private static void escapes(Provision provision, boolean isModel, Findings findings) {
    for (Trace.Escape escape : provision.facts().escapes) {
      boolean isRow = isModel && escape.value().equals(new Value.Row(provision.origin()));
      if (isRow || escape.value().equals(provision.origin())) {
        findings.unchecked(
            List.of(escape.position()),
            (isRow ? "a row of '" : "'")
                + provision.name()
                + "' "
                + escape.problem()
                + ", so its uses from here on are not checked",
            Fixes.orAccept(escape.fix(), Code.UNCHECKED_USE));
      }
    }
  }
}
