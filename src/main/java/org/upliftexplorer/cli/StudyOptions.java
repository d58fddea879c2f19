package org.upliftexplorer.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.clearing.SearchLimits;
import org.upliftexplorer.market.MarketValidator;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.study.CaseBook;
import org.upliftexplorer.study.days.Study;
import org.upliftexplorer.study.days.StudySettings;
import picocli.CommandLine.ITypeConverter;
import picocli.CommandLine.Option;

/** The options that shape a study. */
final class StudyOptions {
  @Option(
      names = "--look-ahead",
      paramLabel = "HOURS",
      converter = Hours.class,
      description = "How far past its end each day's commitment looks. Default: 24.")
  private double lookAheadHours = StudySettings.USUAL_LOOK_AHEAD_HOURS;

  @Option(
      names = "--all-scenarios",
      description = "Study every scenario of the case, and set them side by side.")
  private boolean allScenarios;

  @Option(
      names = "--sample-days",
      paramLabel = "NUMBER",
      converter = Count.class,
      description =
          "On how many days other schedules are priced, to find each figure's range. Default: 2 of a fortnight, and 11 of a year.")
  private @Nullable Integer sampleDays;

  @Option(
      names = "--block-days",
      paramLabel = "NUMBER",
      converter = Count.class,
      description = "Split the days into blocks of this many, which can be run apart as pieces.")
  private @Nullable Integer blockDays;

  @Option(
      names = "--warm-up",
      paramLabel = "DAYS",
      converter = Count.class,
      description =
          "How many earlier days each block solves first, to find the state in which it begins. Default: 2.")
  private @Nullable Integer warmUpDays;

  /** Reads the case, or ends the command. */
  Study study(Path file, SolveOptions options) {
    if (allScenarios && options.namesScenario()) {
      throw Failure.usage("Give --scenario or --all-scenarios, and not both.");
    }
    StudySettings.Blocks blocks = blocks();
    CaseOptions.LongCase read = options.openLong(file, (int) Math.ceil(lookAheadHours / 24));
    OpenedCase opened = read.opened();
    CaseBook book =
        allScenarios
            ? new CaseBook(opened.book().scenarios(), opened.book().baseline(), null)
            : opened.book().only(opened.scenario());
    options.ruleNames().requireIn(book.markets());
    List<String> rules =
        book.markets().stream()
            .flatMap(market -> options.ruleNames().in(market).stream())
            .map(PricingRule::id)
            .distinct()
            .toList();
    Study study =
        new Study(
            book,
            new StudySettings(
                read.marketsFirstDay(),
                read.firstDay(),
                read.days(),
                lookAheadHours,
                rules,
                SearchLimits.EXACT,
                options.engine(),
                blocks,
                requireNonNullElse(sampleDays, StudySettings.usualSample(read.days()))),
            opened.notes());
    if (study.problem().isPresent()) {
      throw Failure.usage(file + ": " + study.problem().get());
    }
    return study.withLimits(options::limitsForEachOfMany);
  }

  private StudySettings.Blocks blocks() {
    if (blockDays == null && warmUpDays != null) {
      throw Failure.usage("--warm-up needs --block-days.");
    }
    if (blockDays == null) {
      return StudySettings.Blocks.UNBROKEN;
    }
    if (blockDays == 0) {
      throw Failure.usage("--block-days must be at least 1.");
    }
    return new StudySettings.Blocks(
        blockDays, requireNonNullElse(warmUpDays, StudySettings.Blocks.USUAL_WARM_UP_DAYS));
  }

  static final class Hours implements ITypeConverter<Double> {
    @Override
    public Double convert(String text) {
      return SolveOptions.number(
          text,
          hours -> hours >= 0 && hours <= StudySettings.MOST_LOOK_AHEAD_HOURS,
          "from 0 hours to a year");
    }
  }

  static final class Count implements ITypeConverter<Integer> {
    @Override
    public Integer convert(String text) {
      return (int)
          SolveOptions.number(
              text,
              days -> days >= 0 && days <= MarketValidator.MAX_PERIODS && days % 1 == 0,
              "a whole number of days");
    }
  }
}
