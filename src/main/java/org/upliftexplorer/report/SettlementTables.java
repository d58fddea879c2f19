package org.upliftexplorer.report;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.DoubleFunction;
import java.util.function.ObjDoubleConsumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apiguardian.api.API;
import org.upliftexplorer.charts.Grouping;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.Prices;
import org.upliftexplorer.market.Demand;
import org.upliftexplorer.market.Generator;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.market.Storage;
import org.upliftexplorer.pricing.RuleResult;
import org.upliftexplorer.report.Table.Column;
import org.upliftexplorer.settlement.Account;
import org.upliftexplorer.settlement.Settlement;
import org.upliftexplorer.study.Comparison;

/** The tables of everyone's money under one rule, and of what the schedule costs. */
@API(status = API.Status.INTERNAL)
public final class SettlementTables {
  private static final List<String> MONEY =
      List.of(
          "Revenue or bill",
          "Cost or value",
          "Profit before uplift",
          "Side payment",
          "Charge",
          "Profit",
          "Lost opportunity");

  private SettlementTables() {}

  /** The accounts, and then whichever of the other tables the case has a use for. */
  public static List<Table> all(Comparison comparison) {
    Market market = comparison.market();
    List<Table> tables = new ArrayList<>();
    if (hasFurtherCosts(market)) {
      tables.add(costs(comparison.cleared()));
    }
    for (RuleResult.Priced priced : comparison.priced()) {
      if (Grouping.usualFor(market) == Grouping.TECHNOLOGY) {
        tables.add(accounts(market, priced, Grouping.TECHNOLOGY));
      }
      tables.add(accounts(market, priced, Grouping.UNIT));
    }
    if (!market.storage().isEmpty()) {
      tables.add(stores(comparison.cleared(), comparison.priced()));
    }
    return tables;
  }

  /** How to read the accounts, beyond the sign of money. */
  public static String note(Market market) {
    return (market.storage().isEmpty() ? "" : " A store's revenue is net of what it buys.")
        + (hasInjections(market)
            ? " A negative demand sells at the price, and is never made whole for that."
            : "");
  }

  /**
   * A row for each participant or technology, and one that sums them. Where some both sell and buy,
   * the two are shown apart.
   */
  public static Table accounts(Market market, RuleResult result, Grouping grouping) {
    boolean bothWays = !market.storage().isEmpty() || hasInjections(market);
    List<String> energy = bothWays ? List.of("Sold", "Bought") : List.of("Energy");
    List<Column> columns = new ArrayList<>(List.of(Column.text("Participant")));
    energy.forEach(label -> columns.add(Column.quantity(label, "MWh")));
    MONEY.forEach(label -> columns.add(Column.money(label, market.currency())));
    List<List<Object>> rows = new ArrayList<>();
    if (result instanceof RuleResult.Priced priced) {
      Settlement settlement = priced.settlement();
      Map<String, double[]> figures = new HashMap<>();
      settlement
          .accounts()
          .forEach(
              account ->
                  figures.put(
                      account.name(),
                      DoubleStream.concat(energy(account, bothWays), money(account, market))
                          .toArray()));
      for (Grouping.Group group : grouping.of(market.participants())) {
        rows.add(
            row(
                group.label(),
                0,
                IntStream.range(0, columns.size() - 1)
                    .mapToDouble(
                        k -> group.sum(each -> requireNonNull(figures.get(each.name()))[k]))
                    .toArray()));
      }
      if (market.hasSeveralBuses()) {
        double rent = settlement.congestionRent();
        rows.add(
            row(
                "Network",
                energy.size(),
                rent,
                0,
                rent,
                0,
                0,
                rent,
                settlement.networkLostOpportunity()));
      }
      if (settlement.reserveLostOpportunity() > 0) {
        rows.add(
            row("Reserve shortfalls", columns.size() - 2, settlement.reserveLostOpportunity()));
      }
      int blanks = bothWays ? 0 : 1;
      rows.add(
          row(
              Table.TOTAL,
              blanks,
              IntStream.range(1 + blanks, columns.size())
                  .mapToDouble(
                      c ->
                          rows.stream()
                              .mapToDouble(row -> row.get(c) instanceof Double sum ? sum : 0)
                              .reduce(0, Double::sum))
                  .toArray()));
    }
    return new Table(
        (grouping == Grouping.UNIT ? "Settlement under " : "By technology under ")
            + result.rule().label(),
        columns,
        rows);
  }

  /** What each store buys and sells under each rule. Its money adds up to its profit. */
  public static Table stores(ClearedMarket shared, List<RuleResult.Priced> results) {
    Market market = shared.market();
    List<Column> columns =
        new ArrayList<>(
            List.of(
                Column.text("Store"),
                Column.text("Rule"),
                Column.quantity("Bought", "MWh"),
                Column.quantity("Sold", "MWh")));
    Stream.of(
            "Paid for energy",
            "Earned on energy",
            "Earned on reserve",
            "Cost",
            "Profit before uplift")
        .forEach(label -> columns.add(Column.money(label, market.currency())));
    List<List<Object>> rows = new ArrayList<>();
    for (Storage store : market.storage()) {
      for (RuleResult.Priced priced : results) {
        ClearedMarket cleared = priced.scheduleOr(shared);
        Account account = priced.settlement().account(store.name());
        Prices prices = priced.settlement().prices().atBus(market.busOf(store));
        Series mw = cleared.schedule().mw(store);
        double paid = prices.revenue(mw.map(net -> Math.min(0, net)), Series.ZERO, market);
        double earned = prices.revenue(mw.map(net -> Math.max(0, net)), Series.ZERO, market);
        rows.add(
            List.of(
                store.name(),
                priced.rule().label(),
                account.grossMwh() - account.energyMwh(),
                account.grossMwh(),
                paid,
                earned,
                account.atMarketPrices() - paid - earned,
                0 - account.costOrValue(),
                account.profitBeforeUplift()));
      }
    }
    return new Table("What stores buy and sell", columns, rows);
  }

  /** Whether there are costs beyond those of running and starting units, or penalties. */
  public static boolean hasFurtherCosts(Market market) {
    return !market.storage().isEmpty() || hasShutdownCosts(market) || mayFallShort(market);
  }

  /** The parts of production cost, and below it the penalties, which are not part of it. */
  public static Table costs(ClearedMarket cleared) {
    return costs(cleared, sum -> sum);
  }

  /** The same, with each sum written in some way. */
  static Table costs(ClearedMarket cleared, DoubleFunction<Object> cell) {
    Market market = cleared.market();
    List<List<Object>> rows = new ArrayList<>();
    ObjDoubleConsumer<String> add = (label, sum) -> rows.add(List.of(label, cell.apply(sum)));
    List<Generator> units = market.generators();
    add.accept("Generators' energy", units.stream().mapToDouble(cleared::energyCost).sum());
    add.accept("Being on", units.stream().mapToDouble(cleared::operatingCost).sum());
    add.accept("Starting up", units.stream().mapToDouble(cleared::startupCost).sum());
    if (hasShutdownCosts(market)) {
      add.accept("Shutting down", units.stream().mapToDouble(cleared::shutdownCost).sum());
    }
    if (!market.storage().isEmpty()) {
      add.accept("Discharging stores", market.storage().stream().mapToDouble(cleared::cost).sum());
    }
    add.accept("Production cost, in all", cleared.productionCost());
    if (mayFallShort(market)) {
      add.accept("Apart from it: penalties for reserve shortfalls", cleared.penalties());
    }
    return new Table(
        "Production cost",
        List.of(Column.text("Item"), Column.money("Amount", market.currency())),
        rows);
  }

  static boolean mayFallShort(Market market) {
    return market.reserves().stream().anyMatch(reserve -> !reserve.shortage().isEmpty());
  }

  static boolean hasInjections(Market market) {
    return market.demands().stream().anyMatch(Demand::injects);
  }

  private static boolean hasShutdownCosts(Market market) {
    return market.generators().stream().anyMatch(unit -> unit.shutdownCost() != 0);
  }

  private static DoubleStream energy(Account account, boolean bothWays) {
    double own = account.grossMwh();
    double reverse = own - account.energyMwh();
    return !bothWays
        ? DoubleStream.of(account.energyMwh())
        : account.isBuyer() ? DoubleStream.of(reverse, own) : DoubleStream.of(own, reverse);
  }

  /** Money paid out is negative. A fixed demand has a bill, and neither a value nor a profit. */
  private static DoubleStream money(Account account, Market market) {
    int side = account.participant().side();
    boolean billOnly = account.isJudgedByBill(market);
    return DoubleStream.of(
        side * account.atMarketPrices(),
        billOnly ? Double.NaN : -side * account.costOrValue(),
        billOnly ? Double.NaN : account.profitBeforeUplift(),
        account.payment(),
        0 - account.charge(),
        billOnly ? Double.NaN : account.profit(),
        account.lostOpportunity());
  }

  /** A name, some blank cells, and then figures, of which NaN is blank too. */
  private static List<Object> row(String name, int blanks, double... figures) {
    List<Object> row = new ArrayList<>(List.of(name));
    row.addAll(Collections.nCopies(blanks, ""));
    Arrays.stream(figures).forEach(figure -> row.add(Double.isNaN(figure) ? "" : figure));
    return row;
  }
}
