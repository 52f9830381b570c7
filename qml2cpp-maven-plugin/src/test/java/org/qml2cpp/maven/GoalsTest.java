package org.qml2cpp.maven;

import static org.apache.maven.api.plugin.testing.MojoExtension.setVariableValueToObject;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.File;
import java.lang.reflect.Proxy;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.apache.maven.api.plugin.testing.InjectMojo;
import org.apache.maven.api.plugin.testing.MojoParameter;
import org.apache.maven.api.plugin.testing.MojoTest;
import org.apache.maven.execution.DefaultMavenExecutionRequest;
import org.apache.maven.execution.DefaultMavenExecutionResult;
import org.apache.maven.execution.MavenSession;
import org.apache.maven.plugin.MojoExecution;
import org.apache.maven.plugin.MojoFailureException;
import org.apache.maven.plugin.descriptor.MojoDescriptor;
import org.apache.maven.plugin.descriptor.PluginDescriptor;
import org.apache.maven.plugin.logging.SystemStreamLog;
import org.apache.maven.project.MavenProject;
import org.codehaus.plexus.build.BuildContext;
import org.eclipse.aether.DefaultRepositorySystemSession;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

@MojoTest
class GoalsTest {
  private final List<String> log = new ArrayList<>();

  @TempDir private Path project;

  private <T extends Qml2CppMojo> T inProject(T mojo, String qml) throws Exception {
    Files.createDirectories(project.resolve("qml"));
    Files.writeString(project.resolve("qml/Login.qml"), "import QtQuick 2.15\n" + qml);
    for (String directory : List.of("base", "output", "scaffold")) {
      setVariableValueToObject(mojo, directory + "Directory", project.resolve(directory).toFile());
    }
    setVariableValueToObject(mojo, "sourceDirectory", project.resolve("qml").toFile());
    MavenProject pom = new MavenProject();
    pom.setFile(project.resolve("base/pom.xml").toFile());
    pom.getBuild().setDirectory("target");
    MojoDescriptor goal = new MojoDescriptor();
    goal.setGoal("any");
    goal.setPluginDescriptor(new PluginDescriptor());
    setVariableValueToObject(mojo, "project", pom);
    setVariableValueToObject(mojo, "execution", new MojoExecution(goal, "default"));
    setVariableValueToObject(
        mojo,
        "session",
        new MavenSession(
            null,
            new DefaultRepositorySystemSession(),
            new DefaultMavenExecutionRequest(),
            new DefaultMavenExecutionResult()));
    mojo.setLog(
        new SystemStreamLog() {
          @Override
          public void info(CharSequence line) {
            log.add("info " + line);
          }

          @Override
          public void warn(CharSequence line) {
            log.add("warn " + line);
          }

          @Override
          public void error(CharSequence line) {
            log.add("error " + line);
          }
        });
    return mojo;
  }

  @Test
  @InjectMojo(goal = "generate")
  @MojoParameter(name = "namespace", value = "app")
  @MojoParameter(name = "accessors", value = "public")
  void generatePassesItsParametersOn(GenerateMojo mojo) throws Exception {
    inProject(mojo, "Item { property int page }").execute();
    assertThat(project.resolve("output/loginGenerated.h"))
        .content()
        .contains("namespace app {", "public:\n    // The QML's properties");
    assertThat(project.resolve("scaffold/login.cpp")).exists();
    assertThat(log).singleElement().asString().startsWith("info 1 document");
  }

  @Test
  @InjectMojo(goal = "generate")
  void aUsersMistakeIsAFailureWithoutACause(GenerateMojo mojo) throws Exception {
    assertThatThrownBy(inProject(mojo, "Item { width 3 }")::execute)
        .isExactlyInstanceOf(MojoFailureException.class)
        .hasNoCause()
        .hasMessageContaining("Login.qml:2:14");
    assertThat(log.get(0))
        .startsWith("error ")
        .endsWith("[syntax]\nItem { width 3 }\n             ^");
  }

  @Test
  @InjectMojo(goal = "generate")
  @MojoParameter(name = "failOnWarning", value = "true")
  void aWarningCanFailTheBuild(GenerateMojo mojo) throws Exception {
    assertThatThrownBy(inProject(mojo, "Item { property Nothing a }")::execute)
        .hasMessage("there are warnings, and failOnWarning is set");
  }

  @Test
  @InjectMojo(goal = "check")
  void checkFailsBeforeAnythingIsGenerated(CheckMojo mojo) throws Exception {
    assertThatThrownBy(inProject(mojo, "Item {}")::execute)
        .hasMessageContaining("this generated file is missing");
    assertThat(project.resolve("output")).doesNotExist();
  }

  @Test
  @InjectMojo(goal = "preview")
  void previewWritesBesideTheQml(PreviewMojo mojo) throws Exception {
    inProject(mojo, "ListView { model: c_rows }").execute();
    assertThat(project.resolve("qml/dummydata/c_rows.qml")).exists();
  }

  @Test
  @InjectMojo(goal = "generate")
  void anIdeGetsMarkersAndLosesThemAgain(GenerateMojo mojo) throws Exception {
    List<String> calls = new ArrayList<>();
    Map<Object, Object> values = new HashMap<>();
    setVariableValueToObject(
        mojo,
        "context",
        Proxy.newProxyInstance(
            getClass().getClassLoader(),
            new Class<?>[] {BuildContext.class},
            (proxy, method, arguments) -> {
              calls.add(
                  method.getName()
                      + " "
                      + (arguments[0] instanceof File file ? file.getName() : "")
                      + (arguments.length > 2 ? ":" + arguments[1] + ":" + arguments[2] : ""));
              return method.getName().equals("setValue")
                  ? values.put(arguments[0], arguments[1])
                  : values.get(arguments[0]);
            }));
    inProject(mojo, "Item { property Nothing a }").execute();
    assertThat(calls).contains("refresh loginGenerated.h", "addMessage Login.qml:2:25");
    calls.clear();
    inProject(mojo, "Item {}").execute();
    assertThat(calls)
        .contains("removeMessages Login.qml")
        .noneMatch(call -> call.startsWith("addMessage"));
  }
}
