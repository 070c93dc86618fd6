/** Lists the kinds of exercise. No other package names them. */
package org.lectern.grader.kind.registry;
