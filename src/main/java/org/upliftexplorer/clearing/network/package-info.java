/** The physics of a direct-current network: flows, shift factors and limits. */
@NullMarked
package org.upliftexplorer.clearing.network;

import org.jspecify.annotations.NullMarked;
