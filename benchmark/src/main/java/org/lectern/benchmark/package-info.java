/**
 * Measures {@code ./lectern} from outside, on the course's own exercises, with each baseline in the
 * same run. It reads memory from {@code /proc}, so it needs Linux.
 */
package org.lectern.benchmark;
