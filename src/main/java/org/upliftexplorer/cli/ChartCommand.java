package org.upliftexplorer.cli;

import static java.util.Objects.requireNonNullElse;

import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.OptionalInt;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.charts.BuyersChart;
import org.upliftexplorer.charts.DispatchChart;
import org.upliftexplorer.charts.Figure;
import org.upliftexplorer.charts.FigureFormat;
import org.upliftexplorer.charts.FigureSize;
import org.upliftexplorer.charts.Grouping;
import org.upliftexplorer.charts.LessonCharts;
import org.upliftexplorer.charts.NetworkChart;
import org.upliftexplorer.charts.PriceChart;
import org.upliftexplorer.charts.ReserveChart;
import org.upliftexplorer.charts.ScenarioChart;
import org.upliftexplorer.charts.StorageChart;
import org.upliftexplorer.charts.SupplyDemandChart;
import org.upliftexplorer.charts.SweepChart;
import org.upliftexplorer.charts.UpliftChart;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.Reserve;
import org.upliftexplorer.market.RuleKind;
import org.upliftexplorer.market.Words;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.settlement.Uplift;
import org.upliftexplorer.study.CaseBook;
import org.upliftexplorer.study.Comparison;
import org.upliftexplorer.study.ScenarioPair;
import org.upliftexplorer.study.lesson.CostOfDemand;
import org.upliftexplorer.study.lesson.Lessons;
import org.upliftexplorer.study.lesson.NextMwh;
import org.upliftexplorer.study.lesson.Picture;
import org.upliftexplorer.study.lesson.UnitCost;
import org.upliftexplorer.study.lesson.Waterfall;
import picocli.CommandLine.Command;
import picocli.CommandLine.Mixin;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** The {@code chart} command. */
@Command(name = "chart", description = "Draws one chart of a case.", sortOptions = false)
final class ChartCommand implements Callable<Integer> {
  @Parameters(paramLabel = "CASE", description = "A case, or a study's folder.")
  private Path file = Path.of("");

  @Option(
      names = "--out",
      required = true,
      paramLabel = "FILE",
      description = "The file to write: .png, .svg or .pdf.")
  private Path out = Path.of("");

  @Option(
      names = "--kind",
      paramLabel = "KIND",
      description =
          "price (default), buyers, uplift, lost-opportunity, dispatch, storage, reserve, reserve-price, supply-demand, network, scenario, sweep-price, sweep-buyers, sweep-uplift or sweep-lost-opportunity; or a picture that explains the first rule's price: total-cost, close-up, unit-cost, losses or next-mwh. For a study: "
              + StudyCharts.KINDS
              + ".")
  private String kind = "";

  @Option(names = "--size", paramLabel = "SIZE", description = "page (default), slide or column.")
  private String size = FigureSize.PAGE.id();

  @Option(
      names = "--title",
      paramLabel = "TEXT",
      description = "The title, in place of the chart's own.")
  private @Nullable String title;

  @Option(
      names = "--caption",
      paramLabel = "TEXT",
      description = "The line under the title, in place of the case's name.")
  private @Nullable String caption;

  @Option(
      names = "--hour",
      paramLabel = "NUMBER",
      description =
          "The period, for a chart of one period (default: the peak) and for sweep-price (default: the mean).")
  private @Nullable Integer hour;

  @Option(
      names = "--bus",
      paramLabel = "NAME",
      description =
          "The bus, for price and the pictures that explain it. Default: the load-weighted mean.")
  private @Nullable String bus;

  @Option(
      names = "--reserve",
      paramLabel = "NAME",
      description =
          "The reserve, for reserve and reserve-price. It is needed if the case has several.")
  private @Nullable String reserve;

  @Option(
      names = "--by",
      paramLabel = "GROUP",
      description =
          "unit or technology, for dispatch, storage, reserve, uplift and lost-opportunity. Default: technology, if the case names them and has over 8 generators and stores. A study's gains also take zone.")
  private @Nullable String by;

  @Option(
      names = "--figure",
      paramLabel = "NAME",
      description =
          "For a study's totals, calendar and scenarios: consumerCost, makeWhole or lostOpportunity.")
  private String figureName = "";

  @Mixin private SavedStudy study = new SavedStudy();
  @Mixin private SweepOptions sweep = new SweepOptions();
  @Mixin private SolveOptions options = new SolveOptions();

  @Override
  public Integer call() {
    FigureFormat format =
        OutputFile.formatOf(out, FigureFormat.values())
            .orElseThrow(() -> OutputFile.unknownFormat(out, ".png, .svg or .pdf"));
    FigureSize preset = SolveOptions.choice("--size", FigureSize.values(), size);
    Figure figure =
        study
            .open(
                file,
                options,
                "--kind",
                "--size",
                "--title",
                "--caption",
                "--by",
                "--figure",
                "--methods")
            .map(
                view ->
                    StudyCharts.of(
                        view,
                        kind.toLowerCase(Locale.ROOT),
                        figureName,
                        requireNonNullElse(by, ""),
                        options.ruleNames().names()))
            .orElseGet(() -> figure(options.open(file)));
    return OutputFile.write(
        out,
        () ->
            format.write(
                figure.titled(
                    requireNonNullElse(title, figure.title()),
                    requireNonNullElse(caption, figure.caption())),
                preset,
                out));
  }

  private Figure figure(OpenedCase opened) {
    int period = hour == null ? Place.ALL_PERIODS : opened.period(hour);
    Grouping grouping = grouping(opened.market());
    return switch (kind.toLowerCase(Locale.ROOT)) {
      case "", "price" -> {
        OptionalInt at = bus(opened);
        yield PriceChart.of(options.compare(opened), at, OptionalInt.empty());
      }
      case "total-cost", "close-up" -> picture(opened, period, CostOfDemand.class, "");
      case "unit-cost" ->
          picture(
              opened,
              period,
              UnitCost.class,
              "It needs a price that one unit's offer sets, with no reserve or shut-down cost in it.");
      case "losses" ->
          picture(
              opened,
              period,
              Waterfall.class,
              "It needs DPA among the rules, and a loss at the LMP.");
      case "next-mwh" ->
          picture(
              opened,
              period,
              NextMwh.class,
              "It needs a case with buses, a price that is the cost of one more MWh, and no link with room to spare.");
      case "network" -> {
        Comparison comparison = options.compare(opened);
        yield NetworkChart.of(
            comparison.cleared(),
            comparison.priced().stream()
                .filter(any -> opened.market().hasSeveralBuses())
                .findFirst()
                .orElseThrow(
                    () ->
                        Failure.usage(
                            "A network chart needs a case with buses, and a rule that prices them.")),
            orPeak(period, comparison));
      }
      case "uplift" -> UpliftChart.of(options.compare(opened), Uplift.MAKE_WHOLE, grouping);
      case "lost-opportunity" ->
          UpliftChart.of(options.compare(opened), Uplift.LOST_OPPORTUNITY, grouping);
      case "buyers" -> BuyersChart.of(options.compare(opened));
      case "dispatch" -> DispatchChart.of(options.compare(opened).cleared(), grouping);
      case "storage" -> {
        if (opened.market().storage().isEmpty()) {
          throw Failure.usage("A storage chart needs a case with storage.");
        }
        yield StorageChart.of(options.compare(opened).cleared(), grouping);
      }
      case "reserve" -> {
        Reserve product = reserve(opened.market());
        yield ReserveChart.of(options.compare(opened).cleared(), product, grouping);
      }
      case "reserve-price" -> {
        Reserve product = reserve(opened.market());
        yield PriceChart.ofReserve(options.compare(opened), product, OptionalInt.empty());
      }
      case "supply-demand" -> {
        Comparison comparison = options.compare(opened);
        yield SupplyDemandChart.of(
            comparison, orPeak(period, comparison), options.rules(comparison.market()).get(0));
      }
      case "scenario" -> scenario(opened);
      case "sweep-price" -> SweepChart.prices(sweep.run(opened, options), period);
      case "sweep-buyers" -> SweepChart.consumerCost(sweep.run(opened, options));
      case "sweep-uplift" -> SweepChart.uplift(sweep.run(opened, options), Uplift.MAKE_WHOLE);
      case "sweep-lost-opportunity" ->
          SweepChart.uplift(sweep.run(opened, options), Uplift.LOST_OPPORTUNITY);
      default ->
          throw Failure.usage(
              "There is no --kind \"" + kind + "\". Try: uplift-explorer chart --help");
    };
  }

  private static int orPeak(int period, Comparison comparison) {
    return period == Place.ALL_PERIODS ? comparison.cleared().periodsByDemand().get(0) : period;
  }

  private Grouping grouping(Market market) {
    Grouping grouping =
        by == null ? Grouping.usualFor(market) : SolveOptions.choice("--by", Grouping.values(), by);
    if (grouping == Grouping.TECHNOLOGY && !Grouping.isOffered(market)) {
      throw Failure.usage("--by technology needs a case that gives its units a technology.");
    }
    return grouping;
  }

  private Reserve reserve(Market market) {
    List<Reserve> all = market.allReserves();
    if (all.isEmpty()) {
      throw Failure.usage("A reserve chart needs a case with a reserve.");
    }
    // A named reserve comes before the case's own spinning reserve, if both have one label.
    return all.stream()
        .filter(each -> reserve == null ? all.size() == 1 : each.label().equals(reserve))
        .reduce((earlier, later) -> later)
        .orElseThrow(
            () ->
                Failure.usage(
                    (reserve == null
                            ? "This case has several reserves."
                            : "This case has no reserve \"" + reserve + "\".")
                        + " Give --reserve "
                        + Words.list(
                            Words.firstFew(
                                all.stream().map(each -> "\"" + each.label() + "\"").toList(), 8),
                            "or")
                        + "."));
  }

  private OptionalInt bus(OpenedCase opened) {
    if (bus != null && !opened.market().network().buses().contains(bus)) {
      throw Failure.usage("This case has no bus \"" + bus + "\".");
    }
    return bus == null
        ? OptionalInt.empty()
        : OptionalInt.of(opened.market().network().indexOf(bus));
  }

  private Figure picture(
      OpenedCase opened, int period, Class<? extends Picture> type, String needs) {
    OptionalInt at = bus(opened);
    Comparison comparison = options.compare(opened);
    List<PricingRule> rules = options.rules(comparison.market());
    String id =
        type == Waterfall.class
            ? rules.stream()
                .filter(rule -> rule.kind() == RuleKind.DPA)
                .findFirst()
                .map(PricingRule::id)
                .orElse(RuleKind.DPA.id())
            : rules.get(0).id();
    Picture picture =
        comparison.priced().stream()
            .filter(priced -> priced.rule().id().equals(id))
            .flatMap(
                priced ->
                    new Lessons(comparison, options.solver())
                        .pictures(priced, at, orPeak(period, comparison)).stream())
            .filter(type::isInstance)
            .findFirst()
            .orElseThrow(
                () ->
                    Failure.usage(
                        ("There is no " + kind + " picture of " + id + " in this case. " + needs)
                            .strip()));
    return LessonCharts.of(
        picture instanceof CostOfDemand cost && kind.equalsIgnoreCase("close-up")
            ? cost.inCloseUp()
            : picture,
        comparison.market());
  }

  private Figure scenario(OpenedCase opened) {
    CaseBook book = opened.book();
    if (opened.scenario() == book.baseline()) {
      throw Failure.usage("Name a scenario other than the baseline, with --scenario.");
    }
    return ScenarioChart.of(
        new ScenarioPair(
            book.scenarios().get(book.baseline()).name(),
            options.compareBaseline(opened),
            book.scenarios().get(opened.scenario()).name(),
            options.compare(opened)));
  }
}
