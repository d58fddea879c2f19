package org.upliftexplorer.io;

import static java.nio.charset.StandardCharsets.UTF_8;
import static java.util.Objects.requireNonNull;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.InvalidPathException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.upliftexplorer.market.Allocation;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.pricing.PricingRules;
import org.upliftexplorer.settlement.Uplift;
import org.upliftexplorer.study.WhoPays;
import org.upliftexplorer.study.lesson.Tour;
import org.upliftexplorer.study.scenario.Change;
import org.upliftexplorer.study.scenario.Changes;

/** Reads a guided tour from plain text, in which each line is a word, a colon and its text. */
@API(status = API.Status.INTERNAL)
public final class TourFile {
  private static final List<String> ONCE =
      List.of(
          "Tour",
          "Step",
          "Example",
          "Case",
          "Rules",
          "Tab",
          "Bars",
          "Who pays",
          "Say",
          "Ask",
          "Right",
          "Then");
  private static final List<String> OFTEN = List.of("Start", "Change", "Wrong");

  /** Where its cases are looked for. */
  private final Path folder;

  /** The lines of one step, of which the first is its title. */
  private final List<Line> lines;

  private record Line(int number, String word, String text) {
    CaseException error(String cause) {
      return new CaseException("line " + number + " (" + word + "): " + cause);
    }
  }

  private TourFile(Path folder, List<Line> lines) {
    this.folder = folder;
    this.lines = lines;
  }

  /** The tour of the talk's argument, which ships inside the application. */
  public static Tour builtIn() {
    try (InputStream in =
        requireNonNull(TourFile.class.getResourceAsStream("samples/tours/dual-pricing.txt"))) {
      return parse(new String(in.readAllBytes(), UTF_8), Path.of(""));
    } catch (IOException | CaseException e) {
      throw new IllegalStateException("The guided tour is damaged", e);
    }
  }

  /** Every step is checked before the tour begins. */
  public static Tour read(Path file) throws CaseException {
    return parse(
        TextDecoder.decode(FileBytes.read(file)),
        requireNonNull(file.toAbsolutePath().getParent()));
  }

  private static Tour parse(String text, Path folder) throws CaseException {
    List<Line> lines = lines(text);
    if (lines.size() < 2
        || !lines.get(0).word.equals("Tour")
        || !lines.get(1).word.equals("Step")) {
      throw new CaseException(
          "a tour begins with a line \"Tour: its title\", and then a line \"Step: its title\"");
    }
    List<Tour.Step> steps = new ArrayList<>();
    for (int first = 1, end = 2; first < lines.size(); first = end++) {
      while (end < lines.size() && !lines.get(end).word.equals("Step")) {
        end++;
      }
      steps.add(new TourFile(folder, lines.subList(first, end)).step());
    }
    return new Tour(lines.get(0).text, steps);
  }

  /** A line that begins with a space goes on from the one before. */
  private static List<Line> lines(String text) throws CaseException {
    List<String> words = Stream.concat(ONCE.stream(), OFTEN.stream()).toList();
    List<Line> lines = new ArrayList<>();
    int number = 0;
    for (String raw : text.lines().toList()) {
      number++;
      String line = Words.oneLine(raw).replaceAll("\\h", " ").strip();
      String start = line.substring(0, Math.max(0, line.indexOf(':'))).strip();
      Optional<String> word = words.stream().filter(start::equalsIgnoreCase).findFirst();
      if (line.isEmpty() || line.startsWith("#")) {
        continue;
      }
      if (word.isPresent()) {
        lines.add(new Line(number, word.get(), line.substring(line.indexOf(':') + 1).strip()));
      } else if (raw.substring(0, 1).matches("\\h") && !lines.isEmpty()) {
        Line last = lines.remove(lines.size() - 1);
        lines.add(new Line(last.number, last.word, (last.text + " " + line).strip()));
      } else {
        throw new CaseException(
            "line "
                + number
                + ": it must begin with "
                + Words.list(words, "or")
                + ", and a colon. To go on from the line before, begin with a space");
      }
    }
    return lines;
  }

  private Tour.Step step() throws CaseException {
    for (Line line : lines) {
      if (line.text.isEmpty()) {
        throw line.error("its text is missing");
      }
      if (line.word.equals("Tour")
          || (ONCE.contains(line.word) && !all(line.word).get(0).equals(line))) {
        throw line.error("this is given twice");
      }
    }
    Market example = example();
    Market before = changed(example.withWords(example.name(), ""), all("Start")).market();
    required("Change");
    Changes.Applied after = changed(before, all("Change"));
    List<Line> answers =
        lines.stream()
            .filter(line -> line.word.equals("Right") || line.word.equals("Wrong"))
            .toList();
    required("Wrong");
    return new Tour.Step(
        lines.get(0).text,
        text("Say"),
        before,
        after.market(),
        after.sentences(),
        new Tour.Setting(
            rules(before),
            choice("Tab", Tour.TABS, tab -> tab).orElse(Tour.TABS.get(0)),
            choice("Bars", List.of(Uplift.values()), Uplift::label).orElse(Uplift.MAKE_WHOLE),
            choice("Who pays", WhoPays.choicesFor(before), Allocation::id)),
        new Tour.Question(
            required("Ask").text,
            answers.stream().map(Line::text).toList(),
            answers.indexOf(required("Right")),
            text("Then")));
  }

  private Market example() throws CaseException {
    if (all("Example").size() + all("Case").size() != 1) {
      throw lines.get(0).error("a step needs either an Example or a Case");
    }
    if (all("Case").isEmpty()) {
      Line line = required("Example");
      return Sample.named(line.text)
          .orElseThrow(
              () -> line.error("the Examples menu has no \"" + Words.shorten(line.text, 60) + "\""))
          .load();
    }
    Line line = required("Case");
    try {
      return CaseFiles.read(folder.resolve(line.text)).market();
    } catch (CaseException | InvalidPathException e) {
      throw line.error(line.text + ": " + e.getMessage());
    }
  }

  /**
   * A change that cannot be made is blamed on its line, and a market that makes no sense on the
   * last.
   */
  private static Changes.Applied changed(Market market, List<Line> lines) throws CaseException {
    List<Change> changes = new ArrayList<>();
    for (Line line : lines) {
      try {
        changes.add(ChangeText.read(line.text));
      } catch (CaseException e) {
        throw line.error(requireNonNull(e.getMessage()));
      }
    }
    Changes.Applied applied = new Changes(changes).applyTo(market);
    for (int k = 0; k < lines.size(); k++) {
      if (!applied.lines().get(k).fault().isEmpty()) {
        throw lines.get(k).error(applied.lines().get(k).fault());
      }
    }
    if (!applied.invalid().isEmpty()) {
      throw lines.get(lines.size() - 1).error(applied.invalid().get(0));
    }
    return applied;
  }

  private List<PricingRule> rules(Market market) throws CaseException {
    Set<PricingRule> rules = new HashSet<>();
    for (Line line : all("Rules")) {
      for (String id : line.text.split(",", -1)) {
        rules.add(
            PricingRules.byId(market, id.strip())
                .orElseThrow(
                    () ->
                        line.error(
                            "there is no rule \""
                                + Words.shorten(id.strip(), 40)
                                + "\"; choose from "
                                + Words.list(
                                    PricingRules.allFor(market).stream()
                                        .map(PricingRule::id)
                                        .toList(),
                                    "or"))));
      }
    }
    return rules.isEmpty()
        ? PricingRules.usualFor(market)
        : PricingRules.allFor(market).stream().filter(rules::contains).toList();
  }

  private <T> Optional<T> choice(String word, List<T> choices, Function<T, String> name)
      throws CaseException {
    Optional<T> chosen =
        choices.stream().filter(each -> name.apply(each).equalsIgnoreCase(text(word))).findFirst();
    if (chosen.isEmpty() && !all(word).isEmpty()) {
      throw required(word)
          .error("must be " + Words.list(choices.stream().map(name).toList(), "or"));
    }
    return chosen;
  }

  private List<Line> all(String word) {
    return lines.stream().filter(line -> line.word.equals(word)).toList();
  }

  private String text(String word) {
    return all(word).stream().map(Line::text).findFirst().orElse("");
  }

  private Line required(String word) throws CaseException {
    return all(word).stream()
        .findFirst()
        .orElseThrow(
            () -> lines.get(0).error("this step needs a line that begins \"" + word + ":\""));
  }
}
