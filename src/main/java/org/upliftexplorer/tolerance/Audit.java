package org.upliftexplorer.tolerance;

import org.apiguardian.api.API;

/**
 * The audit's tolerances. It has its own, so that loosening a model's cannot loosen the check of
 * it.
 */
@API(status = API.Status.INTERNAL)
public final class Audit {
  /** How far a quantity may pass a limit. */
  public static final double MW = 1e-6;

  /** The share of its size that is added to that. */
  public static final double MW_SHARE = 1e-9;

  /** How far a bus, or the level of a store, may be out of balance. */
  public static final double BALANCE_MW = 1e-5;

  /** How far a flow may differ from what the angles give. */
  public static final double FLOW_MW = 1e-3;

  /** A line that leaves no more than this share of a transfer to other paths has none. */
  public static final double NO_PATH = 1e-8;

  /** How far a time may fall short of a minimum. */
  public static final double HOURS = 1e-6;

  /** How far two sums of money may differ. */
  public static final double MONEY = 1e-4;

  /** The share of turnover that is added to that. */
  public static final double MONEY_SHARE = 1e-8;

  private Audit() {}
}
