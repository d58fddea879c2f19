package org.upliftexplorer.report;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.upliftexplorer.charts.Grouping;
import org.upliftexplorer.charts.Precision;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.clearing.resource.Resources;
import org.upliftexplorer.market.Allocation;
import org.upliftexplorer.market.Demand;
import org.upliftexplorer.market.Market;
import org.upliftexplorer.market.Participant;
import org.upliftexplorer.pricing.RuleResult.Priced;
import org.upliftexplorer.report.Table.Column;
import org.upliftexplorer.settlement.Account;
import org.upliftexplorer.settlement.Principle;
import org.upliftexplorer.settlement.Settlement;

/** The short report's tables of who pays and who is paid. */
final class MoneyTables {
  private final Findings findings;
  private final ClearedMarket cleared;
  private final Market market;
  private final List<Priced> priced;
  private final Precision precision;
  private final Room room;

  MoneyTables(Findings findings, Room room) {
    this.findings = findings;
    this.room = room;
    cleared = findings.comparison().cleared();
    market = findings.market();
    priced = findings.comparison().priced();
    precision = Precision.of(cleared);
  }

  /** Each buyer's part of {@link Settlement#consumerCost}. What is unfunded is shared by energy. */
  static ToDoubleFunction<Account> buyerCost(Settlement settlement) {
    List<Account> buyers = settlement.accounts().stream().filter(Account::isBuyer).toList();
    double energy = buyers.stream().mapToDouble(Account::grossMwh).sum();
    double unfunded = settlement.unfunded();
    return account ->
        account.atMarketPrices()
            + account.charge()
            - account.payment()
            + unfunded * (energy > 0 ? account.grossMwh() / energy : 1.0 / buyers.size());
  }

  Report.Excerpt rules() {
    double least =
        priced.stream().mapToDouble(each -> each.settlement().consumerCost()).min().orElse(0);
    Map<String, ToDoubleFunction<Settlement>> sums = new LinkedHashMap<>();
    sums.put("Through prices", Settlement::consumerBill);
    sums.put("As uplift", Settlement::consumerUplift);
    sums.put("Buyers pay in all", Settlement::consumerCost);
    sums.put("Above the cheapest", settlement -> settlement.consumerCost() - least);
    sums.put("Make-whole", Settlement::makeWhole);
    if (VariantTables.payBeyondLosses(findings.comparison())) {
      sums.put("Side payments", Settlement::payments);
    }
    sums.put("Lost opportunity", Settlement::lostOpportunity);
    if (market.hasSeveralBuses()) {
      sums.put("Congestion rent", Settlement::congestionRent);
    }
    List<Column> columns = new ArrayList<>(List.of(Column.text("Rule")));
    sums.keySet().forEach(label -> columns.add(Column.money(label, market.currency())));
    List<List<Object>> rows =
        priced.stream()
            .map(
                each ->
                    row(
                        each.rule().label(),
                        List.copyOf(sums.values()),
                        sum -> precision.cell(sum.applyAsDouble(each.settlement()))))
            .toList();
    return new Report.Excerpt(
        new Table("The cost of each rule", columns, rows),
        "Make-whole is the sum of the losses that a rule's prices leave. Lost opportunity is what everyone would gain by choosing their own schedules at those prices."
            + VariantTables.noteOnPayments(findings.comparison())
            + (priced.stream().anyMatch(each -> each.settlement().reserveLostOpportunity() > 0)
                ? " It includes what reserves would save by falling short just where the price is above the penalty."
                : "")
            + (rows.stream().allMatch(row -> Ranking.addsUp(row.subList(1, 3), row.get(3)))
                ? ""
                : " " + Ranking.ROUNDED));
  }

  Report.Excerpt buyers() {
    int first = market.participants().size() - market.demands().size();
    Ranking table =
        new Ranking(
            "Buyer", market.demands().stream().map(MoneyTables::buyerName).toList(), precision);
    for (Priced each : priced) {
      ToDoubleFunction<Account> cost = buyerCost(each.settlement());
      table.money(
          each.rule().label(),
          market.currency(),
          k -> cost.applyAsDouble(each.settlement().accounts().get(first + k)));
    }
    return table.byLargestFigure(
        "What each buyer pays in all",
        room,
        "A buyer pays its bill and its charges, less its side payment. Side payments that a rule leaves unfunded are shared by energy."
            + (SettlementTables.hasInjections(market)
                ? " What a negative demand earns for its injection is set against the bills."
                : ""));
  }

  Report.Excerpt sidePayments(Grouping grouping) {
    List<Grouping.Group> groups = grouping.of(market.participants());
    Ranking table =
        ranking(grouping == Grouping.UNIT ? "Participant" : "Technology or buyer", groups);
    priced.forEach(
        each ->
            table.money(
                each.rule().label(),
                market.currency(),
                sums(groups, each.settlement(), Account::payment)));
    return grouping == Grouping.UNIT
        ? table.byLargestFigure("Side payments received", room, "")
        : table.byLargestFigure("Side payments, by technology", Room.MOST, "");
  }

  Report.Excerpt charges() {
    Allocation allocation = findings.charged().allocation();
    return byRule(
            ranking("Participant", Grouping.UNIT.of(market.participants())),
            findings.charged().results(),
            Account::charge)
        .byLargestFigure(
            "Who is charged for side payments"
                + (allocation == null ? "" : " (" + allocation.label() + ")"),
            room,
            "Here one allocation is applied to every rule, in place of the rule's own.");
  }

  Report.Excerpt allocations() {
    Ranking table = ranking("Participant", Grouping.UNIT.of(market.participants()));
    findings
        .everyWay()
        .forEach(
            (allocation, settlement) ->
                table.money(
                    allocation.label(),
                    market.currency(),
                    k -> settlement.accounts().get(k).charge()));
    return table.byLargestFigure(
        "Charges under " + priced.get(0).rule().label() + ", by allocation", room, "");
  }

  /** The generators and the stores. */
  Report.Excerpt sellers(Grouping grouping) {
    List<Participant> sellers = market.sellers();
    List<Grouping.Group> groups = grouping.of(sellers);
    boolean stores = !market.storage().isEmpty();
    boolean byUnit = grouping == Grouping.UNIT;
    Ranking table =
        ranking(!byUnit ? "Technology" : stores ? "Seller" : "Generator", groups)
            .energy("Output", k -> groups.get(k).sum(cleared::energyMwh))
            .money(
                "Cost",
                market.currency(),
                k ->
                    groups
                        .get(k)
                        .sum(each -> Resources.of(market, each).scheduled(cleared).cost()));
    priced.forEach(
        each ->
            table.money(
                each.rule().label() + " profit",
                market.currency(),
                sums(groups, each.settlement(), Account::profit)));
    return table.by(
        k -> groups.get(k).sum(cleared::grossMwh),
        (!byUnit ? "Technologies" : stores ? "Generators and stores" : "Generators")
            + ", by output",
        byUnit ? room : Room.MOST,
        "Profit is after side payments and charges."
            + (stores
                ? " A store's output is net of its charging, and it is ranked by what it sells."
                : ""));
  }

  Report.Excerpt principles() {
    List<Principle> principles = List.of(Principle.values());
    return new Report.Excerpt(
        new Table(
            "Principles, with each rule as it stands",
            Stream.concat(Stream.of("Rule"), principles.stream().map(Principle::label))
                .map(Column::text)
                .toList(),
            priced.stream()
                .map(
                    each ->
                        row(
                            each.rule().label(),
                            principles,
                            principle -> principle.judge(cleared, each.settlement()).answer()))
                .toList()),
        "");
  }

  /** A negative demand is marked, so that it is not taken for a buyer that is paid to consume. */
  static String buyerName(Participant buyer) {
    return buyer.name() + (buyer instanceof Demand demand && demand.injects() ? " (injects)" : "");
  }

  /** A row with a name, and a cell for each item. */
  static <T> List<Object> row(String name, List<T> items, Function<T, ?> cell) {
    return Stream.<Object>concat(Stream.of(name), items.stream().map(cell)).toList();
  }

  private Ranking ranking(String noun, List<Grouping.Group> groups) {
    return new Ranking(noun, groups.stream().map(Grouping.Group::label).toList(), precision);
  }

  /** By the index of a group, the sum of a figure over its members' accounts. */
  private static IntToDoubleFunction sums(
      List<Grouping.Group> groups, Settlement settlement, ToDoubleFunction<Account> figure) {
    Map<String, Double> byName = new HashMap<>();
    settlement
        .accounts()
        .forEach(account -> byName.put(account.name(), figure.applyAsDouble(account)));
    return k -> groups.get(k).sum(each -> byName.getOrDefault(each.name(), 0.0));
  }

  private Ranking byRule(Ranking table, List<Priced> results, ToDoubleFunction<Account> value) {
    for (Priced each : results) {
      table.money(
          each.rule().label(),
          market.currency(),
          k -> value.applyAsDouble(each.settlement().accounts().get(k)));
    }
    return table;
  }
}
