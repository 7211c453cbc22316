package yoshin;

import static com.tngtech.archunit.lang.syntax.ArchRuleDefinition.noClasses;
import static org.assertj.core.api.Assertions.assertThat;

import com.tngtech.archunit.core.domain.JavaClass;
import com.tngtech.archunit.core.domain.JavaClasses;
import com.tngtech.archunit.core.importer.ClassFileImporter;
import com.tngtech.archunit.core.importer.ImportOption;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.ToIntFunction;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Holds the layers of docs/architecture.md. */
class ArchitectureTest {
  /** Top to bottom. A package may use only those in rows below its own. */
  private static final List<List<String>> ROWS =
      List.of(
          List.of(""),
          List.of("ui", "cli"),
          List.of("project"),
          List.of("analysis"),
          List.of("report"),
          List.of("figure"),
          List.of("advisory"),
          List.of("forecast", "alarm", "foreshock", "spacetime", "seismicity"),
          List.of("aftershock"),
          List.of("magnitude", "rate", "cluster", "field", "scoring"),
          List.of("io", "sequence"),
          List.of("catalog"),
          List.of("detection", "lattice"),
          List.of("sequence.scaling"),
          List.of("geo", "numerics"),
          List.of("base"));

  private static final JavaClasses CLASSES =
      new ClassFileImporter()
          .withImportOption(new ImportOption.DoNotIncludeTests())
          .importPackages("yoshin");

  private static String layer(JavaClass type) {
    return type.getPackageName().equals("yoshin.sequence.scaling")
        ? "sequence.scaling"
        : (type.getPackageName() + ".").split("\\.", -1)[1];
  }

  private static int row(JavaClass type) {
    return IntStream.range(0, ROWS.size())
        .filter(row -> ROWS.get(row).contains(layer(type)))
        .findFirst()
        .orElseThrow(() -> new AssertionError(type + " is in no layer"));
  }

  @Test
  void importsRunDownwardOnly() {
    List<String> upward =
        CLASSES.stream()
            .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
            .filter(use -> use.getTargetClass().getPackageName().startsWith("yoshin"))
            .filter(use -> !layer(use.getOriginClass()).equals(layer(use.getTargetClass())))
            .filter(use -> row(use.getTargetClass()) <= row(use.getOriginClass()))
            .map(Object::toString)
            .toList();
    assertThat(CLASSES.size()).isGreaterThan(100);
    assertThat(upward).isEmpty();
  }

  /** The rooms of a layer, top to bottom. Its own package is the one with no dot. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "ui > ui.panes ui.catalogs > ui.figures ui.forms ui.tables > ui.dialogs > ui.session > ui.controls",
        "analysis.seismicity analysis.eta analysis.foreshocks analysis.geometry > analysis.magnitudes analysis.sequence analysis.forecast analysis.spacetime analysis.simulator > analysis",
        "figure.magnitude figure.foreshock figure.seismicity figure.forecast figure.geometry figure.look > figure > figure.map figure.events figure.export > figure.earth > figure.chart > figure.raster",
        "io.writers io.download io.layers > io.formats > io.tables+io.intake"
      })
  void roomsUseOnlyThoseBelowThem(String plan) {
    List<List<String>> rows =
        Arrays.stream(plan.split(" > ", -1)).map(row -> List.of(row.split(" ", -1))).toList();
    Function<JavaClass, Optional<String>> room =
        type ->
            rows.stream()
                .flatMap(List::stream)
                .filter(
                    name ->
                        Arrays.stream(name.split("\\+", -1))
                            .anyMatch(part -> type.getPackageName().equals("yoshin." + part)))
                .findFirst();
    ToIntFunction<String> row =
        name ->
            IntStream.range(0, rows.size())
                .filter(i -> rows.get(i).contains(name))
                .findFirst()
                .orElseThrow();

    assertThat(
            CLASSES.stream()
                // The list of tabs was released in the framework's package.
                .filter(type -> !type.getSimpleName().equals("Analyses"))
                .flatMap(type -> type.getDirectDependenciesFromSelf().stream())
                .filter(
                    use ->
                        room.apply(use.getOriginClass())
                            .flatMap(
                                from ->
                                    room.apply(use.getTargetClass())
                                        .filter(
                                            to ->
                                                !to.equals(from)
                                                    && row.applyAsInt(to) <= row.applyAsInt(from)))
                            .isPresent())
                .map(Object::toString))
        .isEmpty();
  }

  @Test
  void aPackageHoldsUnder25Classes() {
    assertThat(
            CLASSES.stream()
                .filter(
                    type -> type.isTopLevelClass() && !type.getSimpleName().equals("package-info"))
                .collect(Collectors.groupingBy(JavaClass::getPackageName, Collectors.counting())))
        .containsKeys("yoshin.io.tables", "yoshin.ui.panes", "yoshin.analysis.eta")
        .allSatisfy((name, count) -> assertThat(count).as(name).isLessThan(25));
  }

  /** The source files outside the sequence package in which a pattern occurs, comments apart. */
  private static List<String> filesWith(String pattern) throws IOException {
    List<String> found = new ArrayList<>();
    try (Stream<Path> files = Files.walk(Path.of("src/main/java/yoshin"))) {
      for (Path file :
          files
              .filter(
                  one ->
                      one.toString().endsWith(".java")
                          && !one.startsWith("src/main/java/yoshin/sequence"))
              .toList()) {
        String code =
            Files.readString(file)
                .replaceAll("(?s)/\\*.*?\\*/|//[^\\n]*", "")
                .replaceAll("\\s+", "");
        if (Pattern.compile(pattern).matcher(code).find()) {
          found.add(file.getFileName().toString().replace(".java", ""));
        }
      }
    }
    return found;
  }

  @Test
  void theAftershockLengthIsWrittenOnce() throws IOException {
    assertThat(filesWith("(0\\.5\\*[^;]*|\\*0\\.5|/2(\\.0)?)-1\\.8(?!\\d)|-1\\.8\\+")).isEmpty();
  }

  /**
   * A zone of one's own starts as the length times something, so only these may ask for the length.
   */
  @Test
  void onlyAPapersOwnDefinitionScalesWithTheAftershockLength() throws IOException {
    assertThat(filesWith("aftershockLengthKm|AftershockScale(\\.|::)lengthKm"))
        .containsExactlyInAnyOrder(
            "Magnitudes", // The released name, which delegates.
            "Aftershocks", // Maeda's aftershocks.
            "AftershockArea", // Hirose and Maeda's aftershock areas.
            "EtaTarget",
            "SpaceTimeData", // The outline of Ogata's ellipses.
            "Footprint"); // The width of a bump, which bounds nothing.
  }

  /**
   * Taking the largest of some events is a rule for a mainshock, unless it is for one of these
   * reasons.
   */
  @Test
  void noOtherPackagePicksAMainshock() throws IOException {
    assertThat(
            filesWith(
                "\\.largest\\(\\)\\.(orElse|getAsInt|stream|ifPresent|map)|\\.(max|min)\\(Comparator\\.comparing\\w*\\([^;]{0,40}magnitude"))
        .containsExactlyInAnyOrder(
            "SelectedEvents", // Defines the largest selected event.
            "CatalogReport", // Lists it as a fact.
            "StrayRows", // Says so if a stray row is the largest event.
            "CompletenessStudy", // Tabulates Mc after each large event.
            "TrendWindows"); // Marks a window that bridges a large event.
    assertThat(filesWith("\\.largest\\(\\)(;|,|\\)|\\.time\\(\\))"))
        .isSubsetOf(
            "ForecastWindow", // The paper's origin of models 1-3.
            "SpaceTimeOptions", // Asks whether the training period is one young sequence.
            "SelectedEvents",
            "CatalogFigures",
            "LawFitter",
            "UtsuFitter");
  }

  @Test
  void onlyTheWindowUsesJavaFx() {
    noClasses()
        .that()
        .resideOutsideOfPackage("yoshin.ui..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("javafx..")
        .check(CLASSES);
  }

  @Test
  void analysesAndFiguresReadNoCatalogFiles() {
    noClasses()
        .that()
        .resideOutsideOfPackages(
            "yoshin.ui..",
            "yoshin.cli..",
            "yoshin.project..",
            "yoshin.analysis..",
            "yoshin.report..",
            "yoshin.io..")
        .should()
        .dependOnClassesThat()
        .resideInAPackage("yoshin.io..")
        .check(CLASSES);
  }
}
