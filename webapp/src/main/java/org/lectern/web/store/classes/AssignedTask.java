package org.lectern.web.store.classes;

import org.lectern.web.store.scoring.Points;
import org.lectern.web.store.work.Item;

/**
 * An exercise or question in an assignment.
 *
 * @param fingerprint of the item as it was when it was set, or last regraded
 */
public record AssignedTask(Item item, Points points, String fingerprint) {}
