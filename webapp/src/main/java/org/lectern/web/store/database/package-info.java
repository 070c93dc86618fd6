/**
 * Opens the store's database, which is embedded Derby or PostgreSQL. {@link
 * org.lectern.web.store.database.StoreDatabase} holds all that differs between the two, and {@link
 * org.lectern.web.store.database.StoreSql} runs SQL for the other packages.
 */
package org.lectern.web.store.database;
