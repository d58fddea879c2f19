package org.upliftexplorer.settlement;

import static java.util.Objects.requireNonNull;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.function.ObjDoubleConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.market.Allocation;
import org.upliftexplorer.market.Demand;
import org.upliftexplorer.market.Place;
import org.upliftexplorer.market.Series;
import org.upliftexplorer.solver.Solver;

/**
 * Shares out the cost of side payments. Buyers pay first, never past their surplus, and generators'
 * profits bear the rest, in proportion.
 */
final class Charges {
  private final ClearedMarket cleared;
  private final List<Payer> payers;
  private double left;

  /** The accounts' charges so far are either kept, or shared out afresh. */
  Charges(ClearedMarket cleared, List<Account> accounts, boolean keepCharges) {
    this.cleared = cleared;
    payers = accounts.stream().map(Payer::new).toList();
    payers.stream()
        .filter(payer -> keepCharges)
        .forEach(payer -> payer.charge(payer.account.charge(), Place.ALL_PERIODS));
  }

  /** The accounts, with charges that add up to the payments. */
  List<Account> allocate(Allocation allocation, Solver solver) {
    left = payers.stream().mapToDouble(payer -> payer.account.payment() - payer.total).sum();
    List<Payer> buyers = payers.stream().filter(payer -> !payer.sells()).toList();
    switch (allocation) {
      case RAMSEY -> chargeByElasticity(buyers);
      case CAUSATION -> chargeThoseWhoCausedIt(buyers, solver);
      case PEAK -> chargeAtThePeak(buyers);
      case PRO_RATA -> share(buyers, payer -> payer.account.grossMwh(), Place.ALL_PERIODS);
    }
    share(payers.stream().filter(Payer::sells).toList(), Payer::room, Place.ALL_PERIODS);
    return payers.stream().map(Payer::charged).toList();
  }

  /** The accounts, with the same charge on every MWh served, whatever that leaves a buyer. */
  List<Account> socialize(double perMwh) {
    payers.stream()
        .filter(payer -> payer.account.isBuyer())
        .forEach(payer -> payer.charge(perMwh * payer.account.grossMwh(), Place.ALL_PERIODS));
    return payers.stream().map(Payer::charged).toList();
  }

  /**
   * Each unit's payment falls on those who needed it. What they cannot bear, or nobody caused, goes
   * by Ramsey-Boiteux.
   */
  private void chargeThoseWhoCausedIt(List<Payer> buyers, Solver solver) {
    List<Account> paid =
        payers.stream()
            .map(payer -> payer.account)
            .filter(account -> !account.isBuyer() && account.payment() > 0)
            .sorted(Comparator.comparing(Account::name))
            .toList();
    double all = left;
    double share = Math.min(1, all / paid.stream().mapToDouble(Account::payment).sum());
    Causes causes = paid.isEmpty() || all <= 0 ? null : new Causes(cleared, solver);
    for (int k = 0; causes != null && k < paid.size(); k++) {
      Map<String, Series> needs = causes.needFor(paid.get(k).participant());
      Function<Payer, Series> needOf =
          payer -> needs.getOrDefault(payer.account.name(), Series.ZERO);
      left = share * paid.get(k).payment();
      all -= left;
      share(
          buyers,
          payer -> needOf.apply(payer).stream().sum(),
          (payer, amount) -> {
            Series need = needOf.apply(payer);
            IntStream.range(0, need.size())
                .filter(t -> need.at(t) > 0)
                .forEach(t -> payer.charge(amount * need.at(t) / need.stream().sum(), t));
          });
      all += left;
    }
    left = all;
    chargeByElasticity(buyers);
  }

  /** Ramsey-Boiteux. Without elasticities, surplus stands in for willingness to pay. */
  private void chargeByElasticity(List<Payer> buyers) {
    if (buyers.stream().allMatch(payer -> payer.demand().elasticity() != null)) {
      share(
          buyers,
          payer -> payer.account.grossMwh() / Math.abs(requireNonNull(payer.demand().elasticity())),
          Place.ALL_PERIODS);
    } else {
      share(buyers, Payer::room, Place.ALL_PERIODS);
    }
  }

  /**
   * Equal bidders share by energy. If the peak's buyers cannot bear it all, the next period's do.
   */
  private void chargeAtThePeak(List<Payer> buyers) {
    for (int t : cleared.periodsByDemand()) {
      NavigableMap<Double, List<Payer>> byBid = new TreeMap<>();
      for (Payer buyer : buyers) {
        byBid
            .computeIfAbsent(
                cleared.market().valuePerMwh(buyer.demand(), t), bid -> new ArrayList<>())
            .add(buyer);
      }
      for (List<Payer> equalBidders : byBid.descendingMap().values()) {
        share(equalBidders, payer -> cleared.energyMwh(payer.demand(), t), t);
      }
    }
  }

  /**
   * Charges what is left in proportion to the weights. What one cannot bear falls on the others.
   */
  private void share(List<Payer> among, ToDoubleFunction<Payer> weightOf, int period) {
    share(among, weightOf, (payer, amount) -> payer.charge(amount, period));
  }

  private void share(
      List<Payer> among, ToDoubleFunction<Payer> weightOf, ObjDoubleConsumer<Payer> charge) {
    List<Payer> tightestFirst =
        among.stream()
            .filter(payer -> weightOf.applyAsDouble(payer) > 0)
            .sorted(
                Comparator.comparingDouble(payer -> payer.room() / weightOf.applyAsDouble(payer)))
            .toList();
    double[] weights = tightestFirst.stream().mapToDouble(weightOf).toArray();
    double[] weightFrom = new double[weights.length + 1];
    for (int k = weights.length - 1; k >= 0; k--) {
      weightFrom[k] = weightFrom[k + 1] + weights[k];
    }
    for (int k = 0; k < weights.length && left > 0; k++) {
      Payer payer = tightestFirst.get(k);
      double amount = Math.min(payer.room(), left * (weights[k] / weightFrom[k]));
      charge.accept(payer, amount);
      left -= amount;
    }
  }

  private final class Payer {
    private final Account account;
    private final double[] perMwh = new double[cleared.market().periods()];
    private double total;

    Payer(Account account) {
      this.account = account;
    }

    Demand demand() {
      return (Demand) account.participant();
    }

    /** A demand that only ever injects is charged as a generator is. */
    boolean sells() {
      return !account.isBuyer() || (account.grossMwh() == 0 && account.energyMwh() < 0);
    }

    /** What it can still be charged without ending at a loss. */
    double room() {
      return Math.max(0, account.profitBeforeUplift() + account.payment() - total);
    }

    void charge(double amount, int period) {
      total += amount;
      for (int t = 0; t < perMwh.length; t++) {
        double energyMwh = cleared.energyMwh(account.participant(), t);
        if (energyMwh > 0 && (period == Place.ALL_PERIODS || period == t)) {
          perMwh[t] += amount / (period == t ? energyMwh : account.grossMwh());
        }
      }
    }

    Account charged() {
      return account.with(account.payment(), total, Series.of(perMwh));
    }
  }
}
