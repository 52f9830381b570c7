package org.qml2cpp.analysis.solve;

import java.util.HashMap;
import java.util.Map;
import java.util.Optional;
import org.jspecify.annotations.Nullable;
import org.qml2cpp.analysis.flow.Worklist;
import org.qml2cpp.analysis.script.ContextNames;
import org.qml2cpp.analysis.script.ViewNames;
import org.qml2cpp.diagnostic.Gap;
import org.qml2cpp.symbols.Lookup;
import org.qml2cpp.symbols.Symbols;
import org.qml2cpp.symbols.TypeRef;
import org.qml2cpp.symbols.TypeSymbol;
import org.qml2cpp.types.DeclaredType;

/**
 * QML's scope rules. In each context, ids come first and then the root's members. After that the
 * search goes on along every placement of the context, once for each pair of a context and a name.
 */
final class ContextSearch {
  /** The name under which a delegate's context knows its view. No script can spell it. */
  static final String VIEW = "ListView.view";

  private final Worklist worklist;
  private final Symbols symbols;
  private final Cells cells;
  private final Members members;
  private final Host host;
  private final Map<Context, Map<String, Meanings>> known = new HashMap<>();

  ContextSearch(Worklist worklist, Symbols symbols, Cells cells, Members members, Host host) {
    this.worklist = worklist;
    this.symbols = symbols;
    this.cells = cells;
    this.members = members;
    this.host = host;
  }

  /** What a name means to a script of an object, if the object's own component decides that. */
  @Nullable Meaning nearby(@Nullable DeclaredType object, Context context, String name) {
    DeclaredType identified = context.ids.get(name);
    if (identified != null) {
      return new Meaning.Given(members.objectOf(identified));
    } else if (context.groupIds.contains(name)) {
      return new Meaning.Given(cells.unknown);
    }
    Meaning own = memberOf(object, name);
    return own != null ? own : memberOf(context.root, name);
  }

  private @Nullable Meaning memberOf(@Nullable DeclaredType object, String name) {
    TypeSymbol type = object == null ? null : symbols.of(object);
    return type == null || type.inherited(name).isEmpty()
        ? null
        : new Meaning.MemberOf(new Value.Of(type));
  }

  /** All that a name may mean to a script of an object. */
  Meanings from(@Nullable DeclaredType object, Context context, String name) {
    Meaning nearby = nearby(object, context, name);
    Gap gap = gapOf(object, name);
    if (nearby == null && gap == null) {
      return in(context, name);
    }
    Meanings meanings = new Meanings(worklist);
    if (nearby != null) {
      meanings.add(nearby);
    } else {
      pass(in(context, name), gap, meanings);
    }
    return meanings;
  }

  private @Nullable Gap gapOf(@Nullable DeclaredType object, String name) {
    return object == null ? null : symbols.of(object).gapFor(name).orElse(null);
  }

  private Meanings in(Context context, String name) {
    Map<String, Meanings> names = known.computeIfAbsent(context, key -> new HashMap<>());
    Meanings meanings = names.get(name);
    if (meanings == null) {
      meanings = new Meanings(worklist);
      names.put(name, meanings);
      search(context, name, meanings);
    }
    return meanings;
  }

  private void search(Context context, String name, Meanings into) {
    Meaning own =
        worklist.isExhausted()
            ? new Meaning.Unknown(Cell.TOO_COMPLEX)
            : nearby(null, context, name);
    if (own != null) {
      into.add(own);
      return;
    }
    Gap gap = gapOf(context.root, name);
    Meanings outer = gap == null ? into : new Meanings(worklist);
    if (gap != null) {
      pass(outer, gap, into);
    }
    context.placements.on(placement -> follow(context, placement, name, outer));
  }

  /**
   * Passes meanings through something that may have any name. Such a thing is taken not to hide a
   * name that the project declares further out.
   */
  static void pass(Meanings outer, @Nullable Gap gap, Meanings into) {
    outer.on(
        meaning ->
            into.add(
                gap != null && meaning instanceof Meaning.Missing
                    ? new Meaning.Unknown(gap)
                    : meaning));
  }

  private void follow(Context context, Context.Placement placement, String name, Meanings into) {
    if (placement instanceof Context.Inside inside) {
      into.include(in(inside.parent(), name));
    } else if (placement instanceof Context.Behind behind) {
      Meaning member = memberOf(behind.object(), name);
      if (member != null) {
        into.add(member);
      } else {
        pass(in(behind.parent(), name), gapOf(behind.object(), name), into);
      }
    } else if (placement instanceof Context.Open open) {
      in(open.parent(), name)
          .on(
              meaning ->
                  into.add(
                      meaning instanceof Meaning.Missing missing
                          ? past(open.gap(), missing)
                          : meaning));
      if (ViewNames.INJECTED.contains(name)) { // and so it may hide the row of an outer view
        into.add(new Meaning.Unknown(open.gap()));
      }
    } else if (placement instanceof Context.Section section) {
      if (name.equals("section")) {
        into.add(new Meaning.Given(cells.valuesOf(TypeRef.STRING)));
      } else {
        into.include(in(section.parent(), name));
      }
    } else if (placement instanceof Context.Delegate delegate) {
      inDelegate(delegate, name, into);
    } else {
      Meaning meaning = inRootContext(context.root, name);
      into.add(
          placement instanceof Context.Unplaced && meaning instanceof Meaning.Missing
              ? Meaning.UNPLACED
              : meaning);
    }
  }

  /** What Qt or a script of the project's makes of a component has few names of its own. */
  private static Meaning past(Gap maker, Meaning.Missing missing) {
    return maker.isCounted() ? new Meaning.Unknown(maker) : missing.partial();
  }

  private Meaning inRootContext(@Nullable DeclaredType root, String name) {
    Gap gap = null;
    for (TypeSymbol holder :
        root == null ? host.rootContext() : host.rootContextOf().apply(root.unit())) {
      Lookup lookup = holder.find(name);
      if (lookup instanceof Lookup.Found) {
        return new Meaning.MemberOf(new Value.Of(holder));
      } else if (lookup instanceof Lookup.Unknown unknown) {
        gap = Gap.worse(gap, unknown.gap());
      }
    }
    gap = ContextNames.hasPrefix(name, host.contextPrefix()) ? Gap.INFERRED : gap;
    return gap == null ? Meaning.MISSING : new Meaning.Unknown(gap);
  }

  private void inDelegate(Context.Delegate delegate, String name, Meanings into) {
    boolean isGiven = delegate.withheld().isEmpty();
    if (name.equals(VIEW)) {
      into.add(new Meaning.Given(delegate.view()));
    } else if (isGiven && ViewNames.INJECTED.contains(name)) {
      into.add(
          new Meaning.Given(
              name.equals("model") ? delegate.rows() : members.read(delegate.rows(), name)));
    } else {
      if (isGiven) {
        delegate.rows().on(Value.Row.class, row -> addIfRole(row, name, into));
      }
      in(delegate.parent(), name)
          .on(
              outer -> {
                if (outer instanceof Meaning.MemberOf || outer instanceof Meaning.Given) {
                  into.add(outer);
                } else {
                  delegate
                      .rows()
                      .on(row -> pastRow(delegate, row, name, outer).ifPresent(into::add));
                }
              });
    }
  }

  private static void addIfRole(Value.Row row, String name, Meanings into) {
    if (row.roles() instanceof Value.Of roles && roles.type().find(name) instanceof Lookup.Found) {
      into.add(new Meaning.MemberOf(row));
    } else if (row.roles() instanceof Composite element) {
      element.keys.on(
          key -> {
            if (key.name().equals(name)) {
              into.add(new Meaning.MemberOf(row));
            }
          });
    }
  }

  /** What becomes of a name that the contexts around a delegate lack, for one kind of row. */
  private static Optional<Meaning> pastRow(
      Context.Delegate delegate, Value value, String name, Meaning outer) {
    Value roles = value instanceof Value.Row row ? row.roles() : value;
    Lookup lookup =
        roles instanceof Value.Of known
            ? known.type().find(name)
            : roles instanceof Value.Unknown unknown
                ? new Lookup.Unknown(unknown.gap())
                : Lookup.ABSENT;
    if (delegate.withheld().isPresent()) {
      boolean isWithheld = lookup instanceof Lookup.Found || ViewNames.INJECTED.contains(name);
      Optional<TypeSymbol> row =
          roles instanceof Value.Of known ? Optional.of(known.type()) : Optional.empty();
      return Optional.of(
          isWithheld && outer instanceof Meaning.Missing missing
              ? new Meaning.Missing(row, delegate.withheld(), missing.extent())
              : outer);
    } else if (lookup instanceof Lookup.Found) {
      return Optional.empty();
    } else if (lookup instanceof Lookup.Unknown unknown) {
      return Optional.of(new Meaning.Unknown(unknown.gap()));
    } else if (delegate.notRoles().contains(name) || ViewNames.CELL.contains(name)) {
      return Optional.of(new Meaning.Unknown(Gap.NOT_CPP));
    } else if (outer instanceof Meaning.Missing missing
        && roles instanceof Value.Of known
        && known.isOfCpp()) {
      return Optional.of(missing.near(known.type()));
    }
    return Optional.of(
        outer instanceof Meaning.Missing missing && roles instanceof Composite
            ? missing.partial()
            : outer);
  }
}
