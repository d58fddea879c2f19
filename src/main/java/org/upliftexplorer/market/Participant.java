package org.upliftexplorer.market;

import org.apiguardian.api.API;

/** A seller or a buyer. Names are unique across all kinds. */
public sealed interface Participant permits Generator, Storage, Demand {
  String name();

  /** The most that it can produce, or the most that it wants. */
  Series maxMw();

  /** Whether it is on the buying side, so that its MW are taken from the grid. */
  default boolean isBuyer() {
    return false;
  }

  /** What each of its MW puts into the grid: 1 for a seller, and -1 for a buyer. */
  default int side() {
    return isBuyer() ? -1 : 1;
  }

  /** The name of its bus, or nothing in a market of one bus. */
  String bus();

  /** Its technology as the case names it, or nothing. */
  default String technology() {
    return "";
  }

  /** Whether it may hold a reserve that does not list who may. */
  @API(status = API.Status.INTERNAL)
  default boolean holdsReserveUnasked() {
    return true;
  }
}
