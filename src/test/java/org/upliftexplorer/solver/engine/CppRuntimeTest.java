package org.upliftexplorer.solver.engine;

import static java.nio.charset.StandardCharsets.UTF_16LE;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import com.sun.jna.Pointer;
import com.sun.jna.WString;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Optional;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.upliftexplorer.solver.Cancellation;
import org.upliftexplorer.solver.EngineChoice;
import org.upliftexplorer.solver.LinearProgram;
import org.upliftexplorer.solver.Solver;
import org.upliftexplorer.solver.SolverException;

class CppRuntimeTest {
  @TempDir Path folder;

  @ParameterizedTest
  @CsvSource({"14,0,true", "14,39,true", "13,99,true", "14,40,false", "14,100,false", "15,0,false"})
  void onlyARuntimeBefore1440IsRefused(int major, int minor, boolean refused) throws IOException {
    assertThat(problem(dll("System32", major, minor)).isPresent()).isEqualTo(refused);
  }

  @Test
  void theRemedyDependsOnWhoseCopyIsLoaded() throws IOException {
    Path javas = dll("java/bin", 14, 36);
    assertThat(problem(javas).orElseThrow())
        .contains("14.40 or later", javas + " is version 14.36", "newer build of Java");
    assertThat(problem(dll("System32", 14, 29)).orElseThrow())
        .contains("version 14.29", "Visual C++ Redistributable")
        .doesNotContain("build of Java");
  }

  @Test
  void aRuntimeThatIsMissingOrUnreadableIsNotRisked() throws IOException {
    assertThat(problem(null).orElseThrow()).contains("there is none", "Redistributable");
    assertThat(problem(folder.resolve("gone.dll")).orElseThrow()).contains("cannot be read");
    Path cut = dll("System32", 14, 44);
    Files.write(cut, Arrays.copyOf(Files.readAllBytes(cut), 146));
    assertThat(problem(cut).orElseThrow()).contains("cannot be read");
  }

  @Test
  void theUserIsToldWhyOjAlgoWasUsed() throws IOException {
    String problem = problem(dll("System32", 14, 36)).orElseThrow();
    NativeLibrary refused =
        new NativeLibrary(
            () -> {
              throw new SolverException(problem);
            });
    LinearProgram program = HighsModelTest.floors(300);
    Solver auto = new Solver(EngineChoice.AUTO, new Cancellation(), refused);
    assertThat(auto.optimum(program).cost()).isEqualTo(300);
    assertThat(auto.note().orElseThrow()).contains("ojAlgo was used").endsWith(problem);
    assertThatThrownBy(
            () -> new Solver(EngineChoice.NATIVE, new Cancellation(), refused).optimum(program))
        .hasMessageEndingWith(problem);
  }

  private Optional<String> problem(Path loaded) {
    return CppRuntime.problem(
        new CppRuntime.Kernel() {
          @Override
          public Pointer LoadLibraryW(WString name) {
            return loaded == null ? null : Pointer.createConstant(1);
          }

          @Override
          public int GetModuleFileNameW(Pointer module, char[] path, int size) {
            String name = loaded.toString();
            name.getChars(0, name.length(), path, 0);
            return name.length();
          }
        },
        folder.resolve("java"));
  }

  /** A version resource as Windows lays it out, among other bytes. */
  private Path dll(String where, int major, int minor) throws IOException {
    ByteBuffer bytes = ByteBuffer.allocate(400).order(ByteOrder.LITTLE_ENDIAN).position(106);
    bytes.put("VS_VERSION_INFO\0\0".getBytes(UTF_16LE)).putInt(0xFEEF04BD).putInt(0x10000);
    bytes.putShort((short) minor).putShort((short) major);
    return Files.write(
        Files.createDirectories(folder.resolve(where)).resolve("msvcp140.dll"), bytes.array());
  }
}
