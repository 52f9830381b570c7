package org.qml2cpp.project;

import static java.util.Objects.requireNonNull;

import java.util.HashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.qml2cpp.cache.Decoder;
import org.qml2cpp.cache.Encoder;
import org.qml2cpp.diagnostic.Gap;
import org.qml2cpp.diagnostic.Position;
import org.qml2cpp.diagnostic.Reason;
import org.qml2cpp.diagnostic.SourceFile;

/** Writes and reads what the build files say, since evaluating them can take seconds. */
public final class BuildFormat {
  private static final List<Reason> REASONS = List.of(Reason.values());

  private BuildFormat() {}

  public static void write(Build build, Encoder out) {
    // A module's target need not be one that the build lists.
    Set<Target> all = new LinkedHashSet<>(build.targets);
    build.modules.forEach(module -> all.add(module.target));
    Map<Target, Integer> numbers = new HashMap<>();
    out.list(
        all,
        target -> {
          numbers.put(target, numbers.size());
          out.text(target.name).list(target.sources, out::path);
          out.list(target.includeDirectories, out::path).textsByText(target.definitions);
        });
    out.list(build.targets, target -> out.number(requireNonNull(numbers.get(target))));
    out.list(
        build.modules,
        module -> {
          out.text(module.uri.orElse("")).number(requireNonNull(numbers.get(module.target)));
          out.path(module.directory);
          out.list(module.files.entrySet(), file -> out.path(file.getKey()).texts(file.getValue()));
          out.texts(module.imports).flag(module.isWhole);
        });
    build.resources.write(out);
    out.list(build.configured, file -> out.path(file.path()).text(file.text()));
    out.list(
        build.unread,
        gap -> {
          Position place = requireNonNull(gap.place());
          out.constant(gap.reason()).text(gap.name());
          out.path(place.file().path()).text(place.file().text()).number(place.offset());
          out.text(gap.fix());
        });
  }

  public static Build read(Decoder in) {
    Build build = new Build();
    List<Target> targets = in.list(() -> readTarget(in));
    build.targets.addAll(in.list(() -> targets.get(in.number())));
    build.modules.addAll(in.list(() -> readModule(in, targets)));
    build.resources.read(in);
    build.configured.addAll(in.list(() -> new SourceFile(in.path(), in.text())));
    build.unread.addAll(
        in.list(
            () ->
                new Gap(
                    in.constant(REASONS),
                    in.text(),
                    new SourceFile(in.path(), in.text()).at(in.number()),
                    in.text())));
    return build;
  }

  private static Target readTarget(Decoder in) {
    Target target = new Target(in.text());
    target.sources.addAll(in.list(in::path));
    target.includeDirectories.addAll(in.list(in::path));
    target.definitions.putAll(in.textsByText());
    return target;
  }

  private static BuiltModule readModule(Decoder in, List<Target> targets) {
    BuiltModule module = new BuiltModule(in.text(), targets.get(in.number()), in.path());
    for (int i = in.number(); i > 0; i--) {
      module.files.put(in.path(), in.texts());
    }
    module.imports.addAll(in.texts());
    module.isWhole = in.flag();
    return module;
  }
}
