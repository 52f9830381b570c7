package org.qml2cpp.analysis.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.qml2cpp.analysis.script.Globals;
import org.qml2cpp.analysis.script.ViewNames;
import org.qml2cpp.diagnostic.Gap;
import org.qml2cpp.symbols.BuiltInTypes;
import org.qml2cpp.symbols.Lookup;
import org.qml2cpp.symbols.TypeSymbol;

/** Looks the name of a site up in all that has reached it. */
final class Candidates {
  private static final Candidate GIVEN =
      new Candidate(Optional.empty(), new Lookup.Found(List.of()));
  private static final Candidate OF_JAVASCRIPT = Candidate.unknown(Gap.NOT_CPP);

  private final BuiltInTypes builtIn;

  Candidates(BuiltInTypes builtIn) {
    this.builtIn = builtIn;
  }

  List<Candidate> of(Site site) {
    List<Candidate> candidates = new ArrayList<>(1);
    if (site.subject() instanceof Site.Receivers receivers) {
      for (Value value : receivers.values().values()) {
        add(value, site, candidates);
      }
    } else if (site.subject() instanceof Site.Contextual name) {
      for (Meaning meaning : name.meanings()) {
        add(meaning, site, candidates);
      }
    } else {
      candidates.add(new Candidate(Optional.empty(), Lookup.ABSENT));
    }
    return candidates;
  }

  private void add(Meaning meaning, Site site, List<Candidate> into) {
    if (meaning instanceof Meaning.MemberOf member
        && member.holder() instanceof Value.Row row
        && row.roles() instanceof Composite) {
      into.add(GIVEN);
    } else if (meaning instanceof Meaning.MemberOf member) {
      add(member.holder(), site, into);
    } else if (meaning instanceof Meaning.Missing missing) {
      into.add(new Candidate(missing.nearest(), Lookup.ABSENT));
    } else {
      into.add(
          meaning instanceof Meaning.Unknown unknown ? Candidate.unknown(unknown.gap()) : GIVEN);
    }
  }

  /** A value of JavaScript's that lacks the member has no say: it may be a placeholder. */
  private void add(Value value, Site site, List<Candidate> into) {
    String name = site.name();
    if (value instanceof Value.Of object) {
      TypeSymbol type = object.type();
      into.add(
          Candidate.of(
              type,
              site.action() == ResolvedUse.Action.HANDLE
                  ? type.findSignal(name)
                  : type.find(name)));
    } else if (value instanceof Value.Row row) {
      if (ViewNames.isNeverRole(name)) {
        into.add(GIVEN);
      } else {
        add(row.roles(), site, into);
      }
    } else if (value instanceof Value.Unknown unknown) {
      into.add(Candidate.unknown(unknown.gap()));
    } else if (value instanceof Composite composite
        && composite.surelyLists(name)
        && site.action() != ResolvedUse.Action.WRITE) {
      into.add(GIVEN);
    } else if (mayHave(value, name, site.action())) {
      into.add(OF_JAVASCRIPT);
    }
  }

  private boolean mayHave(Value value, String name, ResolvedUse.Action action) {
    if (value instanceof Composite composite) {
      return composite.mayHave(name);
    } else if (value instanceof Value.Plain plain) {
      return action != ResolvedUse.Action.HANDLE
          && builtIn
              .membersOf(plain.type())
              .map(type -> type.find(name) instanceof Lookup.Found)
              .orElse(true);
    }
    return !(value instanceof Value.Url) || Globals.isOfStrings(name);
  }
}
