package org.upliftexplorer.benchmark;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.stream.Stream;
import org.upliftexplorer.io.StudyFolder;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.study.days.DayFigures;
import org.upliftexplorer.study.days.StudyTotals;
import org.upliftexplorer.study.firmness.Measure;

/** Studies, each run by a whole process. docs/performance.md has the commands and the method. */
final class StudyBenchmark {
  private StudyBenchmark() {}

  /**
   * Takes the arguments of "study" without --out. After "split", a block's days and its warm-up
   * days, it compares such a run with an unbroken one.
   */
  public static void main(String[] args) throws Exception {
    if (!args[0].equals("split")) {
      run(List.of(args));
      return;
    }
    List<String> whole = List.of(args).subList(3, args.length);
    StudyTotals unbroken = run(whole);
    StudyTotals split =
        run(
            Stream.concat(whole.stream(), Stream.of("--block-days", args[1], "--warm-up", args[2]))
                .toList());
    System.out.printf(
        Locale.US,
        "The split changes production cost by %+.3f%%%n",
        100 * (cost(split) / cost(unbroken) - 1));
    for (PricingRule rule : unbroken.rules()) {
      for (Measure measure : Measure.values()) {
        System.out.printf(
            Locale.US,
            "  %s, %s: %,.0f to %,.0f%n",
            rule.label(),
            measure.noun(),
            unbroken.sum(rule, day -> day.of(measure)),
            split.sum(rule, day -> day.of(measure)));
      }
    }
  }

  private static StudyTotals run(List<String> arguments) throws Exception {
    Path folder = Files.createTempDirectory("study");
    ProcessRun run =
        ProcessRun.of(
            Stream.concat(
                    Stream.of(
                        ProcessRun.java(),
                        "-jar",
                        "target/uplift-explorer.jar",
                        "study",
                        "--out",
                        folder.toString()),
                    arguments.stream())
                .toArray(String[]::new));
    StudyTotals totals = StudyFolder.read(folder).results().scenarios().get(0);
    System.out.printf(
        Locale.US,
        "%s: cost %,.0f, %.1f s, %.0f MB, kept in %s%n",
        String.join(" ", arguments),
        cost(totals),
        run.seconds(),
        run.peakMegabytes(),
        folder);
    return totals;
  }

  private static double cost(StudyTotals totals) {
    return totals.days().stream().mapToDouble(DayFigures::productionCost).sum();
  }
}
