package org.upliftexplorer.charts;

import java.math.BigDecimal;
import org.apiguardian.api.API;
import org.upliftexplorer.clearing.ClearedMarket;
import org.upliftexplorer.market.Numbers;
import org.upliftexplorer.study.days.StudyTotals;
import org.upliftexplorer.tolerance.Money;

/**
 * Rounds sums of money to what a schedule can bear: the place of its gap's second digit, as with
 * any measurement. A small sum keeps two digits of its own, so that it never reads as zero.
 *
 * @param step a power of ten, no less than a cent
 */
@API(status = API.Status.INTERNAL)
public record Precision(double step) {
  private static final double CENT = 0.01;

  /** From this production cost up, cents are only clutter. */
  private static final double LARGE_COST = 100_000;

  /** However wide the gap, production cost keeps three digits. */
  public static Precision of(ClearedMarket cleared) {
    return of(Math.abs(cleared.productionCost()), cleared.gapMoney());
  }

  /** The same for the sums of a study's days. */
  public static Precision of(StudyTotals totals) {
    return of(
        totals.compared().stream().mapToDouble(day -> Math.abs(day.productionCost())).sum(),
        totals.compared().stream()
            .mapToDouble(
                day ->
                    Double.isFinite(day.gap())
                        ? day.gap() * Math.abs(day.productionCost())
                        : day.gap())
            .sum());
  }

  private static Precision of(double cost, double gapMoney) {
    double step = Math.min(digit(gapMoney, 2), digit(cost, 3));
    return new Precision(step >= 1 ? step : cost >= LARGE_COST ? 1 : CENT);
  }

  /** The precision of a difference between two results. */
  public Precision coarser(Precision other) {
    return step >= other.step ? this : other;
  }

  public boolean keepsCents() {
    return step < 1;
  }

  /** The sum as it is shown. */
  public double round(double sum) {
    return Numbers.roundTo(
        Math.abs(sum) < Money.NEGLIGIBLE ? 0 : sum + Math.copySign(Money.NEGLIGIBLE / 100, sum),
        Math.max(CENT, Math.min(step, digit(sum, 2))));
  }

  /** An upper bound, rounded up so that it stays one. */
  public double roundUp(double bound) {
    double place = Math.max(CENT, Math.min(step, digit(bound, 2)));
    return Math.ceil(bound / place - Money.NEGLIGIBLE) * place;
  }

  /** A sum for a sentence or a label: with cents only if it has any. */
  public String words(double sum) {
    return isBelowACent(sum) ? belowACent(sum) : Numbers.amount(round(sum));
  }

  /** A sum for a label where room is short, with no zero that would claim a digit. */
  public String compact(double sum) {
    return Numbers.compact(round(sum)).replaceFirst("(\\.00|0)([MB])$", "$2");
  }

  /** A sum for a column, in which all have cents if they are kept. */
  public String cell(double sum) {
    return keepsCents() && !isBelowACent(sum) ? Numbers.cents(round(sum)) : words(sum);
  }

  /** A price, to the cent. */
  public static String price(double perMwh) {
    return new Precision(CENT).cell(perMwh);
  }

  /** Energy or power: whole numbers from 100 up, and three digits below. */
  public static String quantity(double value) {
    return Math.abs(value) < Money.NEGLIGIBLE
        ? "0"
        : Numbers.brief(Numbers.roundTo(value, Math.min(1, digit(value, 3))));
  }

  /** A share as a percentage, with two digits, or as many more as tell it from 100%. */
  public static String percent(double share) {
    double step =
        Math.min(digit(share, 2), Math.abs(1 - share) < Money.NEGLIGIBLE ? 1 : digit(1 - share, 1));
    return Math.abs(share) < Money.NEGLIGIBLE / 100
        ? (share == 0 ? "0%" : "under 0.000001%")
        : Numbers.percent(Numbers.roundTo(share, step));
  }

  private static boolean isBelowACent(double sum) {
    return Math.abs(sum) >= Money.NEGLIGIBLE && Math.abs(sum) < CENT / 2;
  }

  private static String belowACent(double sum) {
    return sum > 0 ? "<0.01" : "-<0.01";
  }

  /** The place of a number's first, second or later digit: 100 for the second of 3,700. */
  private static double digit(double value, int which) {
    return value == 0 || !Double.isFinite(value)
        ? Math.abs(value)
        : BigDecimal.ONE
            .scaleByPowerOfTen((int) Math.floor(Math.log10(Math.abs(value))) - which + 1)
            .doubleValue();
  }
}
