package org.upliftexplorer.study.scenario;

/** Says why a change cannot be made to a case. */
final class Misfit extends Exception {
  Misfit(String cause) {
    super(cause);
  }
}
