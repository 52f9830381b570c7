package org.qml2cpp.maven;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.apache.maven.model.Plugin;
import org.apache.maven.model.PluginExecution;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.codehaus.plexus.util.xml.Xpp3Dom;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class ExecutionsTest {
  /**
   * Takes words such as {@code ui:generate:out}: an id, a goal, and perhaps an output directory.
   */
  private static Executions executions(String pom, String goal, String id) {
    Plugin plugin = new Plugin();
    for (String word : pom.split(" ", 0)) {
      String[] parts = word.split(":", 0);
      PluginExecution execution = new PluginExecution();
      execution.setId(parts[0]);
      execution.addGoal(parts[1]);
      if (parts.length > 2) {
        Xpp3Dom output = new Xpp3Dom("outputDirectory");
        output.setValue(parts[2]);
        Xpp3Dom configuration = new Xpp3Dom("configuration");
        configuration.addChild(output);
        execution.setConfiguration(configuration);
      }
      plugin.addExecution(execution);
    }
    MojoDescriptor descriptor = new MojoDescriptor();
    descriptor.setGoal(goal);
    return new Executions(new MojoExecution(descriptor, id), plugin);
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      a:generate                             | generate | default-cli | []
      a:generate:x b:generate                | generate | default-cli | [a, b]
      a:generate:x b:generate                | generate | a           | []
      a:generate:x default-cli:generate:y    | generate | default-cli | []
      a:generate:x b:generate c:check        | check    | c           | [a, b]
      a:generate:x b:generate c:check:x      | check    | c           | [a]
      a:generate:x c:check                   | check    | default-cli | [c]
      a:generate:x z:attach                  | attach   | z           | [a]
      a:generate:x b:generate z:attach       | attach   | z           | [b]
      a:generate:x z:attach:y                | attach   | z           | []
      a:generate:x                           | lint     | default-cli | []
      """)
  void aGoalFollowsTheExecutionsThatGenerate(String pom, String goal, String id, String expected)
      throws MojoFailureException {
    assertThat(executions(pom, goal, id).toFollow().stream().map(PluginExecution::getId).toList())
        .hasToString(expected);
  }

  @ParameterizedTest
  @CsvSource({"a:generate:x b:generate:y z:attach, z", "a:generate:x b:generate, default-cli"})
  void aZipOfOneOfSeveralMustSayWhich(String pom, String id) {
    assertThatThrownBy(executions(pom, "attach", id)::toFollow)
        .hasMessageStartingWith("several executions generate");
  }
}
