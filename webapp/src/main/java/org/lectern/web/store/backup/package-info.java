/**
 * Writes and restores backups. A backup is a zip of a {@link
 * org.lectern.web.store.backup.BackupManifest} and each table's rows as JSON lines, so that either
 * database can load it. Tables are found in the {@link org.lectern.web.store.backup.StoreSchema}: a
 * new one needs no code here.
 */
package org.lectern.web.store.backup;
