/**
 * Stores all that must outlive a restart. All of the site's SQL is in this package and below it.
 * Features start from {@link org.lectern.web.store.Store}. From the top down: {@code classes} uses
 * {@code work}, which uses {@code people} and {@code scoring}; {@code database} is below them all.
 */
package org.lectern.web.store;
