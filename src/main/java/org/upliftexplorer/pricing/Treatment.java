package org.upliftexplorer.pricing;

import org.apiguardian.api.API;

/** What a pricing run does with one unit's commitment in one period. */
@API(status = API.Status.INTERNAL)
public enum Treatment {
  /** The unit is on or off as scheduled. */
  HELD,
  /** The unit may be any fraction of on, so that its fixed costs enter the price. */
  RELAXED
}
