package org.qml2cpp.maven;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.lifecycle.LifecycleExecutor;
import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.BuildPluginManager;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoExecutionException;
import org.apache.maven.plugin.MojoFailureException;
import org.codehaus.plexus.util.xml.Xpp3Dom;

/**
 * Gives a goal the configuration of the pom's generate executions. Maven does not: a goal on the
 * command line, or in an execution of its own, would get the defaults, and so work on other output
 * than the build's.
 */
final class Executions {
  private static final String COMMAND_LINE = "default-cli";

  private final MojoExecution own;
  private final Plugin plugin;

  Executions(MojoExecution own, Plugin plugin) {
    this.own = own;
    this.plugin = plugin;
  }

  /** The executions whose configuration the goal takes. None means that it has its own. */
  List<PluginExecution> toFollow() throws MojoFailureException {
    String goal = own.getGoal();
    PluginExecution declared = plugin.getExecutionsAsMap().get(own.getExecutionId());
    // Lint reads no output, and its settings are of the whole project.
    List<PluginExecution> generators = goal.equals("lint") ? List.of() : binding("generate");
    if (declared == null) {
      List<PluginExecution> found = binding(goal).isEmpty() ? generators : binding(goal);
      boolean isPlain =
          Stream.concat(found.stream(), generators.stream())
              .allMatch(each -> settingsOf(each).isEmpty());
      if (isPlain || !own.getExecutionId().equals(COMMAND_LINE)) {
        return List.of();
      }
      return binding(goal).isEmpty() ? oneForAZip(found) : found;
    }
    if (declared.getGoals().contains("generate")
        || goal.equals("generate")
        || generators.stream().allMatch(each -> settingsOf(each).isEmpty())) {
      return List.of();
    }
    List<PluginExecution> same =
        generators.stream().filter(each -> outputOf(each).equals(outputOf(declared))).toList();
    boolean namesOutput =
        settingsOf(declared).stream()
            .anyMatch(setting -> setting.getName().equals("outputDirectory"));
    return namesOutput || (goal.equals("attach") && !same.isEmpty())
        ? same
        : oneForAZip(generators);
  }

  private List<PluginExecution> oneForAZip(List<PluginExecution> generators)
      throws MojoFailureException {
    if (generators.size() > 1 && own.getGoal().equals("attach")) {
      throw new MojoFailureException(
          "several executions generate, and a zip takes one; bind attach in that execution, or with its outputDirectory");
    }
    return generators;
  }

  /** Runs the goal as one of those executions, with what its own execution sets on top. */
  void runAs(
      PluginExecution other,
      MavenSession session,
      LifecycleExecutor lifecycle,
      BuildPluginManager plugins)
      throws MojoFailureException, MojoExecutionException {
    try {
      String task =
          plugin.getKey() + ":" + plugin.getVersion() + ":" + own.getGoal() + "@" + other.getId();
      MojoExecution planned =
          lifecycle.calculateExecutionPlan(session, task).getMojoExecutions().get(0);
      Xpp3Dom configuration = new Xpp3Dom("configuration");
      PluginExecution declared = plugin.getExecutionsAsMap().get(own.getExecutionId());
      for (Xpp3Dom setting : declared == null ? List.<Xpp3Dom>of() : settingsOf(declared)) {
        Optional.ofNullable(own.getConfiguration().getChild(setting.getName()))
            .ifPresent(resolved -> configuration.addChild(new Xpp3Dom(resolved)));
      }
      for (Xpp3Dom setting : planned.getConfiguration().getChildren()) {
        if (configuration.getChild(setting.getName()) == null) {
          configuration.addChild(new Xpp3Dom(setting));
        }
      }
      MojoExecution run =
          new MojoExecution(planned.getMojoDescriptor(), other.getId(), own.getSource());
      run.setConfiguration(configuration);
      plugins.executeMojo(session, run);
    } catch (MojoFailureException | MojoExecutionException e) {
      throw e;
    } catch (Exception e) { // the ten ways in which Maven can fail to plan a goal
      throw new MojoExecutionException(
          "cannot run the execution " + other.getId() + ": " + e.getMessage(), e);
    }
  }

  boolean generatesMoreThanOnce() {
    return binding("generate").size() > 1;
  }

  private List<PluginExecution> binding(String goal) {
    return plugin.getExecutions().stream()
        .filter(each -> each.getGoals().contains(goal) && !"none".equals(each.getPhase()))
        .toList();
  }

  /** What an execution sets besides the plugin's configuration, which Maven has merged into it. */
  private List<Xpp3Dom> settingsOf(PluginExecution execution) {
    Xpp3Dom shared =
        plugin.getConfiguration() instanceof Xpp3Dom all ? all : new Xpp3Dom("configuration");
    return execution.getConfiguration() instanceof Xpp3Dom configuration
        ? Arrays.stream(configuration.getChildren())
            .filter(setting -> !setting.equals(shared.getChild(setting.getName())))
            .toList()
        : List.of();
  }

  private static String outputOf(PluginExecution execution) {
    Xpp3Dom output =
        execution.getConfiguration() instanceof Xpp3Dom configuration
            ? configuration.getChild("outputDirectory")
            : null;
    return output == null ? "" : String.valueOf(output.getValue());
  }
}
