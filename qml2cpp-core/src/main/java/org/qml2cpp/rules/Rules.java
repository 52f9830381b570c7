package org.qml2cpp.rules;

import java.util.List;

/** Every rule. */
public final class Rules {
  public static final List<Rule> ALL =
      List.of(
          new UnknownMember(),
          new UnknownRole(),
          new UnknownName(),
          new UnknownObject(),
          new NotInvokable(),
          new NotInjected(),
          new RequiredAssigned(),
          new NotCreatable(),
          new ReadOnly(),
          new WrongArguments(),
          new WrongType(),
          new MissingImport(),
          new WrongUri(),
          new NotInResources(),
          new BadUrl(),
          new MisplacedHandler(),
          new OverridesFinal(),
          new HiddenMethod(),
          new SingletonNotConstructible(),
          new UnusableType(),
          new AmbiguousOverload(),
          new OverloadedSignal(),
          new LateContextProperty(),
          new WrongNotify(),
          new UnownedObject(),
          new NoNotify(),
          new DuplicateName(),
          new ComputedUrl(),
          new UncheckedUse());

  private Rules() {}
}
