package org.upliftexplorer.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.upliftexplorer.market.Allocation;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.pricing.PricingRule;
import org.upliftexplorer.pricing.RuleResult;
import org.upliftexplorer.report.Table.Column;
import org.upliftexplorer.settlement.Account;
import org.upliftexplorer.settlement.Principle;
import org.upliftexplorer.settlement.Settlement;
import org.upliftexplorer.settlement.Uplift;
import org.upliftexplorer.settlement.Verdict;
import org.upliftexplorer.study.Comparison;
import org.upliftexplorer.study.InputChange;
import org.upliftexplorer.study.ScenarioPair;
import org.upliftexplorer.study.SweepPoint;
import org.upliftexplorer.study.SweepResult;
import org.upliftexplorer.study.WhoPays;

/** The tables of principles, allocations, sweeps and scenarios. */
public final class StudyTables {
  private StudyTables() {}

  /** What each buyer is charged for one rule's side payments, with a column for each allocation. */
  public static Table bills(Market market, PricingRule rule, Map<Allocation, Settlement> bills) {
    return new Table(
        "Each buyer's charge under " + rule.label(),
        Stream.concat(
                Stream.of(Column.text("Buyer")),
                bills.keySet().stream()
                    .map(allocation -> Column.money(allocation.label(), market.currency())))
            .toList(),
        market.demands().stream()
            .map(
                demand ->
                    Stream.<Object>concat(
                            Stream.of(MoneyTables.buyerName(demand)),
                            bills.values().stream()
                                .map(bill -> bill.account(demand.name()).charge()))
                        .toList())
            .toList());
  }

  public static Table principles(WhoPays charged) {
    Comparison comparison = charged.comparison();
    Allocation allocation = charged.allocation();
    List<Settlement> settlements =
        charged.results().stream().map(RuleResult.Priced::settlement).toList();
    return new Table(
        "Principles" + suffix(allocation),
        Stream.concat(
                Stream.of("Principle"),
                comparison.priced().stream().map(priced -> priced.rule().label()))
            .map(Column::text)
            .toList(),
        Arrays.stream(Principle.values())
            .map(
                principle ->
                    Stream.<Object>concat(
                            Stream.of(principle.label()),
                            settlements.stream()
                                .map(
                                    settlement -> {
                                      Verdict verdict =
                                          principle.judge(comparison.cleared(), settlement);
                                      return verdict.answer()
                                          + (verdict.detail().isEmpty()
                                              ? ""
                                              : " (" + verdict.detail() + ")");
                                    }))
                        .toList())
            .toList());
  }

  /**
   * A row for each buyer, and for each generator that is charged. A fixed demand has its bill,
   * charge included, where the others have their profit.
   */
  public static Table whoPays(WhoPays charged) {
    Market market = charged.comparison().market();
    List<List<Account>> payers =
        IntStream.range(0, market.participants().size())
            .mapToObj(
                k ->
                    charged.results().stream()
                        .map(priced -> priced.settlement().accounts().get(k))
                        .toList())
            .filter(
                accounts -> accounts.stream().anyMatch(each -> each.isBuyer() || each.charge() > 0))
            .toList();
    boolean bills = payers.stream().anyMatch(accounts -> accounts.get(0).isJudgedByBill(market));
    boolean profits = payers.stream().anyMatch(accounts -> !accounts.get(0).isJudgedByBill(market));
    List<Column> columns = new ArrayList<>(List.of(Column.text("Participant")));
    for (RuleResult.Priced priced : charged.results()) {
      columns.add(Column.money(priced.rule().label() + " charge", market.currency() + "/MWh"));
      if (bills) {
        columns.add(Column.money(priced.rule().label() + " bill", market.currency()));
      }
      if (profits) {
        columns.add(Column.money(priced.rule().label() + " profit", market.currency()));
      }
    }
    List<List<Object>> rows = new ArrayList<>();
    for (List<Account> accounts : payers) {
      List<Object> row =
          new ArrayList<>(List.of(MoneyTables.buyerName(accounts.get(0).participant())));
      for (Account account : accounts) {
        row.add(
            account.charge() == 0
                ? 0.0
                : account.grossMwh() == 0 ? (Object) "" : account.charge() / account.grossMwh());
        if (bills) {
          row.add(account.isBuyer() ? account.paidInAll() : "");
        }
        if (profits) {
          row.add(account.isJudgedByBill(market) ? "" : account.profit());
        }
      }
      rows.add(row);
    }
    return new Table("Who pays" + suffix(charged.allocation()), columns, rows);
  }

  /**
   * A row for each point. Its price is that of one period, or the mean for {@link
   * Place#ALL_PERIODS}.
   */
  public static Table sweep(SweepResult result, int period) {
    Market market = result.market();
    List<Column> columns =
        new ArrayList<>(List.of(Column.quantity(result.sweep().input().label(market), "")));
    List<double[]> values = new ArrayList<>();
    String price =
        market.periods() == 1
            ? " price"
            : period == Place.ALL_PERIODS
                ? " mean price"
                : " price in " + market.periodName(period);
    for (PricingRule rule : result.rules()) {
      columns.add(Column.money(rule.label() + price, market.currency() + "/MWh"));
      values.add(result.values(rule, figures -> figures.price(period)));
      for (Uplift measure : Uplift.values()) {
        columns.add(
            Column.money(
                rule.label() + " " + measure.label().toLowerCase(Locale.ROOT), market.currency()));
        values.add(result.values(rule, figures -> figures.uplift(measure)));
      }
    }
    for (PricingRule rule : result.rules()) {
      columns.add(Column.money(rule.label() + " buyers pay", market.currency()));
      values.add(result.values(rule, SweepPoint.Figures::consumerCost));
      columns.add(Column.money(rule.label() + " paid as uplift", market.currency()));
      values.add(result.values(rule, SweepPoint.Figures::consumerUplift));
    }
    columns.add(Column.text("Note"));
    return new Table(
        "Sweep",
        columns,
        IntStream.range(0, result.sweep().points())
            .mapToObj(
                k -> {
                  List<Object> row = new ArrayList<>(List.of(result.sweep().value(k)));
                  values.forEach(column -> row.add(Double.isNaN(column[k]) ? "" : column[k]));
                  row.add(result.point(k).map(SweepPoint::failure).orElse("not solved"));
                  return row;
                })
            .toList());
  }

  public static Table inputChanges(ScenarioPair pair) {
    return new Table(
        "Inputs that differ in " + pair.name(),
        List.of(
            Column.text("Input"), Column.quantity("Baseline", ""), Column.quantity("Scenario", "")),
        InputChange.between(pair.baseline().market(), pair.scenario().market()).stream()
            .map(change -> List.of(change.input(), change.before(), change.after()))
            .toList());
  }

  /** How much more each participant ends with in a scenario, under each rule. */
  public static Table gains(ScenarioPair pair) {
    return ScenarioTables.gains(pair);
  }

  private static String suffix(@Nullable Allocation allocation) {
    return allocation == null ? "" : " (" + allocation.label() + ")";
  }
}
