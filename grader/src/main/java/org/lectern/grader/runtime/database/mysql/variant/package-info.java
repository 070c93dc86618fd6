/**
 * Says how MySQL 8.4 and MariaDB 10.11 differ. The rest of the compiler never asks which server it
 * imitates. It asks its {@link ServerVariant} whether it has a named {@link ServerDifference}.
 */
package org.lectern.grader.runtime.database.mysql.variant;
